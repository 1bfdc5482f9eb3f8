package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.method.learn.LogLinear;

/** Weighs evidence by validation, with every class counting the same. */
final class Weights {
    /** Of an equal share: what a source keeps in any case, so that one which is left alone can still answer. */
    static final double LEAST_SHARE = 0.1;

    private static final int MOST_CASES = 3000;

    /** Validation has few people, however many windows, so weights move only as far as the evidence is plain. */
    private static final double PULL = 0.3;

    private Weights() {}

    static float[] fit(List<LogLinear.Case> cases, float[] prior, float[] least) {
        Map<Integer, List<LogLinear.Case>> byClass =
                cases.stream().collect(Collectors.groupingBy(LogLinear.Case::label, TreeMap::new, Collectors.toList()));
        List<LogLinear.Case> balanced = new ArrayList<>();
        for (List<LogLinear.Case> ofClass : byClass.values()) {
            int count = Math.min(ofClass.size(), Math.ceilDiv(MOST_CASES, byClass.size()));
            for (int i = 0; i < count; i++) {
                LogLinear.Case one = ofClass.get((int) ((long) i * ofClass.size() / count));
                balanced.add(new LogLinear.Case(one.evidence(), one.label(), 1.0 / count / byClass.size()));
            }
        }
        return LogLinear.fit(balanced, prior, PULL, least);
    }
}
