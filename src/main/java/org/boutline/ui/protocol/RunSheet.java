package org.boutline.ui.protocol;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import java.time.ZoneId;
import org.boutline.server.access.Actor;
import org.boutline.server.protocol.Visit;

/** A visit's steps and their buttons. It lives in the browser, so that it goes on working without a connection. */
@Tag("run-sheet")
@JsModule("./protocol/run-sheet.ts")
final class RunSheet extends Component {
    RunSheet(Actor actor, Visit visit, ZoneId zone) {
        getElement()
                .setAttribute("account", Long.toString(actor.accountId()))
                .setAttribute("study", Long.toString(visit.studyId))
                .setAttribute("visit", Long.toString(visit.id))
                .setAttribute("zone", zone.getId());
    }
}
