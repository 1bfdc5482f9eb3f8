package org.boutline.core.subject;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.TimeQuestions;

/** Works out ages in whole years, from which a birth date cannot be told. */
record BirthDates(NamedTable table, SubjectSheet.Study study, Interview interview, ProblemList problems) {
    private static final String OWN = "own";
    private static final String FIXED = "fixed";

    /** By code, for those whose age is not written. */
    Map<String, Double> ages(List<Person> people) {
        List<Person> ageless = people.stream()
                .filter(person -> rowWith(person, SubjectColumns.AGE).isEmpty()
                        && rowWith(person, SubjectColumns.BIRTH).isPresent())
                .toList();
        Map<String, Double> ages = new HashMap<>();
        if (ageless.isEmpty() || interview.questions().stream().anyMatch(BirthDates::leavesDatesOpen)) {
            return ages;
        }
        Function<Person, Optional<LocalDate>> dayOf = askDay();
        List<String> undated = new ArrayList<>();
        // With nobody to ask, a study is not held up for an age.
        ProblemList unread = interview.isAttended() ? problems : new ProblemList();
        for (Person person : ageless) {
            unread.attempt(() -> {
                        Optional<LocalDate> day = dayOf.apply(person);
                        if (day.isEmpty()) {
                            undated.add(person.code());
                        }
                        return age(rowWith(person, SubjectColumns.BIRTH).orElseThrow(), day.orElse(study.today()));
                    })
                    .ifPresent(age -> ages.put(person.code(), age));
        }
        if (!interview.isAttended()) {
            unread.list().stream()
                    .findFirst()
                    .ifPresent(first -> interview.warn((ageless.size() - ages.size()) + " of " + ageless.size()
                            + " birth dates give no age, the first in " + first.place() + ". " + first.message()));
        }
        undated.retainAll(ages.keySet());
        if (!undated.isEmpty()) {
            interview.warn("The age of " + (undated.size() == 1 ? undated.getFirst() : undated.size() + " subjects")
                    + " is as of today, " + TimeQuestions.words(study.today())
                    + ", for want of another date. If they took part earlier, "
                    + (interview.isAttended() ? "choose the day." : "add a column \"date enrolled\"."));
        }
        return ages;
    }

    private static boolean leavesDatesOpen(Question question) {
        return question.key().equals(TimeQuestions.DATE_ORDER) && question.isOpen();
    }

    private Function<Person, Optional<LocalDate>> askDay() {
        String own = table.has(SubjectColumns.SEEN)
                ? "their " + Cells.quote(table.heading(SubjectColumns.SEEN))
                : "their first recording or visit";
        String choice = interview.confirm(Question.choice(
                        Question.Topic.READING,
                        "day of ages",
                        "Ages are as of",
                        List.of(new Question.Option(OWN, own), new Question.Option(FIXED, "one day for all")))
                .proposing(OWN));
        if (choice.equals(FIXED)) {
            LocalDate day = interview
                    .ask(Question.typed(Question.Form.DATE, "fixed day of ages", "That day"))
                    .map(LocalDate::parse)
                    .orElse(study.today());
            return _ -> Optional.of(day);
        }
        return person -> rowWith(person, SubjectColumns.SEEN)
                .flatMap(row -> row.date(SubjectColumns.SEEN))
                .or(() -> study.firstDay().apply(person.code()));
    }

    private double age(NamedRow row, LocalDate day) {
        String text = row.text(SubjectColumns.BIRTH);
        boolean yearOnly = text.matches("(19|20)\\d\\d");
        if (yearOnly) {
            interview.note("An age from a year of birth alone may be a year off.");
        }
        LocalDate born = yearOnly
                ? LocalDate.of(Integer.parseInt(text), 7, 1)
                : row.date(SubjectColumns.BIRTH).orElseThrow();
        if (born.isAfter(day) && !text.matches(".*\\d{4}.*")) {
            born = born.minusYears(100);
        }
        int years = Period.between(born, day).getYears();
        if (born.isAfter(day) || years > BodyMeasure.AGE.most()) {
            throw row.refusal("The birth date gives no possible age on " + TimeQuestions.words(day) + ". Check both.");
        }
        return years;
    }

    private Optional<NamedRow> rowWith(Person person, Column column) {
        return person.rowWith(table.index(column));
    }
}
