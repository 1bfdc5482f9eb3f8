package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.Units;
import org.boutline.core.signal.SignalKind;
import org.boutline.server.recording.Descriptions;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.Recordings;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.jspecify.annotations.Nullable;

/** Lets the user say how one table, or several with the same columns, are to be read, beside a preview of the first. */
final class ReadingForm {
    private static final int PREVIEW_ROWS = 3;

    /** @param subject whose it is, or is thought to be; may be empty */
    record Table(Recording recording, String subject) {}

    private final Descriptions descriptions;
    private final List<Table> tables;
    private final TablePreview preview;
    private final Select<SignalKind> kind;
    private final Select<Integer> time;
    private final Select<Integer> date;
    private final Select<TimeFormat> format;
    private final ComboBox<Units> units;
    private final NumberInput rate;
    private final StartFields start;
    private final GyroscopeFields gyroscope;
    private final Div channels = Parts.div("form wide");
    private final List<Select<Integer>> valueColumns = new ArrayList<>();

    ReadingForm(IntakeTools tools, Study study, List<Table> tables) {
        this.descriptions = tools.descriptions;
        this.tables = tables;
        preview = descriptions.preview(SignedIn.actor(), ids());
        ReadHints first = tables.getFirst().recording.hints();
        Optional<ColumnMapping> known =
                Optional.ofNullable(first.mapping()).or(() -> Optional.ofNullable(preview.suggestion()));
        kind = Fields.select(
                "The table holds",
                List.of(SignalKind.values()),
                each -> RecordingKind.of(each).title(),
                known.map(ColumnMapping::kind).orElse(null));
        time = column("Time column", known.map(ColumnMapping::timeColumn).orElse(preview.dateTimeColumn()));
        date = column(
                "Separate date column", known.map(ColumnMapping::dateColumn).orElse(ColumnMapping.NONE));
        format = Fields.select(
                "Times are written as",
                List.of(TimeFormat.values()),
                Formats::words,
                known.map(ColumnMapping::timeFormat).orElse(null));
        units = Fields.search("Units of acceleration", List.of(Units.values()), Units::id, shared(ReadHints::units));
        units.setPlaceholder("Judge from the values");
        units.setClearButtonVisible(true);
        rate = Fields.helped(
                Fields.number("Samples per second", shared(ReadHints::rateHz)),
                "If the table has no times, or sample numbers");
        start = new StartFields(tools.starts, study, tables, shared(ReadHints::start));
        gyroscope = new GyroscopeFields(first.gyroscope(), preview, this::column);
        showKind(known.map(ColumnMapping::valueColumns).orElse(List.of()));
        kind.addValueChangeListener(_ -> showKind(recognisedColumns()));
    }

    static ReadingForm of(IntakeTools tools, Study study, List<Recordings.Entry> entries) {
        return new ReadingForm(
                tools,
                study,
                entries.stream()
                        .map(entry -> new Table(entry.recording(), entry.subject()))
                        .toList());
    }

    /** @param onSaved is given the ids of the jobs that read them */
    void ask(Consumer<List<Long>> onSaved) {
        String name = tables.getFirst().recording.shortName();
        boolean one = tables.size() == 1;
        new FormDialog("How to read " + name + (one ? "" : " and " + (tables.size() - 1) + " more"), previewTable())
                .with(kind, time, date, format, channels, gyroscope.columns(), units, gyroscope.units(), rate)
                .with(start.fields())
                .with(Parts.muted(onlyOneSignal()))
                .width("60rem")
                .ask(
                        one ? "Read it" : "Read them",
                        () -> onSaved.accept(descriptions.describe(SignedIn.actor(), ids(), hints(), start.each())));
    }

    private ReadHints hints() {
        ColumnMapping mapping = new ColumnMapping(
                kind.getValue(),
                date.getValue(),
                time.getValue(),
                format.getValue(),
                valueColumns.stream().map(Select::getValue).toList(),
                units.getValue());
        return new ReadHints(
                start.shared(),
                rate.optional().orElse(null),
                units.getValue(),
                mapping,
                null,
                gyroscope.hints(mapping));
    }

    private String onlyOneSignal() {
        List<String> held = preview.recognised().stream()
                .filter(columns -> columns.kind() != SignalKind.GYROSCOPE)
                .map(columns -> RecordingKind.of(columns.kind()).title())
                .toList();
        return (held.size() > 1 ? "This table holds several signals: " + String.join(", ", held) + ". " : "")
                + "Only the signal chosen here is read, and any gyroscope beside acceleration. For another, drop the"
                + " file again, tick it and choose Describe. The columns, rate and units are remembered.";
    }

    private List<Long> ids() {
        return tables.stream().map(table -> table.recording.id).toList();
    }

    /** What all the tables were read with, or nothing if they differ. */
    private <T> @Nullable T shared(Function<ReadHints, @Nullable T> part) {
        T first = part.apply(tables.getFirst().recording.hints());
        return tables.stream().allMatch(table -> Objects.equals(first, part.apply(table.recording.hints())))
                ? first
                : null;
    }

    private List<Integer> recognisedColumns() {
        return preview.recognised().stream()
                .filter(columns -> columns.kind() == kind.getValue())
                .map(ColumnMapping::valueColumns)
                .findFirst()
                .orElse(kind.getValue() == SignalKind.GYROSCOPE ? preview.gyroscopeColumns() : List.of());
    }

    private void showKind(List<Integer> chosen) {
        showChannels(kind.getValue(), chosen);
        units.setVisible(kind.getValue() == SignalKind.ACCELERATION);
        gyroscope.showFor(kind.getValue());
    }

    private Component previewTable() {
        Listing<Integer> table = Listing.of(
                IntStream.range(0, Math.min(PREVIEW_ROWS, preview.rows().size()))
                        .boxed()
                        .toList());
        for (int i = 0; i < preview.columns().size(); i++) {
            int column = i;
            table.text(
                    preview.columns().get(i),
                    row -> column < preview.rows().get(row).size()
                            ? preview.rows().get(row).get(column)
                            : "");
        }
        return Fields.wide(table);
    }

    private void showChannels(SignalKind kind, List<Integer> chosen) {
        valueColumns.clear();
        for (String channel : kind.channels()) {
            int index = valueColumns.size();
            valueColumns.add(column(
                    "Column of " + channel.replace("_mps", " (m/s)").replace('_', ' '),
                    index < chosen.size() ? chosen.get(index) : ColumnMapping.NONE));
        }
        channels.removeAll();
        valueColumns.forEach(channels::add);
    }

    private Select<Integer> column(String label, int chosen) {
        List<Integer> options = IntStream.range(
                        ColumnMapping.NONE, preview.columns().size())
                .boxed()
                .toList();
        return Fields.select(
                label,
                options,
                index ->
                        index == ColumnMapping.NONE ? "None" : preview.columns().get(index),
                chosen);
    }
}
