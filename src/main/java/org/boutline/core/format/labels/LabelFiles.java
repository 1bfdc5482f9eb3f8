package org.boutline.core.format.labels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.TimeQuestions;
import org.jspecify.annotations.Nullable;

/** Reads label files of any known tool. Bad files throw {@link BadInputException} with every problem. */
public final class LabelFiles {
    /** The first that recognises a file reads it, so the more particular come first. */
    private static final List<LabelFormat> FORMATS = List.of(
            new ElanFormat(),
            new LabelStudioFormat(),
            new BorisEventsFormat(),
            new BorisAggregatedFormat(),
            new SignalignerFormat(),
            new OxfordBrowserFormat(),
            new LabelTableFormat());

    private static final int HEAD_BYTES = 1 << 16;

    private record Reading(String format, LabelOutput out) {}

    private LabelFiles() {}

    /** Whether the file's times count from a start, such as that of a video, which only the user knows. */
    public static boolean needsStart(Path file, String displayName) {
        return questions(file, displayName).contains(LabelQuestion.START);
    }

    public static Set<LabelQuestion> questions(Path file, String displayName) {
        return questions(file, displayName, LabelHints.NONE);
    }

    public static Set<LabelQuestion> questions(Path file, String displayName, LabelHints hints) {
        return run(file, displayName, ZoneOffset.UTC, hints).out().questions();
    }

    /** Lets the owner of a plain table say what its columns hold. Other tools' files have fixed ones. */
    public static LabelHints askColumns(Path file, String displayName, Interview interview) {
        String format;
        try (Source source = Source.of(file, displayName)) {
            format = formatOf(source).id();
        }
        if (!format.equals(LabelTableFormat.ID)) {
            interview.recall(format);
            interview.note("It is read in the format " + format + ".");
            return LabelHints.NONE;
        }
        ColumnQuestions.Choice choice = ColumnQuestions.read(file, displayName, LabelTableFormat.MEANINGS, interview);
        TimeQuestions.noteProven(choice.table(), interview);
        return LabelHints.NONE.withColumns(choice.places());
    }

    /**
     * Places the file's labels on the study's timeline, for a caller who knows that any bare numbers in it are seconds.
     *
     * @param zone of times that have no offset
     * @param start the zero of relative times; ignored unless {@link #needsStart}
     */
    public static LabelFile read(Path file, String displayName, ZoneId zone, @Nullable Instant start) {
        return read(file, displayName, LabelHints.NONE.withStart(start).withSecondsPerUnit(1), zone);
    }

    /**
     * Places the file's labels on the study's timeline, or refuses if one of its {@link #questions} has no answer.
     *
     * @param zone of times that have no offset
     */
    public static LabelFile read(Path file, String displayName, LabelHints hints, ZoneId zone) {
        Reading reading = run(file, displayName, zone, hints);
        Set<LabelQuestion> questions = reading.out().questions();
        if (hints.secondsPerUnit() == null && questions.contains(LabelQuestion.UNIT)) {
            throw new BadInputException(Problem.inFile(
                    displayName,
                    "Its times are bare numbers. Say what they count: seconds, milliseconds, or rows at some rate."));
        }
        if (hints.start() == null && questions.contains(LabelQuestion.START)) {
            throw new BadInputException(Problem.inFile(
                    displayName,
                    "Its times count from the start of a video or recording. Give the date and time of that start."));
        }
        return reading.out().finish(reading.format());
    }

    private static Reading run(Path file, String displayName, ZoneId zone, LabelHints hints) {
        try (Source source = Source.of(file, displayName)) {
            LabelFormat format = formatOf(source);
            LabelOutput out = new LabelOutput(source, zone, hints);
            format.read(source, out);
            return new Reading(format.id(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static LabelFormat formatOf(Source source) {
        byte[] bytes = source.head(HEAD_BYTES);
        String text = Encoding.detect(bytes).decode(bytes).stripLeading();
        List<Row> head = text.matches("(?s)[<\\[{].*") ? List.of() : head(source);
        return FORMATS.stream()
                .filter(each -> each.recognises(text, head))
                .findFirst()
                .orElseThrow(() -> source.refusal("This is not a label file that Boutline reads. Give a table with "
                        + "start, end and activity, or an export of ELAN, BORIS, Label Studio, Signaligner "
                        + "or the Oxford camera browser."));
    }

    private static List<Row> head(Source source) {
        try (Table table = Table.open(
                source,
                List.of(
                        head -> FORMATS.stream()
                                .anyMatch(format -> format instanceof TableFormat tabular && tabular.hasHeaderIn(head)),
                        head -> !head.isEmpty()))) {
            return table.head();
        }
    }
}
