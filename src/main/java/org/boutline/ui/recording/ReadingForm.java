package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.Units;
import org.boutline.core.signal.SignalKind;
import org.boutline.server.recording.Inbox;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.kit.TimeInput;

/** Lets the user say how a table is to be read, beside a preview of it. */
final class ReadingForm {
    private static final int PREVIEW_ROWS = 5;

    private final Inbox inbox;
    private final Recording recording;
    private final ZoneId zone;
    private final TablePreview preview;
    private final Div channels = Parts.div("form wide");
    private final List<Select<Integer>> valueColumns = new ArrayList<>();

    ReadingForm(Inbox inbox, Recording recording, ZoneId zone) {
        this.inbox = inbox;
        this.recording = recording;
        this.zone = zone;
        preview = inbox.preview(SignedIn.actor(), recording.id);
    }

    void ask(Runnable onSaved) {
        ReadHints was = recording.hints();
        Optional<ColumnMapping> known =
                Optional.ofNullable(was.mapping()).or(() -> Optional.ofNullable(preview.suggestion()));
        Select<SignalKind> kind = Fields.select(
                "The table holds",
                List.of(SignalKind.values()),
                each -> RecordingKind.of(each).title(),
                known.map(ColumnMapping::kind).orElse(null));
        Select<Integer> time =
                column("Time column", known.map(ColumnMapping::timeColumn).orElse(preview.dateTimeColumn()));
        Select<Integer> date = column(
                "Separate date column", known.map(ColumnMapping::dateColumn).orElse(ColumnMapping.NONE));
        Select<TimeFormat> format = Fields.select(
                "Times are written as",
                List.of(TimeFormat.values()),
                Formats::words,
                known.map(ColumnMapping::timeFormat).orElse(null));
        ComboBox<Units> units = Fields.search("Units of acceleration", List.of(Units.values()), Units::id, was.units());
        units.setPlaceholder("Judge from the values");
        units.setClearButtonVisible(true);
        NumberInput rate = Fields.helped(
                Fields.number("Samples per second", was.rateHz()), "If the table has no times, or sample numbers");
        TimeInput start = Fields.helped(
                Fields.time(
                        "Start of the recording",
                        was.start() == null ? null : was.start().toInstant(),
                        zone),
                "Only if the table has no clock times");
        showChannels(kind.getValue(), known.map(ColumnMapping::valueColumns).orElse(List.of()));
        GyroscopeFields gyroscope = new GyroscopeFields(was.gyroscope(), preview, this::column);
        Runnable showUnits = () -> {
            units.setVisible(kind.getValue() == SignalKind.ACCELERATION);
            gyroscope.showFor(kind.getValue());
        };
        showUnits.run();
        kind.addValueChangeListener(_ -> {
            showChannels(
                    kind.getValue(), kind.getValue() == SignalKind.GYROSCOPE ? preview.gyroscopeColumns() : List.of());
            showUnits.run();
        });
        new FormDialog(
                        "How to read " + recording.shortName(),
                        previewTable(),
                        kind,
                        time,
                        date,
                        format,
                        channels,
                        gyroscope.columns(),
                        units,
                        gyroscope.units(),
                        rate,
                        start)
                .width("60rem")
                .ask("Read it", () -> {
                    ColumnMapping mapping = new ColumnMapping(
                            kind.getValue(),
                            date.getValue(),
                            time.getValue(),
                            format.getValue(),
                            valueColumns.stream().map(Select::getValue).toList(),
                            units.getValue());
                    OffsetDateTime from = start.optional()
                            .map(at -> at.atZone(zone).toOffsetDateTime())
                            .orElse(null);
                    inbox.reread(
                            SignedIn.actor(),
                            recording.id,
                            new ReadHints(
                                    from,
                                    rate.optional().orElse(null),
                                    units.getValue(),
                                    mapping,
                                    null,
                                    gyroscope.hints(mapping)),
                            preview.signature());
                    onSaved.run();
                });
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
