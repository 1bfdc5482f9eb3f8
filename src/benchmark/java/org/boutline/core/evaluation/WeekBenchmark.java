package org.boutline.core.evaluation;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.boutline.core.Progress;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.signal.Signal;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Whole weeks of simulated signal, once each in a fresh JVM with a capped heap, on all cores. The times include
 * computing the simulated samples, which stands in for reading them.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class WeekBenchmark {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";
    private static final int BOUT_SECONDS = 300;
    private static final int WEEK_BOUTS = 7 * 86_400 / BOUT_SECONDS;
    private static final List<List<String>> HIP = List.of(List.of("hip"));

    private Duration startCpu = Duration.ZERO;

    @Setup(Level.Iteration)
    public void noteCpuTime() {
        startCpu = cpuTime();
    }

    /** Other work on the machine disturbs this far less than it does the elapsed time. */
    @TearDown(Level.Iteration)
    public void printCpuTime() {
        System.out.printf("(%d s of CPU time) ", cpuTime().minus(startCpu).toSeconds());
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    @State(Scope.Benchmark)
    public static class AutoModel {
        /** With bouts of 1 s, auto predicts eight times a second, which is its slowest; with 60 s, once. */
        @Param({"1", "60"})
        public int trainingBoutSeconds;

        private TrainedModel model;

        @Setup
        public void train() {
            model = Evaluator.train(
                    SimulatedStudy.of(6, 1200 / trainingBoutSeconds, trainingBoutSeconds, 100),
                    new RunSpec("auto", HIP, "loso", Map.of()),
                    Progress.NONE);
        }
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {VECTORS, "-Xmx512m"})
    public List<PredictedBout> applyAutoToAWeekAt100Hz(AutoModel auto) {
        return auto.model.apply(
                SimulatedStudy.subject(9, WEEK_BOUTS, BOUT_SECONDS, 100), Interval.ALWAYS, Progress.NONE);
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {VECTORS, "-Xmx2g"})
    public TrainedModel trainAutoOn40WeeksAt30Hz() {
        return Evaluator.train(
                SimulatedStudy.of(40, WEEK_BOUTS, BOUT_SECONDS, 30),
                new RunSpec("auto", HIP, "loso", Map.of()),
                Progress.NONE);
    }

    /** Three placements, and as many dictionary movelets as 15 chapters of 2.5 s have. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {VECTORS, "-Xmx512m"})
    public List<PredictedBout> applyMoveletsToAWeekAt80Hz() {
        SubjectData two = SimulatedStudy.subject(0, WEEK_BOUTS, BOUT_SECONDS, 80);
        Map<String, List<Signal>> signals = new HashMap<>(two.signals());
        signals.put("other wrist", two.signals().get("wrist"));
        SubjectData subject = new SubjectData(two.code(), signals, two.bouts(), List.of());
        List<String> placements = List.of("hip", "wrist", "other wrist");
        RunSpec spec = new RunSpec(
                "movelets-expanded",
                List.of(placements),
                "snippet",
                Map.of("snippetSeconds", "6.67", "periodicSeconds", "6.67"));
        return Evaluator.train(
                        new StudyData(SimulatedStudy.ACTIVITIES, placements, List.of(subject)), spec, Progress.NONE)
                .apply(subject, Interval.ALWAYS, Progress.NONE);
    }
}
