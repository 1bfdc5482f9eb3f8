package org.boutline.core.export;

import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.boutline.core.Progress;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.Body;
import org.boutline.core.summary.ClassRoles;
import org.boutline.core.summary.DaySummaries;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Takes the processor time of the summaries and exports of one simulated subject at 100 Hz. The argument is the number of days. */
public final class ExportBenchmark {
    private static final List<Activity> CLASSES = List.of(new Activity("sitting"), new Activity("walking"));
    private static final List<String> PLACEMENTS = List.of("hip");

    private ExportBenchmark() {}

    public static void main(String[] args) {
        long lengthUs = Micros.ofSeconds(86_400 * (args.length == 0 ? 7 : Double.parseDouble(args[0])));
        List<PredictedBout> bouts = LongStream.range(0, lengthUs / Micros.MINUTE)
                .mapToObj(minute -> new PredictedBout(
                        minute * Micros.MINUTE,
                        (minute + 1) * Micros.MINUTE,
                        minute % 10 == 0 ? "walking" : "sitting",
                        0.9))
                .toList();
        SubjectData data = new SubjectData(
                "P1",
                Map.of("hip", List.of(new Noise(new Interval(0, lengthUs)))),
                bouts.stream().map(PredictedBout::bout).toList(),
                List.of());
        StudyData study = new StudyData(CLASSES, PLACEMENTS, List.of());
        List<ExportedSubject> subjects = List.of(new ExportedSubject("P1", data, bouts, List.of(), 0));
        ZoneId zone = ZoneId.of("Europe/Berlin");
        time(
                "daily summaries",
                () -> DaySummaries.of(
                        data,
                        PLACEMENTS,
                        CLASSES,
                        bouts,
                        ClassRoles.guess(CLASSES),
                        new Body(30.0, "f", 170.0, 65.0),
                        zone,
                        Progress.NONE));
        for (TableFormat format : TableFormat.values()) {
            time(
                    "1 s epochs, " + format,
                    () -> TableExports.epochs(study, subjects, zone, 1, format, OutputStream.nullOutputStream()));
            time(
                    "samples, " + format,
                    () -> TableExports.samples(study, subjects, zone, format, OutputStream.nullOutputStream()));
        }
    }

    private static void time(String name, Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        System.out.printf(
                Locale.ROOT,
                "%-20s %6.1f s%n",
                name,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
    }

    /** Noise at a sensor's resolution, sent a minute at a time as stored signals are. */
    private record Noise(Interval span) implements Signal {
        @Override
        public SignalKind kind() {
            return SignalKind.ACCELERATION;
        }

        @Override
        public double rateHz() {
            return 100;
        }

        @Override
        public List<Interval> coverage() {
            return List.of(span);
        }

        @Override
        public void read(Interval wanted, SampleSink sink) {
            Interval part = span.intersect(wanted);
            for (long atUs = part.startUs(); atUs < part.endUs(); atUs += Micros.MINUTE) {
                simulated().read(part.intersect(new Interval(atUs, atUs + Micros.MINUTE)), sink);
            }
        }

        @Override
        public float[][] resample(long startUs, double rateHz, int count) {
            return simulated().resample(startUs, rateHz, count);
        }

        private Signal simulated() {
            return new SimulatedSignal(rateHz(), coverage(), (atUs, xyz) -> {
                long bits = new SplittableRandom(atUs).nextLong();
                for (int axis = 0; axis < 3; axis++) {
                    xyz[axis] = 0.5f + ((bits >>> (8 * axis)) & 63) / 256f;
                }
            });
        }
    }
}
