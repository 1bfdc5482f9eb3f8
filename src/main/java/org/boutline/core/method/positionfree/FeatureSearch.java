package org.boutline.core.method.positionfree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.khan.FeatureGroup;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.NearestMean;
import org.boutline.core.method.learn.Vectors;

/**
 * Forward-backward search among groups of features: it adds or drops whichever group helps most, until none helps.
 * Each try is judged by linear discriminants on a validation part of the rows, which is far quicker than a network.
 *
 * @param steps the moves that were made, as the rows of a table
 */
record FeatureSearch(Set<FeatureGroup> chosen, List<List<String>> steps) {
    private static final double LEAST_GAIN = 0.002;
    private static final double SHRINKAGE = 0.001;

    static FeatureSearch run(
            LabelledRows data, KhanFeatures features, List<FeatureGroup> candidates, Workspace workspace) {
        LabelledRows.Split split = data.split();
        Set<FeatureGroup> chosen = Set.of();
        List<List<String>> steps = new ArrayList<>();
        double accuracy = -1;
        while (true) {
            workspace.checkCancelled();
            Set<FeatureGroup> current = chosen;
            float[] tried = Vectors.of(
                    candidates.size(), i -> accuracy(split, features.columns(toggled(current, candidates.get(i)), 1)));
            int best = Vectors.argMax(tried);
            if (tried[best] < accuracy + LEAST_GAIN) {
                return new FeatureSearch(chosen, steps);
            }
            FeatureGroup group = candidates.get(best);
            accuracy = tried[best];
            steps.add(
                    List.of(chosen.contains(group) ? "dropped" : "added", group.label(), Insight.Table.cell(accuracy)));
            chosen = toggled(chosen, group);
        }
    }

    Insight insight() {
        return new Insight.Table(
                "Selected features",
                "The steps of the forward-backward search, judged on a part of the training windows.",
                List.of("Step", "Features", "Balanced accuracy"),
                steps);
    }

    private static double accuracy(LabelledRows.Split split, int[] columns) {
        return columns.length == 0
                ? -1
                : NearestMean.train(split.fitting().columns(columns), SHRINKAGE)
                        .balancedAccuracy(split.validation().columns(columns));
    }

    private static Set<FeatureGroup> toggled(Set<FeatureGroup> groups, FeatureGroup group) {
        Set<FeatureGroup> toggled = new TreeSet<>(groups);
        if (!toggled.remove(group)) {
            toggled.add(group);
        }
        return toggled;
    }
}
