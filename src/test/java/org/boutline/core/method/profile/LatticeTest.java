package org.boutline.core.method.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LatticeTest {
    @Property(seed = "11", tries = 100)
    void agreesWithEnumeration(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int samples) {
        Random random = new Random(seed);
        int length = 2 * samples + 1;
        Profile profile = new Profile(
                new double[][] {
                    random.doubles(length).toArray(), random.doubles(length).toArray()
                },
                0.3 + random.nextDouble(),
                new double[] {0.2, 0.5, 0.3});
        double[][] series = {
            random.doubles(samples).toArray(), random.doubles(samples).toArray()
        };
        List<int[]> paths = paths(samples, length);
        double total = paths.stream()
                .mapToDouble(path -> probability(profile, series, path))
                .sum();
        double[][] places = new double[samples][length];
        double[] jumps = new double[3];
        for (int[] path : paths) {
            double share = probability(profile, series, path) / total;
            for (int i = 0; i < samples; i++) {
                places[i][path[i]] += share;
                if (i > 0) {
                    jumps[path[i] - path[i - 1] - 1] += share;
                }
            }
        }
        Lattice lattice = new Lattice(profile, samples);

        double log = lattice.expect(series, new Lattice.Expectations() {
            @Override
            public void places(int sample, double[] probabilities) {
                assertThat(probabilities)
                        .containsExactly(
                                Arrays.copyOfRange(places[sample], sample, sample + probabilities.length),
                                within(1e-9));
            }

            @Override
            public void jumps(double[] counts) {
                Arrays.setAll(jumps, jump -> jumps[jump] - counts[jump]);
            }
        });

        assertThat(log).isCloseTo(Math.log(total), within(1e-9));
        assertThat(jumps).containsExactly(new double[3], within(1e-9));
        assertThat(lattice.align(series))
                .isEqualTo(
                        Collections.max(paths, Comparator.comparingDouble(path -> probability(profile, series, path))));
    }

    @Test
    void theResidualGrowsWithThePartOfTheTraceThatIsMissed() {
        Profile ramp = new Profile(new double[][] {{0, 10, 20, 30, 40, 50, 60}}, 1, new double[] {0.3, 0.4, 0.3});

        assertThat(new Lattice(ramp, 3).residual(new double[][] {{11, 21, 41}})).isCloseTo(1 + 3.0 / 4, within(1e-12));
    }

    @Test
    void aSeriesFarFromTheTraceStillHasAFiniteLikelihood() {
        Profile flat = new Profile(new double[1][205], 0.05, new double[] {0.3, 0.4, 0.3});
        double[][] far = {DoubleStream.generate(() -> 150).limit(100).toArray()};

        assertThat(new Lattice(flat, 100).logLikelihood(far)).isFinite().isLessThan(-10_000);
    }

    private static List<int[]> paths(int samples, int length) {
        if (samples == 1) {
            return IntStream.range(0, length)
                    .mapToObj(place -> new int[] {place})
                    .toList();
        }
        return paths(samples - 1, length).stream()
                .flatMap(path -> IntStream.rangeClosed(1, 3)
                        .map(jump -> path[samples - 2] + jump)
                        .filter(place -> place < length)
                        .mapToObj(place -> IntStream.concat(Arrays.stream(path), IntStream.of(place))
                                .toArray()))
                .toList();
    }

    private static double probability(Profile profile, double[][] series, int[] path) {
        double probability = 1.0 / (profile.length() - path.length + 1);
        for (int i = 0; i < path.length; i++) {
            probability *= i == 0 ? 1 : profile.jumps()[path[i] - path[i - 1] - 1];
            for (int channel = 0; channel < series.length; channel++) {
                double z = (series[channel][i] - profile.trace()[channel][path[i]]) / profile.noise();
                probability *= Math.exp(-z * z / 2) / (Math.sqrt(2 * Math.PI) * profile.noise());
            }
        }
        return probability;
    }
}
