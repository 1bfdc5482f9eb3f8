package org.boutline.core.export;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.StudyData;
import org.jspecify.annotations.Nullable;

/**
 * A row for each sample of acceleration that was worn, with the gyroscope at that time: by subject, then placement,
 * then time. A placement that has only a gyroscope has a row for each of its samples.
 */
record SampleTable(StudyData study, Iterable<ExportedSubject> subjects, ZoneId zone, boolean withGyroscope)
        implements ExportTable {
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
        for (String axis : withGyroscope ? SignalKind.GYROSCOPE.channels() : List.<String>of()) {
            fields.add(new Field(
                    "gyro_" + axis,
                    Field.Type.FLOAT,
                    "deg/s",
                    ("Angular velocity about the %s axis, after axis corrections. Interpolated where the gyroscope"
                                    + " sampled at other times than the accelerometer; empty where there is none.")
                            .formatted(axis)));
        }
        return fields;
    }

    @Override
    public void writeRows(Rows rows) {
        for (ExportedSubject subject : subjects) {
            List<LabelTrack> labels = LabelTrack.of(study, subject.data());
            for (String placement : study.placements()) {
                Optional<Signal> gyroscope =
                        subject.data().signal(placement, SignalKind.GYROSCOPE).filter(_ -> withGyroscope);
                subject.data()
                        .signal(placement, SignalKind.ACCELERATION)
                        .or(() -> gyroscope)
                        .ifPresent(timing -> timing.coverage()
                                .forEach(span -> timing.read(
                                        span,
                                        batch -> writeRows(
                                                subject,
                                                placement,
                                                Motion.of(timing, batch, gyroscope),
                                                labels,
                                                rows))));
            }
        }
    }

    private void writeRows(
            ExportedSubject subject, String placement, Motion motion, List<LabelTrack> labels, Rows rows) {
        ExportClock clock = ExportClock.of(subject, zone);
        List<@Nullable Object> row = new ArrayList<>();
        for (int i = 0; i < motion.times().count(); i++) {
            long atUs = motion.times().timesUs()[i];
            row.clear();
            row.add(subject.code());
            clock.addCells(atUs, row);
            row.add(placement);
            addAxes(motion.acceleration(), i, row);
            for (LabelTrack track : labels) {
                row.add(track.at(atUs));
            }
            if (withGyroscope) {
                addAxes(motion.gyroscope(), i, row);
            }
            rows.add(row);
        }
    }

    private static void addAxes(@Nullable Samples samples, int index, List<@Nullable Object> row) {
        for (int axis = 0; axis < 3; axis++) {
            float value = samples == null ? Float.NaN : samples.channels()[axis][index];
            row.add(Float.isNaN(value) ? null : value);
        }
    }

    /** What a placement's two sensors gave at the same times. */
    private record Motion(
            Samples times,
            @Nullable Samples acceleration,
            @Nullable Samples gyroscope) {
        static Motion of(Signal timing, Samples batch, Optional<Signal> gyroscope) {
            if (timing.kind() == SignalKind.GYROSCOPE) {
                return new Motion(batch, null, batch);
            }
            return new Motion(
                    batch,
                    batch,
                    gyroscope
                            .map(signal ->
                                    new Samples(batch.timesUs(), SimultaneousValues.of(signal, batch), batch.count()))
                            .orElse(null));
        }
    }
}
