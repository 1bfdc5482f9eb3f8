package org.boutline.core.report;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boutline.core.report.stats.Spread;

/** Takes the processor time of each section of a simulated comparison of 66 results on 19 activities, from a report that is new each time. */
public final class ReportBenchmark {
    private static final int ROUNDS = 7;

    private ReportBenchmark() {}

    public static void main(String[] args) {
        for (int subjects : new int[] {8, 30}) {
            ReportInput input = SimulatedResults.input(SimulatedResults.largeComparison(subjects));
            for (int index = 0; index < Report.of(input).sections().size(); index++) {
                int section = index;
                time(
                        subjects + " subjects, "
                                + Report.of(input).sections().get(section).id(),
                        () -> {
                            Report report = Report.of(input);
                            return report.sections().get(section).blocks(report.defaultView()).stream()
                                    .map(Block::html)
                                    .collect(Collectors.joining());
                        });
            }
            time(subjects + " subjects, whole page", () -> Report.of(input).page());
        }
    }

    private static void time(String name, Supplier<String> work) {
        double[] millis = new double[ROUNDS];
        int length = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            length = work.get().length();
            millis[round] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
        }
        System.out.printf(
                Locale.ROOT,
                "%-26s first %5.0f ms, median %5.0f ms, %d kB%n",
                name,
                millis[0],
                Spread.of(millis).median(),
                length / 1000);
    }
}
