package org.boutline.core.evaluation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.method.Example;
import org.boutline.core.study.SubjectData;

/** Counts what folds give one variant to learn from. A subject who is trained on whole is counted once for all folds. */
final class ExampleCounts {
    private static final long UNLABELLED = -1;

    private final Variant variant;
    private final List<String> classes;
    private final IdentityHashMap<List<Bout>, long[]> ofWholeSubjects = new IdentityHashMap<>();

    ExampleCounts(Variant variant, List<SubjectData> subjects) {
        this.variant = variant;
        classes = variant.task().classNames();
        subjects.forEach(subject -> ofWholeSubjects.put(subject.bouts(), count(subject.bouts())));
    }

    /** For each class of which the fold has labels, its separate examples; which may be none. */
    Map<String, Long> in(Fold fold) {
        Map<String, Long> total = new TreeMap<>();
        for (Example example : fold.training()) {
            long[] known = ofWholeSubjects.get(example.bouts());
            long[] counts = known == null ? count(example.bouts()) : known;
            for (int label = 0; label < counts.length; label++) {
                if (counts[label] != UNLABELLED) {
                    total.merge(classes.get(label), counts[label], Long::sum);
                }
            }
        }
        return total;
    }

    private long[] count(List<Bout> bouts) {
        long[] counts = new long[classes.size()];
        Arrays.fill(counts, UNLABELLED);
        for (Bout bout : bouts) {
            int label = classes.indexOf(bout.activity());
            counts[label] = Math.max(0, counts[label])
                    + variant.method().examplesIn(bout.span(), variant.task().settings());
        }
        return counts;
    }
}
