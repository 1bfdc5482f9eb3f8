package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.method.learn.LogLinear;
import org.boutline.core.method.learn.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds up whichever sources have signal. A source has no say about a class that it never saw: it only moves belief
 * between those that it did.
 *
 * @param weights of the sources; those of motion add up to 1
 */
record Jury(List<Source> sources, float[] weights, int classCount) {
    /** For a class that no source with signal has seen. */
    private static final float RULED_OUT = -60;

    private static final double UNVALIDATED_SLOW_WEIGHT = 0.25;

    static Jury weighed(List<Source.Validated> validated, List<Syllabus.Trial> trials, int classCount) {
        List<Source> sources = validated.stream().map(Source.Validated::source).toList();
        long motions = sources.stream().filter(MotionSource.class::isInstance).count();
        Jury even = new Jury(
                sources,
                Vectors.of(
                        sources.size(),
                        i -> sources.get(i) instanceof MotionSource ? 1.0 / motions : UNVALIDATED_SLOW_WEIGHT),
                classCount);
        if (sources.size() == 1) {
            return even;
        }
        List<LogLinear.Case> cases = new ArrayList<>();
        for (int trial = 0; trial < trials.size(); trial++) {
            List<Verdicts> verdicts = ofTrial(validated, trial);
            int[] labels = trials.get(trial).labels();
            for (int i = 0; i < labels.length; i++) {
                float[][] evidence = labels[i] == Syllabus.UNLABELLED ? null : even.completed(verdicts, i);
                if (evidence != null) {
                    cases.add(new LogLinear.Case(evidence, labels[i], 1));
                }
            }
        }
        float[] weights = Weights.fit(
                cases,
                even.weights,
                Vectors.of(
                        sources.size(),
                        i -> sources.get(i) instanceof MotionSource ? Weights.LEAST_SHARE / motions : 0));
        double total = IntStream.range(0, weights.length)
                .filter(i -> sources.get(i) instanceof MotionSource)
                .mapToDouble(i -> weights[i])
                .sum();
        return new Jury(sources, Vectors.scale(weights, (float) (1 / total)), classCount);
    }

    static List<Verdicts> ofTrial(List<Source.Validated> validated, int trial) {
        return validated.stream().map(one -> one.trials().get(trial)).toList();
    }

    /** The joint verdicts, from each source's. A window without motion has none. */
    Verdicts join(List<Verdicts> verdicts) {
        if (sources.size() == 1 && sources.getFirst().classes().length == classCount) {
            return verdicts.getFirst();
        }
        Verdicts joint = Verdicts.none(verdicts.getFirst().count());
        for (int i = 0; i < joint.count(); i++) {
            float[][] evidence = completed(verdicts, i);
            if (evidence != null) {
                joint.evidence()[i] = Vectors.addProduct(new float[classCount], weights, evidence);
                ruleOutUnseen(verdicts, i, joint.evidence()[i]);
                joint.strangeness()[i] = strangeness(verdicts, i);
            }
        }
        return joint;
    }

    /** Each source's evidence for every class, with the placements that have signal standing in for those that do not. */
    private float @Nullable [][] completed(List<Verdicts> verdicts, int window) {
        float present = 0;
        for (int source = 0; source < weights.length; source++) {
            present += sources.get(source) instanceof MotionSource
                            && verdicts.get(source).evidence()[window] != null
                    ? weights[source]
                    : 0;
        }
        if (present == 0) {
            return null;
        }
        float[][] completed = new float[weights.length][];
        float[] sofar = new float[classCount];
        // Sources that saw every class go first, since the others need their belief.
        for (boolean whole : new boolean[] {true, false}) {
            for (int source = 0; source < weights.length; source++) {
                int[] seen = sources.get(source).classes();
                if (whole == (seen.length == classCount)) {
                    float[] evidence = verdicts.get(source).evidence()[window];
                    float scale = sources.get(source) instanceof MotionSource ? 1 / present : 1;
                    completed[source] =
                            evidence == null ? new float[classCount] : Vectors.scale(evidence.clone(), scale);
                    if (evidence != null && !whole) {
                        abstain(completed[source], seen, weights[source], sofar);
                    }
                    Vectors.addTo(sofar, weights[source], completed[source]);
                }
            }
        }
        return completed;
    }

    /** Gives the unseen classes the evidence that leaves the belief in them as it was. */
    private static void abstain(float[] evidence, int[] seen, float weight, float[] sofar) {
        float[] belief = Vectors.softmax(Vectors.select(sofar, seen));
        float[] said = Vectors.select(evidence, seen);
        double power = Math.max(0.01, weight);
        double mean = 0;
        for (int i = 0; i < seen.length; i++) {
            mean += belief[i] * Math.exp(power * said[i]);
        }
        Arrays.fill(evidence, (float) (Math.log(mean) / power));
        for (int i = 0; i < seen.length; i++) {
            evidence[seen[i]] = said[i];
        }
    }

    private void ruleOutUnseen(List<Verdicts> verdicts, int window, float[] evidence) {
        boolean[] seen = new boolean[classCount];
        for (int source = 0; source < weights.length; source++) {
            if (sources.get(source) instanceof MotionSource motion
                    && verdicts.get(source).evidence()[window] != null) {
                for (int label : motion.classes()) {
                    seen[label] = true;
                }
            }
        }
        for (int label = 0; label < classCount; label++) {
            evidence[label] = seen[label] ? evidence[label] : RULED_OUT;
        }
    }

    /**
     * The mean over the sources with signal that are best placed to say. One that was never validated finds everything
     * strange, and one that saw only some classes finds all the others so.
     */
    private float strangeness(List<Verdicts> verdicts, int window) {
        float sum = 0;
        int count = 0;
        int best = 0;
        for (int source = 0; source < weights.length; source++) {
            float strangeness = verdicts.get(source).strangeness()[window];
            if (!Float.isNaN(strangeness) && sources.get(source) instanceof MotionSource motion) {
                int standing = motion.classes().length + (motion.wasValidated() ? classCount : 0);
                if (standing > best) {
                    best = standing;
                    sum = 0;
                    count = 0;
                }
                if (standing == best) {
                    sum += strangeness;
                    count++;
                }
            }
        }
        return count == 0 ? Float.NaN : sum / count;
    }
}
