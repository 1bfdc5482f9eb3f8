package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.SimulatedSignal;
import org.boutline.core.signal.Signal;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.study.VisitSpan;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/**
 * Ways for the last third of a study's subjects to live less tidily than the rest, who stay a lab visit. The signal is
 * real, and the joins between bouts are not. Each subject must have one recording, labelled from end to end.
 */
enum Untidy {
    TIDY,
    /** Bouts of 5 to 60 s in a random order. */
    SHORT,
    /** The same, of ordinary activities only. */
    EVERYDAY,
    /** With the device upside down. */
    TURNED;

    private static final Set<String> ORDINARY =
            Set.of("sitting", "standing", "lying-back", "lying-right", "walking", "upstairs", "downstairs");

    StudyData of(StudyData study) {
        int count = study.subjects().size();
        return new StudyData(
                study.activities(),
                study.placements(),
                IntStream.range(0, count)
                        .mapToObj(i -> i < count - Math.ceilDiv(count, 3)
                                ? visiting("lab", study.subjects().get(i))
                                : visiting("free-living", recut(study.subjects().get(i))))
                        .toList());
    }

    private static SubjectData visiting(String kind, SubjectData subject) {
        return new SubjectData(
                subject.code(),
                subject.signals(),
                subject.bouts(),
                List.of(new VisitSpan(kind, span(subject.bouts()))));
    }

    private static Interval span(List<Bout> bouts) {
        return bouts.getFirst().span().hull(bouts.getLast().span());
    }

    private SubjectData recut(SubjectData subject) {
        Interval whole = span(subject.bouts());
        List<Bout> bouts = new ArrayList<>();
        NavigableMap<Long, Long> shiftsUs = new TreeMap<>();
        long atUs = whole.startUs();
        for (Bout piece : pieces(subject)) {
            shiftsUs.put(atUs, piece.startUs() - atUs);
            bouts.add(new Bout(atUs, atUs + piece.span().lengthUs(), piece.activity()));
            atUs += piece.span().lengthUs();
        }
        Map<String, List<Signal>> signals = new HashMap<>();
        subject.signals().forEach((placement, own) -> {
            double rateHz = own.getFirst().rateHz();
            float[][] axes =
                    own.getFirst().resample(whole.startUs(), rateHz, (int) Math.round(whole.seconds() * rateHz));
            signals.put(placement, List.of(new SimulatedSignal(rateHz, List.of(span(bouts)), (us, xyz) -> {
                int sample = (int)
                        (Micros.toSeconds(us + shiftsUs.floorEntry(us).getValue() - whole.startUs() + 1) * rateHz);
                for (int axis = 0; axis < 3; axis++) {
                    xyz[axis] =
                            axes[axis][Math.min(sample, axes[axis].length - 1)] * (this == TURNED && axis < 2 ? -1 : 1);
                }
            })));
        });
        return new SubjectData(subject.code(), signals, bouts, List.of());
    }

    private List<Bout> pieces(SubjectData subject) {
        if (this == TIDY || this == TURNED) {
            return subject.bouts();
        }
        Random random = new Random(subject.code().hashCode());
        List<Bout> pieces = new ArrayList<>();
        for (Bout bout : subject.bouts()) {
            boolean kept = this == SHORT || ORDINARY.contains(bout.activity());
            for (long atUs = bout.startUs();
                    kept && atUs < bout.endUs();
                    atUs = pieces.getLast().endUs()) {
                long lengthUs = Math.round(5 * Math.pow(12, random.nextDouble())) * Micros.SECOND;
                pieces.add(new Bout(atUs, Math.min(bout.endUs(), atUs + lengthUs), bout.activity()));
            }
        }
        Collections.shuffle(pieces, random);
        return pieces;
    }
}
