package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.SubjectScore;
import org.boutline.core.report.chart.ForestPlot;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ScoreDifference;
import org.boutline.core.report.stats.Bootstrap;
import org.boutline.core.report.stats.Measure;
import org.boutline.core.summary.Sex;

/** The scores by sex, age group and handedness, for each of these in which the subjects differ. */
record SubgroupBlocks(NamedResult chosen, List<ReportInput.Person> people) {
    private static final List<String> AGE_GROUPS = List.of("under 18", "18 to 39", "40 to 64", "65 and over");

    List<Block> blocks() {
        Map<String, List<Confusion>> groups = new LinkedHashMap<>();
        groups.putAll(split("Sex", SubgroupBlocks::sex, Comparator.naturalOrder()));
        groups.putAll(split("Age", SubgroupBlocks::ageGroup, Comparator.comparingInt(AGE_GROUPS::indexOf)));
        groups.putAll(split("Handedness", SubgroupBlocks::hand, Comparator.naturalOrder()));
        if (groups.isEmpty()) {
            return List.of(Block.Prose.text(
                    "By sex, age and handedness",
                    "There is nothing to compare: these are not recorded, or all subjects fall in one group."));
        }
        TableBuilder table = new TableBuilder(
                Column.text("Group"),
                Column.number("Subjects", 0),
                Column.estimate("Macro-F1"),
                Column.estimate("Accuracy"));
        List<ForestPlot.Row> rows = new ArrayList<>();
        groups.forEach((name, subjects) -> {
            Bootstrap group = new Bootstrap(subjects);
            table.row(name, subjects.size(), group.estimate(Measure.MACRO_F1), group.estimate(Measure.ACCURACY));
            rows.add(new ForestPlot.Row(
                    name + " (n = " + subjects.size() + ")", group.estimate(Measure.MACRO_F1), false));
        });
        rows.add(new ForestPlot.Row(
                "All (n = " + chosen.subjects().size() + ")", chosen.estimate(Measure.MACRO_F1), true));
        String caption =
                "%s. Subjects are pooled within each group, and left out where it is unknown. The interval of a group of fewer than %s is too narrow."
                        .formatted(chosen.name(), ScoreDifference.FEWEST_SUBJECTS);
        return List.of(
                new Block.Figure("By sex, age and handedness", caption, new ForestPlot("Macro-F1", rows, false).draw()),
                table.folded("By sex, age and handedness, as a table", caption));
    }

    private Map<String, List<Confusion>> split(
            String trait, Function<ReportInput.Person, String> groupOf, Comparator<String> order) {
        Map<String, String> groupByCode = new HashMap<>();
        people.forEach(person -> groupByCode.put(person.code(), groupOf.apply(person)));
        Map<String, List<Confusion>> sorted = new TreeMap<>(order);
        for (SubjectScore subject : chosen.subjects()) {
            String group = groupByCode.getOrDefault(subject.subject(), "");
            if (!group.isEmpty()) {
                sorted.computeIfAbsent(group, _ -> new ArrayList<>()).add(subject.confusion());
            }
        }
        Map<String, List<Confusion>> named = new LinkedHashMap<>();
        if (sorted.size() > 1) {
            sorted.forEach((group, subjects) -> named.put(trait + ": " + group, subjects));
        }
        return named;
    }

    private static String sex(ReportInput.Person person) {
        Sex sex = Sex.of(person.sex());
        return (sex == Sex.OTHER ? person.sex().strip() : sex.name()).toLowerCase(Locale.ROOT);
    }

    private static String ageGroup(ReportInput.Person person) {
        Double age = person.age();
        return age == null
                ? ""
                : AGE_GROUPS.get((int)
                        IntStream.of(18, 40, 65).filter(from -> age >= from).count());
    }

    private static String hand(ReportInput.Person person) {
        String hand = person.handedness().strip().toLowerCase(Locale.ROOT);
        return switch (hand) {
            case "l", "left-handed" -> "left";
            case "r", "right-handed" -> "right";
            default -> hand;
        };
    }
}
