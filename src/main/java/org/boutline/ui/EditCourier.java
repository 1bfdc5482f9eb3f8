package org.boutline.ui;

import org.boutline.server.access.Actor;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.Tag;
/** Has the browser send the label edits that it kept while it was offline or signed out. */
@Tag("edit-courier")
@JsModule("./workspace/edit-courier.ts")
final class EditCourier extends Component {
    EditCourier(Actor actor) {
        getElement().setAttribute("account", Long.toString(actor.accountId()));
    }
}
