package org.boutline.core.method.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.Vectors;
import smile.math.MathEx;

/** Draws a class's latent trace, and some of its examples before and after they are aligned to it. */
final class ProfileInsights {
    private static final int SHOWN_EXAMPLES = 6;
    private static final String UNIT = "Acceleration (m/s²)";

    private ProfileInsights() {}

    static List<Insight> of(ProfileModel.Taught taught, List<double[][]> examples, SeriesReader reader) {
        double[][] trace = taught.profile().trace();
        double sampleSeconds = 1 / reader.windows().rateHz();
        List<Insight.Series> channels = IntStream.range(0, trace.length)
                .mapToObj(channel -> Insight.Series.even(
                        name(reader, channel), 0, sampleSeconds / 2, Vectors.toFloats(trace[channel]), false))
                .toList();
        int liveliest = Vectors.argMax(Vectors.of(trace.length, channel -> MathEx.var(trace[channel])));
        Lattice lattice = new Lattice(taught.profile(), reader.samples());
        List<Insight.Series> before = new ArrayList<>();
        List<Insight.Series> after = new ArrayList<>();
        for (double[][] example : examples.subList(0, Math.min(SHOWN_EXAMPLES, examples.size()))) {
            float[] values = Vectors.toFloats(example[liveliest]);
            int[] places = lattice.align(example);
            before.add(Insight.Series.even("examples", 0, sampleSeconds, values, false));
            after.add(new Insight.Series(
                    "examples", Vectors.of(places.length, i -> places[i] * sampleSeconds / 2), values, false));
        }
        after.add(Insight.Series.even("latent trace", 0, sampleSeconds / 2, Vectors.toFloats(trace[liveliest]), true));
        String shown = "The channel that varies most (" + name(reader, liveliest) + ") of some training examples, ";
        return List.of(
                new Insight.Lines(
                        "Latent trace: " + taught.name(),
                        "The pattern of which the model takes every example to be a warped, noisy copy.",
                        "Seconds",
                        UNIT,
                        channels),
                new Insight.Lines(
                        "Before alignment: " + taught.name(), shown + "as recorded.", "Seconds", UNIT, before),
                new Insight.Lines(
                        "After alignment: " + taught.name(),
                        shown + "each warped in time to fit the trace.",
                        "Seconds",
                        UNIT,
                        after));
    }

    private static String name(SeriesReader reader, int channel) {
        return reader.placements().get(channel / 3) + " " + "xyz".charAt(channel % 3);
    }
}
