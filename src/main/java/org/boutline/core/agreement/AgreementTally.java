package org.boutline.core.agreement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Micros;

/** Takes annotators' bouts one subject at a time, and works out their {@link Agreement}. */
public final class AgreementTally {
    private static final int FEWEST_SUBJECTS = 8;

    /** Blocks are joined into at most this many stretches, which are longer than bouts and quick to resample. */
    private static final int MOST_STRETCHES = 24;

    private static final Statistic PERCENT = new PercentAgreement();
    private static final Statistic COHEN = new CohenKappa();
    private static final Statistic FLEISS = new FleissKappa();
    private static final Statistic ALPHA = new KrippendorffAlpha();

    private final AgreementQuestion question;
    private final LayerRatings layer;
    private final Map<String, List<Map<List<Integer>, Long>>> stretchesBySubject = new LinkedHashMap<>();
    private final Map<List<Integer>, BoutMatch> matches = new LinkedHashMap<>();

    private record Tallied(String code, List<Ratings> stretches, Ratings whole) {}

    public AgreementTally(AgreementQuestion question) {
        this.question = question;
        layer = new LayerRatings(question);
        for (int a = 0; a < question.raters().size(); a++) {
            for (int b = a + 1; b < question.raters().size(); b++) {
                matches.put(List.of(a, b), new BoutMatch());
            }
        }
    }

    /** @param byRater each rater's bouts of all layers, in the question's order */
    public void add(String subject, List<List<Bout>> byRater, Units units) {
        List<Map<List<Integer>, Long>> blocks =
                List.copyOf(layer.count(byRater, units).values());
        if (blocks.isEmpty()) {
            return;
        }
        int count = Math.min(blocks.size(), MOST_STRETCHES);
        List<Map<List<Integer>, Long>> stretches = new ArrayList<>();
        IntStream.range(0, count).forEach(_ -> stretches.add(new HashMap<>()));
        for (int i = 0; i < blocks.size(); i++) {
            var stretch = stretches.get((int) ((long) i * count / blocks.size()));
            blocks.get(i).forEach((said, n) -> stretch.merge(said, n, Long::sum));
        }
        stretchesBySubject.put(subject, stretches);
        Set<String> compared =
                Set.copyOf(question.labels().stream().filter(this::isCompared).toList());
        List<List<Bout>> inLayer = byRater.stream()
                .map(bouts -> bouts.stream()
                        .filter(bout -> compared.contains(bout.activity()))
                        .toList())
                .toList();
        matches.forEach((pair, match) -> match.add(inLayer.get(pair.get(0)), inLayer.get(pair.get(1))));
    }

    public Agreement result() {
        int categories = layer.categories().size();
        List<Tallied> tallied = List.copyOf(stretchesBySubject.entrySet()).parallelStream()
                .map(subject -> {
                    List<Ratings> stretches =
                            subject.getValue().stream().map(this::ratings).toList();
                    return new Tallied(subject.getKey(), stretches, Ratings.pooled(categories, stretches));
                })
                .toList();
        List<Ratings> wholeSubjects = tallied.stream().map(Tallied::whole).toList();
        List<Ratings> allStretches = tallied.stream()
                .flatMap(subject -> subject.stretches().stream())
                .toList();
        List<Agreement.OfSubject> subjects =
                tallied.parallelStream().map(this::ofSubject).toList();
        boolean bySubject = wholeSubjects.size() >= FEWEST_SUBJECTS;
        List<Ratings> blocks = bySubject ? wholeSubjects : allStretches;
        Ratings all = Ratings.pooled(categories, wholeSubjects);
        return new Agreement(
                all.units(),
                "95% intervals come from resampling " + (bySubject ? "subjects; within one subject, " : "")
                        + "stretches of " + LayerRatings.BLOCK_US / Micros.MINUTE
                        + " minutes or more. With fewer than " + Statistic.FEWEST_BLOCKS + " there is no interval.",
                PERCENT.withInterval(blocks),
                FLEISS.withInterval(blocks),
                ALPHA.withInterval(blocks),
                pairs(blocks, all),
                labels(blocks, all),
                subjects,
                question.exclusive() ? confusion(all) : new long[0][0]);
    }

    private Agreement.OfSubject ofSubject(Tallied subject) {
        return new Agreement.OfSubject(
                subject.code(),
                subject.whole().units(),
                PERCENT.withInterval(subject.stretches()),
                FLEISS.withInterval(subject.stretches()),
                ALPHA.withInterval(subject.stretches()),
                IntStream.range(0, question.raters().size())
                        .mapToObj(rater -> COHEN.of(subject.whole().againstOthers(rater)))
                        .toList());
    }

    private List<Agreement.Pair> pairs(List<Ratings> blocks, Ratings all) {
        List<Agreement.Pair> pairs = new ArrayList<>();
        matches.forEach((raters, match) -> {
            UnaryOperator<Ratings> ofPair = ratings -> ratings.pair(raters.get(0), raters.get(1));
            long units = ofPair.apply(all).units();
            if (units > 0) {
                List<Ratings> own = blocks.stream().map(ofPair).toList();
                pairs.add(new Agreement.Pair(
                        question.raters().get(raters.get(0)),
                        question.raters().get(raters.get(1)),
                        units,
                        PERCENT.withInterval(own),
                        COHEN.withInterval(own),
                        match.summary()));
            }
        });
        return pairs;
    }

    private List<Agreement.OfLabel> labels(List<Ratings> blocks, Ratings all) {
        List<BitSet> categories = layer.categories();
        return compared()
                .mapToObj(label -> {
                    UnaryOperator<Ratings> present = ratings -> ratings.recode(
                            2, category -> categories.get(category).get(label) ? 1 : 0);
                    long units = present.apply(all).groups().stream()
                            .filter(group -> group.given().contains(1))
                            .mapToLong(Ratings.Group::units)
                            .sum();
                    String name = question.labels().get(label);
                    if (units == 0) {
                        Figure unused = Figure.undefined("No one used this label in the time compared.");
                        return new Agreement.OfLabel(name, 0, unused, unused, unused);
                    }
                    List<Ratings> own = blocks.stream().map(present).toList();
                    return new Agreement.OfLabel(
                            name, units, PERCENT.withInterval(own), FLEISS.withInterval(own), ALPHA.withInterval(own));
                })
                .toList();
    }

    private long[][] confusion(Ratings all) {
        long[][] table = all.confusion();
        return compared()
                .mapToObj(row ->
                        compared().mapToLong(column -> table[row][column]).toArray())
                .toArray(long[][]::new);
    }

    private IntStream compared() {
        return IntStream.range(0, question.labels().size())
                .filter(label -> isCompared(question.labels().get(label)));
    }

    private boolean isCompared(String label) {
        return question.countUncodable() || !question.uncodable().contains(label);
    }

    private Ratings ratings(Map<List<Integer>, Long> counts) {
        Ratings ratings = new Ratings(layer.categories().size());
        counts.forEach(ratings::add);
        return ratings;
    }
}
