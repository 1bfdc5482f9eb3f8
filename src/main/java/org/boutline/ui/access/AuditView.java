package org.boutline.ui.access;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.exchange.Exports;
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
        DatePicker from = Fields.date("From");
        DatePicker to = Fields.date("Up to and including");
        Supplier<Audit.Filter> filter = () -> new Audit.Filter(
                action.getValue(),
                text.getValue(),
                from.isEmpty() ? null : from.getValue().atStartOfDay(zone()).toInstant(),
                to.isEmpty()
                        ? null
                        : to.getValue().plusDays(1).atStartOfDay(zone()).toInstant());
        Listing<Audit.Event> events = Listing.<Audit.Event>lazy(
                        (offset, limit) -> audit.events(actor(), studyId(), filter.get(), offset, limit))
                .text("When", event -> Formats.time(event.at(), zone()))
                .text("Who", Audit.Event::username)
                .text("What", event -> event.action().title())
                .prose("Details", Audit.Event::detail);
        Stream.<HasValue<?, ?>>of(text, action, from, to)
                .forEach(field -> field.addValueChangeListener(
                        _ -> events.getDataProvider().refreshAll()));
        heading(
                "Audit log",
                "Entries can be added, but never changed or deleted.",
                Downloads.button("Export as CSV", actor -> exports.audit(actor, studyId(), filter.get())));
        add(Parts.row(text, action, from, to), events);
    }
}
