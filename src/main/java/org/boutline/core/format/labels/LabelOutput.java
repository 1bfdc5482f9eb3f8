package org.boutline.core.format.labels;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boutline.core.Problem;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Where a label reader gets its times placed, and puts what it finds. */
final class LabelOutput {
    private static final int MOST_LABELS = 500_000;
    private static final double FIRST_UNIX_SECONDS = 946_684_800;
    private static final long LONGEST_USUAL_US = 16 * Micros.HOUR;
    private static final double MOST_SECONDS = 4e9;

    private final Source source;
    private final ZoneId zone;
    private final LabelHints hints;
    private final Set<LabelQuestion> questions = EnumSet.noneOf(LabelQuestion.class);
    private final ProblemList problems = new ProblemList();
    private final List<ImportedLabel> labels = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Long statedStartUs;
    private int unnamed;
    private int instants;

    LabelOutput(Source source, ZoneId zone, LabelHints hints) {
        this.source = source;
        this.zone = zone;
        this.hints = hints;
    }

    ZoneId zone() {
        return zone;
    }

    ProblemList problems() {
        return problems;
    }

    /** Whether any time counted from a start that the file does not state. */
    boolean usedStart() {
        return questions.contains(LabelQuestion.START);
    }

    Set<LabelQuestion> questions() {
        return Collections.unmodifiableSet(questions);
    }

    /** The longest hole between episodes of images that is to be closed. */
    long imageGapUs() {
        questions.add(LabelQuestion.HOLES);
        return hints.imageGapSeconds() * Micros.SECOND;
    }

    /** The time of a number whose unit the file does not state: since 1970 if it is that large, else as the user says. */
    long bareUs(double number) {
        return unixUs(number).orElseGet(() -> {
            questions.add(LabelQuestion.UNIT);
            // Without an answer the result is refused, so the number need only be a possible one.
            return relativeUs(number * Objects.requireNonNullElse(hints.secondsPerUnit(), 1e-6));
        });
    }

    /** A reader of the dates among these texts, in the order that they prove or the user gave. */
    TimeReader times(List<String> texts) {
        DateOrder proven = texts.stream().map(DateOrder::provenBy).reduce(DateOrder.UNKNOWN, DateOrder::orElse);
        if (proven == DateOrder.UNKNOWN && texts.stream().anyMatch(DateOrder::isAmbiguous)) {
            questions.add(LabelQuestion.DATE_ORDER);
        }
        return new TimeReader(proven.orElse(hints.dateOrder()));
    }

    /** A start that the file states, which wins over the user's. */
    void setStart(Instant start) {
        statedStartUs = Micros.of(start);
    }

    /** The time this many seconds after the start. */
    long relativeUs(double seconds) {
        if (!(Math.abs(seconds) < MOST_SECONDS)) {
            throw source.refusal("It has a time that is no possible number of seconds. Export it again.");
        }
        if (statedStartUs != null) {
            return statedStartUs + Micros.ofSeconds(seconds);
        }
        questions.add(LabelQuestion.START);
        return Micros.of(Objects.requireNonNullElse(hints.start(), Instant.EPOCH)) + Micros.ofSeconds(seconds);
    }

    /** The time of a number that can only be seconds, or their thousandths down to nanoseconds, since 1970. */
    static Optional<Long> unixUs(double number) {
        return Stream.of(number, number / 1e3, number / 1e6, number / 1e9)
                .filter(seconds -> seconds > FIRST_UNIX_SECONDS && seconds < MOST_SECONDS)
                .map(Micros::ofSeconds)
                .findFirst();
    }

    NamedTable table(List<Column> columns) {
        NamedTable table = hints.columns().isEmpty()
                ? NamedTable.read(source, columns, hints.dateOrder())
                : NamedTable.open(source, columns).with(hints.columns(), hints.dateOrder());
        if (table.hasAmbiguousDates()) {
            questions.add(LabelQuestion.DATE_ORDER);
        }
        table.warnings().forEach(warning -> warn(warning.message()));
        return table;
    }

    void eachRow(NamedTable table, Consumer<NamedRow> reader) {
        table.map(problems, row -> {
            reader.accept(row);
            return row;
        });
    }

    /** Empty texts stand for none. A label without a length is counted and left out. */
    void add(String place, long fromUs, long toUs, String label, String layer, String subject, String annotator) {
        if (toUs < fromUs) {
            problems.add(new Problem(source.name(), place, "The label ends before it starts. Mend its times."));
        } else if (toUs == fromUs) {
            instants++;
        } else if (labels.size() == MOST_LABELS) {
            throw source.refusal("It has more than " + MOST_LABELS + " labels. Split it into several files.");
        } else if (label.isEmpty()) {
            unnamed++;
        } else {
            labels.add(new ImportedLabel(
                    new Interval(fromUs, toUs), label, orNull(layer), orNull(subject), orNull(annotator)));
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    LabelFile finish(String format) {
        problems.throwIfAny();
        if (labels.isEmpty()) {
            throw source.refusal("It holds no labels with a start and an end. Export it again after labelling.");
        }
        if (instants > 0) {
            warn(instants + " labels mark only an instant, and were left out.");
        }
        if (unnamed > 0) {
            warn(unnamed + " spans have no label, and were left unlabelled.");
        }
        labels.sort(Comparator.comparingLong(label -> label.span().startUs()));
        List<ImportedLabel> overlong = labels.stream()
                .filter(label -> label.span().lengthUs() > LONGEST_USUAL_US)
                .toList();
        if (!overlong.isEmpty()) {
            Interval span = overlong.getFirst().span();
            warn(Cells.quote(overlong.getFirst().label()) + " from "
                    + Micros.toInstant(span.startUs()).atZone(zone).toLocalDateTime()
                    + " lasts " + span.lengthUs() / Micros.HOUR + " hours"
                    + (overlong.size() > 1 ? ", and " + (overlong.size() - 1) + " more bouts last over 16" : "")
                    + ". Check the dates, and that the bout does not span a time when nothing was observed.");
        }
        return new LabelFile(format, List.copyOf(labels), List.copyOf(warnings));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
