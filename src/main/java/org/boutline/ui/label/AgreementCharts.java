package org.boutline.ui.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.agreement.Agreement;
import org.boutline.core.method.insight.Insight;
import org.boutline.server.team.AgreementReport;

/** The confusion between annotators, and each one's trend, as things to draw. */
final class AgreementCharts {
    private AgreementCharts() {}

    static List<Insight> of(AgreementReport report, String unit) {
        List<Insight> charts = new ArrayList<>();
        long[][] counts = report.agreement().confusion();
        List<String> labels = report.agreement().labels().stream()
                .map(Agreement.OfLabel::label)
                .toList();
        if (counts.length > 0) {
            charts.add(new Insight.Table(
                    "Confusion",
                    unit + " by the label that one annotator gave (rows) and the other (columns), over all pairs.",
                    Stream.concat(Stream.of(""), labels.stream()).toList(),
                    IntStream.range(0, counts.length)
                            .mapToObj(row -> Stream.concat(
                                            Stream.of(labels.get(row)),
                                            Arrays.stream(counts[row]).mapToObj(Long::toString))
                                    .toList())
                            .toList()));
        }
        List<Insight.Series> trends = report.annotators().stream()
                .map(annotator -> trend(report, annotator))
                .filter(series -> series.y().length > 0)
                .toList();
        if (trends.stream().anyMatch(series -> series.y().length > 1)) {
            charts.add(new Insight.Lines(
                    "Each annotator's trend",
                    "Kappa with the other annotators, subject by subject, in the order in which each finished them.",
                    "Subjects finished",
                    "Cohen's kappa",
                    trends));
        }
        return charts;
    }

    private static Insight.Series trend(AgreementReport report, String annotator) {
        List<AgreementReport.TrendPoint> points = report.trend().stream()
                .filter(point -> point.annotator().equals(annotator))
                .toList();
        float[] kappas = new float[points.size()];
        for (int i = 0; i < kappas.length; i++) {
            kappas[i] = (float) points.get(i).cohenKappa();
        }
        return Insight.Series.even(annotator, 1, 1, kappas, false);
    }
}
