package org.boutline.core.export;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.Enmo;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** A row for each subject and epoch in which any sensor was worn. */
record EpochTable(StudyData study, Iterable<ExportedSubject> subjects, ZoneId zone, long epochUs)
        implements ExportTable {
    private static final int EPOCHS_AT_ONCE = 1 << 14;

    @Override
    public String name() {
        return "epochs";
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(List.of(Field.SUBJECT));
        fields.addAll(ExportClock.fields(
                "The start of the epoch of %s s".formatted(Setting.plain(Micros.toSeconds(epochUs))), zone));
        fields.add(new Field(
                "wear_s",
                Field.Type.DOUBLE,
                "s",
                "The part of the epoch in which any sensor was worn. Epochs without any are left out."));
        for (String placement : study.placements()) {
            fields.add(new Field(
                    "enmo_mg_" + placement,
                    Field.Type.DOUBLE,
                    "mg",
                    "The mean of max(magnitude - 1 g, 0) at \"%s\". Empty if no accelerometer was worn there."
                            .formatted(placement)));
        }
        fields.addAll(LabelTrack.fields(study, "that holds for the longest part of the epoch"));
        fields.addAll(PredictionTrack.FIELDS);
        return fields;
    }

    @Override
    public void writeRows(Rows rows) {
        subjects.forEach(subject -> writeRows(subject, rows));
    }

    private void writeRows(ExportedSubject subject, Rows rows) {
        ExportClock clock = ExportClock.of(subject, zone);
        List<Interval> wear = Wearer.of(subject.data()).coverageOfAny(study.placements());
        List<LabelTrack> labels = LabelTrack.of(study, subject.data());
        PredictionTrack predictions = new PredictionTrack(subject.predictions());
        List<@Nullable Object> row = new ArrayList<>();
        for (Interval run : wholeEpochs(wear, clock)) {
            for (long firstUs = run.startUs(); firstUs < run.endUs(); firstUs += EPOCHS_AT_ONCE * epochUs) {
                int count = (int) Math.min(EPOCHS_AT_ONCE, (run.endUs() - firstUs) / epochUs);
                List<double[]> enmoMg = enmoMg(subject.data(), firstUs, count);
                for (int i = 0; i < count; i++) {
                    Interval epoch = new Interval(firstUs + i * epochUs, firstUs + (i + 1) * epochUs);
                    row.clear();
                    row.add(subject.code());
                    clock.addCells(epoch.startUs(), row);
                    row.add(wornSeconds(wear, epoch));
                    for (double[] means : enmoMg) {
                        row.add(Rounding.of(means[i]));
                    }
                    labels.forEach(track -> row.add(track.longestIn(epoch)));
                    predictions.addCells(epoch, row);
                    rows.add(row);
                }
            }
        }
    }

    /** Widens the wear to one grid of epochs, which starts on the exported clock's round times. */
    private List<Interval> wholeEpochs(List<Interval> wear, ExportClock clock) {
        List<Interval> widened = new ArrayList<>();
        for (Interval span : wear) {
            long aheadUs = clock.gridAheadUs(wear.getFirst().startUs(), span.startUs());
            widened.add(new Interval(
                    span.startUs() - Math.floorMod(span.startUs() + aheadUs, epochUs),
                    span.endUs() + Math.floorMod(-span.endUs() - aheadUs, epochUs)));
        }
        return Intervals.union(widened);
    }

    private List<double[]> enmoMg(SubjectData subject, long firstUs, int count) {
        return study.placements().stream()
                .map(placement -> subject.signal(placement, SignalKind.ACCELERATION)
                        .map(signal -> Enmo.meansMg(signal, firstUs, epochUs, count))
                        .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                                .limit(count)
                                .toArray()))
                .toList();
    }

    private static double wornSeconds(List<Interval> wear, Interval epoch) {
        long wornUs = 0;
        for (int i = SampleTimes.firstEndingAfter(wear, epoch.startUs());
                i < wear.size() && wear.get(i).overlaps(epoch);
                i++) {
            wornUs += wear.get(i).intersect(epoch).lengthUs();
        }
        return Micros.toSeconds(wornUs);
    }
}
