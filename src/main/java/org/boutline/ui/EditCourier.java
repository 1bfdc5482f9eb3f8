package org.boutline.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import org.boutline.server.access.Actor;

/** Has the browser send the label edits and taps that it kept while it was offline or signed out. */
@Tag("edit-courier")
@JsModule("./workspace/edit-courier.ts")
final class EditCourier extends Component {
    EditCourier(Actor actor) {
        getElement().setAttribute("account", Long.toString(actor.accountId()));
    }
}
