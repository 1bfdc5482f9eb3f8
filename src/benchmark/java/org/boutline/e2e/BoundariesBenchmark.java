package org.boutline.e2e;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.boundary.Movements;
import org.boutline.core.bout.Bouts;
import org.boutline.core.folder.FolderStudy;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** How the proposed changes of movement meet the labelled ones of the study folders that are given. */
public final class BoundariesBenchmark {
    private static final long NEAR_US = 3 * Micros.SECOND;

    private BoundariesBenchmark() {}

    public static void main(String[] folders) {
        for (String folder : folders) {
            long[] counts = new long[4];
            try (FolderStudy study = FolderStudy.load(Path.of(folder), Progress.NONE)) {
                study.data().subjects().forEach(subject -> count(subject, counts));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d of %d changes of label have a proposal within 3 s; %d proposals, %d of them that near to one%n",
                    Path.of(folder).getFileName(),
                    counts[1],
                    counts[0],
                    counts[2],
                    counts[3]);
        }
    }

    private static void count(SubjectData subject, long[] counts) {
        List<StoredSignal> signals = subject.signals().values().stream()
                .flatMap(List::stream)
                .filter(signal -> signal.kind() == SignalKind.ACCELERATION)
                .map(StoredSignal.class::cast)
                .toList();
        for (Interval span : Intervals.union(
                signals.stream().flatMap(signal -> signal.coverage().stream()).toList())) {
            List<Long> proposed = Movements.changesUs(signals, span);
            List<Long> labelled = Bouts.merge(subject.bouts()).stream()
                    .flatMap(bout -> Stream.of(bout.startUs(), bout.endUs()))
                    .filter(us -> us > span.startUs() + NEAR_US && us < span.endUs() - NEAR_US)
                    .distinct()
                    .toList();
            counts[0] += labelled.size();
            counts[1] += near(labelled, proposed);
            counts[2] += proposed.size();
            counts[3] += near(proposed, labelled);
        }
    }

    private static long near(List<Long> times, List<Long> others) {
        return times.stream()
                .filter(us -> others.stream().anyMatch(other -> Math.abs(other - us) <= NEAR_US))
                .count();
    }
}
