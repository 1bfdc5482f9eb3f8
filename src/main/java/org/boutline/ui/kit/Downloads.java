package org.boutline.ui.kit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.dom.Style;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.inject.spi.CDI;
import java.io.IOException;
import java.util.function.Function;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.web.Deliveries;

/** Hands a file to the browser. */
public final class Downloads {
    private Downloads() {}

    /** The service is asked first, so that a refusal shows on the page instead of as a failed download. */
    public static void start(Function<Actor, Download> service) {
        Download file = service.apply(SignedIn.actor());
        file.notices().forEach(Parts::inform);
        UI ui = UI.getCurrent();
        Anchor link = new Anchor();
        link.setHref(
                event -> {
                    event.getResponse().setHeader("Content-Disposition", file.disposition());
                    event.setContentType(file.mediaType());
                    try {
                        Deliveries.write(
                                file,
                                event.getOutputStream(),
                                CDI.current()
                                        .select(CurrentVertxRequest.class)
                                        .get()
                                        .getCurrent());
                    } catch (Refusal stopped) {
                        ui.accessLater(() -> Parts.warn(Parts.explain(stopped)), () -> {})
                                .run();
                        throw new IOException(stopped);
                    } finally {
                        ui.accessLater(link::removeFromParent, () -> {}).run();
                    }
                },
                AttachmentType.DOWNLOAD);
        link.getStyle().setDisplay(Style.Display.NONE);
        ui.add(link);
        link.getElement().callJsFunction("click");
    }

    public static Button button(String text, Function<Actor, Download> service) {
        Button button = Parts.button(text, () -> start(service));
        button.setPrefixComponent(VaadinIcon.DOWNLOAD.create());
        return button;
    }
}
