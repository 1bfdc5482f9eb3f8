package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.report.Block;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.Words;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.MethodChoices;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.Bootstrap;
import org.boutline.core.report.stats.Boundaries;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.report.stats.Reliability;
import org.boutline.core.report.stats.Spread;
import org.boutline.core.summary.Sex;

/** A methods paragraph for a paper, with its references numbered in the order in which it cites them. */
final class MethodsText {
    private static final String COHEN =
            "Cohen (1960). A coefficient of agreement for nominal scales. Educational and Psychological Measurement 20, 37–46.";
    private static final String HESTERBERG =
            "Hesterberg (2014). What teachers should know about the bootstrap: resampling in the undergraduate statistics curriculum. arXiv:1411.5279.";
    private static final String WARD =
            "Ward, Lukowicz and Gellersen (2011). Performance metrics for activity recognition. ACM Transactions on Intelligent Systems and Technology 2(1), article 6.";
    private static final String BLAND =
            "Bland and Altman (1986). Statistical methods for assessing agreement between two methods of clinical measurement. Lancet 327, 307–310.";
    private static final String GUO =
            "Guo, Pleiss, Sun and Weinberger (2017). On calibration of modern neural networks. arXiv:1706.04599.";

    private final ReportInput input;
    private final Comparison comparison;
    private final NamedResult chosen;
    private final List<String> references = new ArrayList<>();

    private MethodsText(ReportInput input, Comparison comparison, NamedResult chosen) {
        this.input = input;
        this.comparison = comparison;
        this.chosen = chosen;
    }

    static List<Block> blocks(ReportInput input, Comparison comparison, NamedResult chosen) {
        MethodsText text = new MethodsText(input, comparison, chosen);
        Block paragraphs = Block.Prose.text(
                "Methods, ready to adapt for a paper",
                text.data() + " " + text.model() + text.rivals(),
                text.validation() + " " + text.statistics()
                        + chosen.breakdown().map(text::breakdown).orElse(""));
        return List.of(paragraphs, new Block.Prose(Block.Prose.Style.NUMBERED, "References", text.references));
    }

    private String cite(String reference) {
        if (!references.contains(reference)) {
            references.add(reference);
        }
        return " [" + (references.indexOf(reference) + 1) + "]";
    }

    private String data() {
        List<String> activities =
                chosen.labelledClasses().stream().map(chosen.classes()::get).toList();
        return "We analysed %s of labelled %ssensor data from %s%s in the study %s%s, covering %s (%s)."
                .formatted(
                        Words.duration(chosen.pooled().scoredSeconds()),
                        input.simulated() ? "simulated " : "",
                        Words.subjects(chosen.subjects().size()),
                        people(),
                        Words.quoted(input.studyName()),
                        input.credit().isBlank() ? "" : cite(input.credit()),
                        Words.count(activities.size(), "activity", "activities"),
                        String.join(", ", activities));
    }

    private String people() {
        Set<String> codes = chosen.codes();
        List<ReportInput.Person> tested = input.people().stream()
                .filter(person -> codes.contains(person.code()))
                .toList();
        List<String> facts = new ArrayList<>();
        for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
            long count = tested.stream()
                    .filter(person -> Sex.of(person.sex()) == sex)
                    .count();
            if (count > 0) {
                facts.add(count + " " + sex.name().toLowerCase(Locale.ROOT));
            }
        }
        Spread ages = Spread.of(tested.stream()
                .mapToDouble(person -> Objects.requireNonNullElse(person.age(), Double.NaN))
                .toArray());
        if (ages.count() > 0) {
            facts.add("median age %s years, range %s to %s%s"
                    .formatted(
                            Markup.brief(ages.median()),
                            Markup.brief(ages.quantile(0)),
                            Markup.brief(ages.quantile(1)),
                            ages.count() < codes.size() ? ", known for " + ages.count() : ""));
        }
        return facts.isEmpty() ? "" : " (" + String.join(", ", facts) + ")";
    }

    private String model() {
        MethodChoices recipe = chosen.recipe();
        List<String> placements = chosen.result().placements();
        return "Activities were recognised from the %s %s with the method %s%s of Boutline %s%s.%s"
                .formatted(
                        Words.list(placements),
                        placements.size() == 1 ? "sensor" : "sensors",
                        Words.quoted(recipe.methodTitle()),
                        citeMethod(chosen),
                        input.provenance().softwareVersion(),
                        settings(recipe.methodSettings()),
                        recipe.method()
                                .map(method -> method.departures(
                                        new Settings(chosen.result().settings())))
                                .filter(text -> !text.isEmpty())
                                .map(text -> " " + text)
                                .orElse(""));
    }

    private String citeMethod(NamedResult candidate) {
        return candidate
                .recipe()
                .method()
                .map(method -> cite(method.citation()))
                .orElse("");
    }

    private String rivals() {
        int count = comparison.ranked().size();
        if (count == 1) {
            return "";
        }
        List<String> methods = comparison.ranked().stream()
                .filter(one -> !one.approach().method().equals(chosen.approach().method()))
                .map(one -> Words.quoted(one.approach().method()) + citeMethod(one))
                .distinct()
                .toList();
        return " By macro-F1 it ranked number %s of the %s combinations of method, settings and placements that were compared%s; no separate data was held out for that choice."
                .formatted(
                        comparison.ranked().indexOf(chosen) + 1,
                        count,
                        methods.isEmpty() ? "" : ", which also included " + Words.list(methods));
    }

    private String validation() {
        MethodChoices recipe = chosen.recipe();
        String how = recipe.validation()
                .map(validation -> ", which "
                        + Words.uncapitalised(validation.description().replaceFirst("\\.( .*)?$", "")))
                .orElse("");
        List<Setting> changed = Stream.of(RunSettings.LEVEL, RunSettings.MAPPING, RunSettings.TRIM)
                .filter(setting -> !setting.defaultValue()
                        .equals(new Settings(chosen.result().settings()).text(setting)))
                .toList();
        return "Performance was estimated by the validation %s%s%s."
                .formatted(
                        Words.quoted(Words.uncapitalised(recipe.validationTitle())),
                        how,
                        settings(Stream.of(recipe.validationSettings(), changed, List.of(RunSettings.SEED))
                                .flatMap(List::stream)
                                .toList()));
    }

    private String statistics() {
        String scoring =
                "Scoring was by time: every tested instant that had a label and signal took the prediction of the nearest window, and counted as wrong if there was none."
                        + " We summed the subjects' confusion matrices to obtain accuracy, balanced accuracy, macro-F1 and Cohen's kappa"
                        + cite(COHEN) + ".";
        String intervals = chosen.subjects().size() < 2
                ? ""
                : " The 95%% confidence intervals are expanded percentile intervals%s from %s bootstrap resamples of whole subjects, without retraining.%s"
                        .formatted(
                                cite(HESTERBERG),
                                Bootstrap.RESAMPLES,
                                comparison.ranked().size() > 1
                                        ? " Differences between results were paired by subject and not corrected for multiple comparisons."
                                        : "");
        return scoring + intervals + " Errors were classed by their position relative to the labelled bouts"
                + cite(WARD) + ", and predicted and labelled durations were compared by limits of agreement"
                + cite(BLAND) + ".";
    }

    private String breakdown(Breakdown breakdown) {
        String bouts =
                " Accuracy was also computed by the length of the labelled bout, and within and beyond %s s of a change of activity."
                        .formatted(Boundaries.NEAR_SECONDS);
        String calibration = breakdown.reliability().expectedError().isEmpty()
                ? ""
                : " Calibration was assessed by a reliability diagram and the expected calibration error%s over %s bins of equal width, weighted by time, each instant taking the confidence of its predicted bout."
                        .formatted(cite(GUO), Reliability.BINS);
        String unfamiliar = breakdown.familiarity().unfamiliarShare().isEmpty()
                ? ""
                : " Time that the model marked as unlike its training data was included in all scores, and also scored separately.";
        return bouts + calibration + unfamiliar;
    }

    private String settings(List<Setting> settings) {
        MethodChoices recipe = chosen.recipe();
        List<String> phrases = settings.stream()
                .filter(setting -> setting.type() != Setting.Type.SNIPPETS
                        && !chosen.result()
                                .settings()
                                .getOrDefault(setting.key(), "")
                                .isEmpty())
                .map(setting -> recipe.phrase(setting.key()))
                .toList();
        return phrases.isEmpty() ? "" : " (" + String.join("; ", phrases) + ")";
    }
}
