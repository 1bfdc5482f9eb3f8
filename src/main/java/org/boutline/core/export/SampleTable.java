package org.boutline.core.export;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.StudyData;
import org.jspecify.annotations.Nullable;

/** A row for each sample of acceleration that was worn: by subject, then placement, then time. */
record SampleTable(StudyData study, Iterable<ExportedSubject> subjects, ZoneId zone) implements ExportTable {
    @Override
    public String name() {
        return "samples";
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(List.of(Field.SUBJECT));
        fields.addAll(ExportClock.fields("When the sample was taken", zone));
        fields.add(new Field("placement", Field.Type.TEXT, "", "Where the sensor was worn. Non-wear is left out."));
        for (String axis : SignalKind.ACCELERATION.channels()) {
            fields.add(new Field(
                    axis,
                    Field.Type.FLOAT,
                    "g",
                    "Acceleration along the %s axis as the models see it, after calibration and axis corrections."
                            .formatted(axis)));
        }
        fields.addAll(LabelTrack.fields(study, "at that instant"));
        return fields;
    }

    @Override
    public void writeRows(Rows rows) {
        for (ExportedSubject subject : subjects) {
            List<LabelTrack> labels = LabelTrack.of(study, subject.data());
            for (String placement : study.placements()) {
                subject.data()
                        .signal(placement, SignalKind.ACCELERATION)
                        .ifPresent(signal -> signal.coverage()
                                .forEach(span -> signal.read(
                                        span, batch -> writeRows(subject, placement, batch, labels, rows))));
            }
        }
    }

    private void writeRows(
            ExportedSubject subject, String placement, Samples batch, List<LabelTrack> labels, Rows rows) {
        ExportClock clock = new ExportClock(zone, subject.shiftUs());
        List<@Nullable Object> row = new ArrayList<>();
        for (int i = 0; i < batch.count(); i++) {
            long atUs = batch.timesUs()[i];
            row.clear();
            row.add(subject.code());
            clock.addCells(atUs, row);
            row.add(placement);
            for (float[] axis : batch.channels()) {
                row.add(axis[i]);
            }
            for (LabelTrack track : labels) {
                row.add(track.at(atUs));
            }
            rows.add(row);
        }
    }
}
