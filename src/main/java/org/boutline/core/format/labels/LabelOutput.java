package org.boutline.core.format.labels;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boutline.core.Problem;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Where a label reader gets its times placed, and puts what it finds. */
final class LabelOutput {
    private static final int MOST_LABELS = 500_000;
    private static final double FIRST_UNIX_SECONDS = 6e8;
    private static final double MOST_SECONDS = 4e9;

    private final Source source;
    private final ZoneId zone;
    private final long startUs;
    private final ProblemList problems = new ProblemList();
    private final List<ImportedLabel> labels = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Long statedStartUs;
    private boolean usedStart;
    private int instants;

    LabelOutput(Source source, ZoneId zone, @Nullable Instant start) {
        this.source = source;
        this.zone = zone;
        this.startUs = start == null ? 0 : Micros.of(start);
    }

    ZoneId zone() {
        return zone;
    }

    ProblemList problems() {
        return problems;
    }

    /** Whether any time counted from a start that the file does not state. */
    boolean usedStart() {
        return usedStart;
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
        usedStart |= statedStartUs == null;
        return Objects.requireNonNullElse(statedStartUs, startUs) + Micros.ofSeconds(seconds);
    }

    /** The time of a number that can only be seconds or milliseconds since 1970. */
    static Optional<Long> unixUs(double number) {
        return Stream.of(number, number / 1000)
                .filter(seconds -> seconds > FIRST_UNIX_SECONDS && seconds < MOST_SECONDS)
                .map(Micros::ofSeconds)
                .findFirst();
    }

    NamedTable table(List<Column> columns) {
        NamedTable table = NamedTable.read(source, columns);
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
        } else if (!label.isEmpty()) {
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
        labels.sort(Comparator.comparingLong(label -> label.span().startUs()));
        return new LabelFile(format, List.copyOf(labels), List.copyOf(warnings));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
