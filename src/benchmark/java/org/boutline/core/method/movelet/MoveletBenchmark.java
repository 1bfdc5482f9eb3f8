package org.boutline.core.method.movelet;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The search at the size of He et al.: 80 Hz, movelets of 80 samples, 15 chapters of 2.5 s, and 65 minutes of simulated
 * signal at three placements. All three benchmarks run on one thread and report the time per test movelet.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 2)
public class MoveletBenchmark {
    private static final int LENGTH = 80;
    private static final int MOVELETS = 65 * 60 * 80;

    /** The direct loop does the same work for every movelet, so a sample gives its rate without taking minutes. */
    private static final int DIRECT_MOVELETS = 2000;

    private final Random random = new Random(1);
    private final float[] weights = {1f / 3, 1f / 3, 1f / 3};
    private final float[][] signal = DirectSearch.noise(random, 9, MOVELETS + LENGTH - 1, 0.3);
    private final Dictionary dictionary = Dictionary.of(
            80,
            LENGTH,
            IntStream.range(0, 15)
                    .mapToObj(label -> new Dictionary.Entry(label, DirectSearch.noise(random, 9, 200, 0.3)))
                    .toList());

    @Benchmark
    @OperationsPerInvocation(DIRECT_MOVELETS)
    public int[] direct() {
        DirectSearch search = new DirectSearch(dictionary, weights);
        return IntStream.range(0, DIRECT_MOVELETS)
                .map(t -> search.nearest(signal, t))
                .toArray();
    }

    @Benchmark
    @OperationsPerInvocation(MOVELETS)
    public int[] scalar() {
        return new MoveletSearch(dictionary, weights, new ScalarKernel()).nearest(signal);
    }

    @Benchmark
    @OperationsPerInvocation(MOVELETS)
    public int[] vector() {
        return new MoveletSearch(dictionary, weights, VectorKernel.create()).nearest(signal);
    }
}
