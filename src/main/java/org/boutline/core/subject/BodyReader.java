package org.boutline.core.subject;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.subject.BodyMeasure.Unit;
import org.jspecify.annotations.Nullable;

/** Reads the subjects' ages, heights and weights in the usual units, and asks about those that seem wrong. */
final class BodyReader {
    private static final String KEEP = "keep";
    private static final String EMPTY = "empty";

    private final NamedTable table;
    private final SubjectColumns columns;
    private final List<Person> people;
    private final Interview interview;
    private final ProblemList problems;
    final Map<String, Double> ages = new HashMap<>();
    final Map<String, Double> heightsCm = new HashMap<>();
    final Map<String, Double> weightsKg = new HashMap<>();

    BodyReader(
            NamedTable table, SubjectColumns columns, List<Person> people, Interview interview, ProblemList problems) {
        this.table = table;
        this.columns = columns;
        this.people = people;
        this.interview = interview;
        this.problems = problems;
    }

    /** @param fromBirth by code, for those whose age is not written */
    void read(Map<String, Double> fromBirth) {
        ages.putAll(fromBirth);
        Reading age = new Reading(SubjectColumns.AGE, BodyMeasure.AGE, ages, (_, years) -> Plausible.age(years));
        age.read(BodyMeasure.AGE.usual());

        Reading height = new Reading(
                SubjectColumns.HEIGHT,
                BodyMeasure.HEIGHT,
                heightsCm,
                (code, cm) -> Plausible.height(cm, ages.get(code)));
        Optional<Unit> heightUnit = height.read(
                table.has(SubjectColumns.FEET)
                        ? BodyMeasure.HEIGHT.unit("in").orElseThrow()
                        : Stream.of("cm", "m")
                                .map(name -> BodyMeasure.HEIGHT.unit(name).orElseThrow())
                                .filter(unit -> height.mostly(unit, height.plausible))
                                .findFirst()
                                .orElse(null));

        Reading weight = new Reading(
                SubjectColumns.WEIGHT,
                BodyMeasure.WEIGHT,
                weightsKg,
                (code, kg) -> Plausible.weight(kg, ages.get(code), heightsCm.get(code)));
        boolean metric = !table.has(SubjectColumns.HEIGHT)
                || (heightUnit.filter(unit -> unit.name().endsWith("m")).isPresent()
                        && height.cells().noneMatch(cell -> cell.matches("(?i).*(['′’]|ft|in).*")));
        Unit kg = BodyMeasure.WEIGHT.usual();
        weight.read(
                metric && weight.mostly(kg, (code, value) -> Plausible.usualInKg(value, heightsCm.get(code)))
                        ? kg
                        : null);
    }

    /** One column of measurements. */
    private final class Reading {
        private final Column column;
        private final int place;
        private final BodyMeasure measure;
        private final Map<String, Double> values;
        private final BiPredicate<String, Double> plausible;

        Reading(Column column, BodyMeasure measure, Map<String, Double> values, BiPredicate<String, Double> plausible) {
            this.column = column;
            this.place = table.index(column);
            this.measure = measure;
            this.values = values;
            this.plausible = plausible;
        }

        Stream<String> cells() {
            return table.values(place);
        }

        /** Whether at least two in three of the bare numbers pass in this unit. */
        boolean mostly(Unit unit, BiPredicate<String, Double> test) {
            List<Boolean> passes = people.stream()
                    .flatMap(person -> person.rowWith(place).stream()
                            .map(row -> Numbers.parse(row.cell(place)))
                            .filter(number -> number > 0)
                            .map(number -> test.test(person.code(), number * unit.size())))
                    .toList();
            return 3 * Collections.frequency(passes, true) >= 2 * passes.size();
        }

        /** @param likely the unit to propose if the table names none */
        Optional<Unit> read(@Nullable Unit likely) {
            if (cells().findAny().isEmpty() && !hasFeet()) {
                return Optional.of(measure.usual());
            }
            Optional<Unit> unit = unit(likely);
            unit.ifPresent(bare ->
                    people.forEach(person -> person.rowWith(hasFeet() ? table.index(SubjectColumns.FEET) : place)
                            .or(() -> person.rowWith(place))
                            .flatMap(row -> problems.attempt(() -> value(person.code(), row, bare)))
                            .flatMap(Function.identity())
                            .ifPresent(value -> values.put(person.code(), value))));
            return unit;
        }

        private boolean hasFeet() {
            return measure == BodyMeasure.HEIGHT && table.has(SubjectColumns.FEET);
        }

        private Optional<Unit> unit(@Nullable Unit likely) {
            if (cells().noneMatch(Numbers::isNumber)) {
                return Optional.of(measure.usual());
            }
            List<Unit> stated = columns.descriptions(place).stream()
                    .flatMap(text -> measure.unitsIn(text).stream())
                    .distinct()
                    .toList();
            Unit proposed = stated.isEmpty() ? likely : stated.size() == 1 ? stated.getFirst() : null;
            String heading = table.heading(column);
            String example =
                    Cells.quote(cells().filter(Numbers::isNumber).findFirst().orElseThrow());
            Question question = Question.choice(
                            Question.Topic.READING,
                            "unit of column " + place,
                            Cells.quote(heading) + " is in",
                            measure.units().stream()
                                    .map(unit -> Question.Option.of(unit.name()))
                                    .toList())
                    .proposing(proposed == null ? null : proposed.name())
                    .helped(
                            !stated.isEmpty()
                                    ? "The table names "
                                            + stated.stream().map(Unit::name).collect(Collectors.joining(" and "))
                                    : likely != null
                                            ? "The table does not say, but the values fit " + likely.name()
                                            : "The table does not say, and " + example + " need not be in "
                                                    + measure.usual().name())
                    .remembered();
            return interview
                    .ask(
                            interview.doubtingMemory(question),
                            EMPTY,
                            "The column " + Cells.quote(heading) + " is left empty: it names no one unit, and "
                                    + example
                                    + " need not be in " + measure.usual().name() + ". Head it like \"" + heading + " ("
                                    + measure.usual().name() + ")\", with its unit.")
                    .flatMap(measure::unit);
        }

        private Optional<Double> value(String code, NamedRow row, Unit bare) {
            String cell = Cells.isMissing(row.cell(place)) ? "" : row.cell(place);
            if (hasFeet() && !Cells.isMissing(row.cell(table.index(SubjectColumns.FEET)))) {
                cell = (row.cell(table.index(SubjectColumns.FEET)) + " ft " + cell).strip();
            }
            double exact = measure.parse(cell, bare);
            String what = "The " + measure.name().toLowerCase(Locale.ROOT) + " " + Cells.quote(cell);
            if (!(exact >= measure.least() && exact <= measure.most())) {
                return impossible(
                        row,
                        Double.isNaN(exact)
                                ? what + " is not a number that can be read. Write only its digits, like 12.5."
                                : what + " is not between " + measure.least() + " and " + measure.words(measure.most())
                                        + ". Check the number and its unit.",
                        code);
            }
            double value = exact == Numbers.parse(cell) ? exact : BodyMeasure.tenths(exact);
            if (plausible.test(code, value)) {
                return Optional.of(value);
            }
            String doubt = what + " of " + code + " in row " + row.rowNumber() + " comes to " + measure.words(value)
                    + ", which is unlikely" + besides(code) + ".";
            return interview
                    .ask(
                            doubt(code, measure.words(value), doubt, new Question.Option(KEEP, "It is right")),
                            KEEP,
                            doubt + " Check the number and its unit.")
                    .filter(KEEP::equals)
                    .map(_ -> value);
        }

        private Optional<Double> impossible(NamedRow row, String message, String code) {
            if (!interview.isAttended()) {
                // Under another heading than the documented ones, the column need not be what it was taken for.
                if (Cells.key(table.heading(column)).matches("age(years|y)?|height(cm)?|(weight|mass)(kg)?")) {
                    throw row.refusal(message);
                }
                interview.warn("Row " + row.rowNumber() + " is left empty under " + Cells.quote(table.heading(column))
                        + ". " + message);
                return Optional.empty();
            }
            interview.ask(doubt(code, row.cell(place), "Row " + row.rowNumber() + ": " + message));
            return Optional.empty();
        }

        private Question doubt(String code, String value, String help, Question.Option... others) {
            String title = code + ": " + measure.name().toLowerCase(Locale.ROOT) + " " + value;
            return Question.choice(
                            Question.Topic.DOUBT,
                            title,
                            title,
                            Stream.concat(Stream.of(others), Stream.of(new Question.Option(EMPTY, "Leave it out")))
                                    .toList())
                    .helped(help);
        }

        private String besides(String code) {
            Double age = ages.get(code);
            Double cm = heightsCm.get(code);
            if (measure == BodyMeasure.WEIGHT && cm != null) {
                return " at a height of " + BodyMeasure.HEIGHT.words(cm);
            }
            return measure == BodyMeasure.AGE || age == null ? "" : " at an age of " + BodyMeasure.AGE.words(age);
        }
    }
}
