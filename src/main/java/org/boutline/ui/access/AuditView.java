package org.boutline.ui.access;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.exchange.Exports;
import org.boutline.ui.kit.DateInput;
import org.boutline.ui.kit.Downloads;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** Who changed, viewed or exported what. */
@Route("studies/:study/audit")
public class AuditView extends StudyScreen {
    @Inject
    Audit audit;

    @Inject
    Exports exports;

    public AuditView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        TextField text = new TextField("Person or text");
        text.setValueChangeMode(ValueChangeMode.LAZY);
        ComboBox<Audit.Action> action =
                Fields.search("What", List.of(Audit.Action.values()), Audit.Action::title, null);
        action.setClearButtonVisible(true);
        action.setWidth("17rem");
        DateInput from = Fields.date("From");
        DateInput to = Fields.date("Up to and including");
        Supplier<Audit.Filter> filter = () -> new Audit.Filter(
                action.getValue(),
                text.getValue(),
                from.optional().map(day -> day.atStartOfDay(zone()).toInstant()).orElse(null),
                to.optional()
                        .map(day -> day.plusDays(1).atStartOfDay(zone()).toInstant())
                        .orElse(null));
        AtomicReference<Audit.Filter> shown = new AtomicReference<>(filter.get());
        Listing<Audit.Event> events = Listing.<Audit.Event>lazy((offset, limit) ->
                        audit.events(actor(), studyId(), Objects.requireNonNull(shown.get()), offset, limit))
                .text("When", event -> Formats.time(event.at(), zone()))
                .text("Who", Audit.Event::username)
                .text("What", event -> event.action().title())
                .prose("Details", Audit.Event::detail);
        Stream.<HasValue<?, ?>>of(text, action, from, to)
                .forEach(field -> field.addValueChangeListener(_ -> {
                    shown.set(filter.get());
                    events.getDataProvider().refreshAll();
                }));
        heading(
                "Audit log",
                "Entries can be added, but never changed or deleted.",
                Downloads.button("Export as CSV", actor -> exports.audit(actor, studyId(), filter.get())));
        add(Parts.row(text, action, from, to), events);
    }
}
