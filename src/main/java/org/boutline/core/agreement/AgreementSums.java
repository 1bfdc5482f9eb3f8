package org.boutline.core.agreement;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.boutline.core.bout.Bout;

/**
 * The little that must be kept of each subject to give a study's percent agreement and Fleiss' kappas, as
 * {@link Agreement} has them but without intervals.
 *
 * @param byLabel on whether each label holds, in the question's order
 */
public record AgreementSums(Sums overall, Map<String, Sums> byLabel) {
    public static final AgreementSums NONE = new AgreementSums(new Sums(0, 0, Map.of()), Map.of());

    /** Those of {@link FleissKappa#sums}. Categories go by name, since their numbers differ from subject to subject. */
    public record Sums(double units, double agreement, Map<String, Double> shareByCategory) {
        private static Sums of(Ratings ratings, Function<Integer, String> name) {
            double[] sums = new FleissKappa().sums(ratings);
            Map<String, Double> shares = new TreeMap<>();
            for (int category = 0; category < ratings.categories(); category++) {
                if (sums[2 + category] > 0) {
                    shares.put(name.apply(category), sums[2 + category]);
                }
            }
            return new Sums(sums[0], sums[1], shares);
        }

        private Sums plus(Sums other) {
            Map<String, Double> shares = new TreeMap<>(shareByCategory);
            other.shareByCategory.forEach((category, share) -> shares.merge(category, share, Double::sum));
            return new Sums(units + other.units, agreement + other.agreement, shares);
        }

        public Figure percent() {
            return new PercentAgreement().fromSums(new double[] {units, agreement});
        }

        public Figure fleissKappa() {
            return new FleissKappa()
                    .fromSums(DoubleStream.concat(
                                    DoubleStream.of(units, agreement),
                                    shareByCategory.values().stream().mapToDouble(share -> share))
                            .toArray());
        }
    }

    /** @param byRater of one subject: each rater's bouts of all layers */
    public static AgreementSums of(AgreementQuestion question, List<List<Bout>> byRater, Units units) {
        LayerRatings layer = new LayerRatings(question);
        var blocks = layer.count(byRater, units).values();
        if (blocks.isEmpty()) {
            return NONE;
        }
        List<BitSet> categories = layer.categories();
        Ratings ratings = new Ratings(categories.size());
        blocks.forEach(block -> block.forEach(ratings::add));
        Map<String, Sums> byLabel = new LinkedHashMap<>();
        for (String label : question.labels()) {
            int index = byLabel.size();
            byLabel.put(
                    label,
                    Sums.of(
                            ratings.recode(
                                    2, category -> categories.get(category).get(index) ? 1 : 0),
                            String::valueOf));
        }
        return new AgreementSums(
                Sums.of(ratings, category -> categories.get(category).toString()), byLabel);
    }

    /** Both must answer the same question. */
    public AgreementSums plus(AgreementSums other) {
        Map<String, Sums> labels = new LinkedHashMap<>(byLabel);
        other.byLabel.forEach((label, sums) -> labels.merge(label, sums, Sums::plus));
        return new AgreementSums(overall.plus(other.overall), labels);
    }
}
