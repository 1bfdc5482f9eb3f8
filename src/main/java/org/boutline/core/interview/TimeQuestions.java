package org.boutline.core.interview;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.NamedTable;

/** What dates and times leave open. */
public final class TimeQuestions {
    public static final String DATE_ORDER = "date order";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    private TimeQuestions() {}

    /** The chosen columns with their order of day and month; nothing while that is open. */
    public static Optional<NamedTable> ordered(ColumnQuestions.Choice choice, Interview interview) {
        NamedTable table = choice.table();
        if (!table.hasAmbiguousDates()) {
            noteProven(table, interview);
            return Optional.of(table);
        }
        String example = choice.places().values().stream()
                .sorted()
                .flatMap(table::values)
                .filter(DateOrder::isAmbiguous)
                .findFirst()
                .orElseThrow();
        return interview
                .ask(order(Cells.quote(example) + " can be read both ways."))
                .map(order -> table.with(choice.places(), DateOrder.valueOf(order)));
    }

    public static void noteProven(NamedTable table, Interview interview) {
        if (table.dateOrder() != DateOrder.UNKNOWN) {
            interview.note("Its dates are " + words(table.dateOrder()) + ", as those with a day over 12 show.");
        }
    }

    /** Its answer is the name of a {@link DateOrder}. */
    public static Question order(String evidence) {
        return Question.choice(
                        Question.Topic.READING,
                        DATE_ORDER,
                        "Its dates are",
                        Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                                .map(order -> new Question.Option(order.name(), words(order)))
                                .toList())
                .helped(evidence)
                .remembered();
    }

    /** The zone of times that state no offset. */
    public static ZoneId zone(ZoneId studyZone, Interview interview) {
        List<Question.Option> zones = Stream.concat(
                        Stream.of(studyZone.getId(), "UTC"),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(id -> id.matches("(?!Etc|SystemV).*/.*"))
                                .sorted())
                .distinct()
                .map(id -> new Question.Option(id, id.replace('_', ' ')))
                .toList();
        return ZoneId.of(interview.confirm(Question.choice(Question.Topic.READING, "zone", "Its times are in", zones)
                .helped("For times that state no offset")
                .proposing(studyZone.getId())
                .remembered()));
    }

    public static String words(DateOrder order) {
        return order == DateOrder.DAY_FIRST ? "day first" : "month first";
    }

    /** With the month in words, which nobody misreads. */
    public static String words(LocalDate day) {
        return DAY.format(day);
    }
}
