package org.boutline.core.method.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.boutline.core.Progress;
import org.junit.jupiter.api.Test;
import smile.math.MathEx;

class ProfileLearnerTest {
    private static final int SAMPLES = 60;

    /** A peak and then a trough, over a time of 0 to 1. */
    private static double shape(double time) {
        return 6 * Math.exp(-Math.pow((time - 0.35) / 0.06, 2)) - 4 * Math.exp(-Math.pow((time - 0.65) / 0.08, 2));
    }

    private static double[][] warped(Random random, double noise) {
        double bend = random.nextDouble(-0.08, 0.08);
        return new double[][] {
            IntStream.range(0, SAMPLES)
                    .mapToDouble(i -> (double) i / SAMPLES)
                    .map(time -> shape(time + bend * Math.sin(Math.PI * time)) + random.nextGaussian(0, noise))
                    .toArray()
        };
    }

    private static ProfileLearner learner(long seed, double smoothing) {
        Random random = new Random(seed);
        return new ProfileLearner(
                Stream.generate(() -> warped(random, 0.15)).limit(25).toList(), smoothing);
    }

    @Property(seed = "5", tries = 8)
    void noStepLowersThePenalisedLikelihood(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int smoothing) {
        ProfileLearner learner = learner(seed, smoothing);

        List<Double> objectives = Stream.iterate(learner.step(learner.initial()), step -> learner.step(step.next()))
                .limit(15)
                .map(ProfileLearner.Step::objective)
                .toList();

        assertThat(objectives).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void recoversATraceThatAveragingBlurs() {
        ProfileLearner learner = learner(1, 1);
        double[][] truth = {
            IntStream.range(0, SAMPLES)
                    .mapToDouble(i -> shape((double) i / SAMPLES))
                    .toArray()
        };

        Profile learnt = learner.learn(50, Progress.NONE);

        assertThat(MathEx.max(learner.initial().trace()[0])).isLessThan(5.3);
        assertThat(MathEx.max(learnt.trace()[0])).isCloseTo(6, within(0.3));
        assertThat(MathEx.min(learnt.trace()[0])).isCloseTo(-4, within(0.3));
        assertThat(learnt.noise()).isCloseTo(0.15, within(0.06));
        assertThat(new Lattice(learnt, SAMPLES).residual(truth)).isLessThan(0.2);
    }
}
