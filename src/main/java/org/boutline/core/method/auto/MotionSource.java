package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.NearestMean;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * One placement's acceleration, with or without its gyroscope, before a panel.
 *
 * @param weights of the panel's judges, adding up to 1
 * @param usualStrangeness the mean in validation, or 0 if there was nothing to validate on
 */
record MotionSource(
        String placement,
        MotionFeatures features,
        UsualWear wear,
        Upright upright,
        Manner manner,
        Panel panel,
        float[] weights,
        float usualStrangeness)
        implements Source {

    /** A class's taught position counts as this much of a wearer's own time. */
    private static final long TAUGHT_US = 20 * Micros.SECOND;

    /** Lower than the panel's, since a wearer varies less around their own positions than around other people's. */
    private static final double OWN_TEMPERATURE = 6;

    @Override
    public int[] classes() {
        return panel.linear().classes();
    }

    @Override
    public String name() {
        return features.gyroscope() ? placement + " with gyroscope" : placement;
    }

    boolean wasValidated() {
        return usualStrangeness > 0;
    }

    Wearing wearing(Wearer wearer, Workspace workspace) {
        if (!features.surroundings()) {
            return Wearing.AS_RECORDED;
        }
        return workspace
                .cache()
                .get(
                        List.of(wear, wearer.code(), placement),
                        4096,
                        () -> wear.wearing(Survey.of(wearer, placement, features.rateHz(), workspace)));
    }

    @Override
    public Verdicts judge(Wearer wearer, List<String> placements, Grid grid, Grid.Range windows, Workspace workspace) {
        Wearing wearing = wearing(wearer, workspace);
        Feed feed = Feed.of(wearer, placement, features.gyroscope(), wearing);
        RowReader reader = features.reader(feed, grid, workspace);
        float[] departure = manner.departure(Manner.sample(wearer, placement, features, wearing, workspace));
        Verdicts verdicts = Verdicts.none(windows.count());
        Interval span = new Interval(grid.centreUs(windows.first()), grid.centreUs(windows.end()));
        for (Interval stretch : Intervals.within(feed.stretches(), span)) {
            Wearing.Session session = wearing.at(stretch.startUs());
            Grid.Range range = grid.centredIn(stretch);
            new Skimmer(verdicts, grid, index -> {
                        float[] row = upright.extend(
                                Manner.without(Objects.requireNonNull(reader.row(windows.first() + index)), departure),
                                session);
                        float[] position = panel.position(row);
                        verdicts.positions()[index] = position;
                        verdicts.evidence()[index] = Vectors.addProduct(
                                new float[panel.linear().classCount()], weights, panel.evidence(row, position));
                        verdicts.strangeness()[index] = panel.strangeness(row, position) - usualStrangeness;
                    })
                    .fill((int) (range.first() - windows.first()), (int) (range.end() - windows.first()));
        }
        return verdicts;
    }

    /** Moves each class along the discriminants to where this wearer's windows of it lie, and lets them judge again. */
    @Override
    public Verdicts reconsider(Verdicts first, float[][] beliefs, Grid grid) {
        NearestMean own =
                panel.linear().movedTowards(first.positions(), beliefs, (double) TAUGHT_US / (double) grid.stepUs());
        float weight = weights[Panel.JUDGES - 1];
        float[][] evidence = new float[first.count()][];
        for (int i = 0; i < evidence.length; i++) {
            float[] position = first.positions()[i];
            if (i > 0
                    && Arrays.equals(position, first.positions()[i - 1])
                    && Arrays.equals(first.evidence()[i], first.evidence()[i - 1])) {
                evidence[i] = evidence[i - 1];
            } else if (position != null) {
                evidence[i] = Vectors.addTo(first.evidence()[i].clone(), -weight, panel.linearEvidence(position));
                Vectors.addTo(evidence[i], weight, Evidence.of(own.probabilitiesAt(position, OWN_TEMPERATURE)));
            }
        }
        return new Verdicts(evidence, first.strangeness(), first.positions());
    }
}
