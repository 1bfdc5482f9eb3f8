package org.boutline.server.imports;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.labels.ImportedLabel;
import org.boutline.core.format.labels.LabelFile;
import org.boutline.core.format.labels.LabelFiles;
import org.boutline.core.format.labels.LabelFit;
import org.boutline.core.format.labels.LabelHints;
import org.boutline.core.format.labels.LabelQuestion;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.interview.TimeQuestions;
import org.boutline.core.time.Days;
import org.boutline.core.time.Durations;
import org.boutline.server.study.Study;

/** Reads a label file, asking what its times leave open. Nothing that moves a label in time has a proposed answer. */
final class LabelTimes {
    private static final String ROWS = "rows, samples or frames";
    private static final Map<String, Double> SECONDS_BY_UNIT =
            Map.of("seconds", 1.0, "milliseconds", 0.001, "minutes", 60.0);

    private final Importer.Source source;
    private final Interview interview;
    private final Study study;
    private final Function<List<ImportedLabel>, LabelFit> fit;
    private ZoneId zone;

    LabelTimes(Importer.Source source, Interview interview, Study study, Function<List<ImportedLabel>, LabelFit> fit) {
        this.source = source;
        this.interview = interview;
        this.study = study;
        this.fit = fit;
        zone = study.zone();
    }

    /** Nothing while a question is open. */
    Optional<LabelFile> read() {
        LabelHints columns = LabelFiles.askColumns(source.file(), source.name(), interview);
        Set<LabelQuestion> questions = LabelFiles.questions(source.file(), source.name(), columns);
        Optional<LabelHints> hints = Optional.of(columns);
        if (questions.contains(LabelQuestion.UNIT)) {
            hints = askUnit().map(columns::withSecondsPerUnit);
        }
        if (questions.contains(LabelQuestion.START)) {
            Optional<Instant> start = askStart();
            hints = hints.flatMap(given -> start.map(given::withStart));
        } else {
            zone = TimeQuestions.zone(study.zone(), interview);
        }
        if (questions.contains(LabelQuestion.HOLES)) {
            int gapSeconds = askHoles();
            hints = hints.map(given -> given.withImageGapSeconds(gapSeconds));
        }
        if (questions.contains(LabelQuestion.DATE_ORDER)) {
            hints = hints.flatMap(this::askOrder);
        }
        return hints.map(this::read);
    }

    private LabelFile read(LabelHints hints) {
        return LabelFiles.read(source.file(), source.name(), hints, zone);
    }

    private Optional<Double> askUnit() {
        return interview
                .ask(Question.choice(
                                Question.Topic.READING,
                                "unit of times",
                                "The numbers count",
                                Stream.of("seconds", "milliseconds", "minutes", ROWS)
                                        .map(Option::of)
                                        .toList())
                        .helped("This file gives its times as bare numbers.")
                        .remembered())
                .flatMap(unit -> unit.equals(ROWS) ? askRate() : Optional.ofNullable(SECONDS_BY_UNIT.get(unit)));
    }

    private Optional<Double> askRate() {
        return interview
                .ask(Question.typed(Question.Form.NUMBER, "rate", "Rows per second")
                        .helped("The first row counts as 0")
                        .remembered())
                .map(rate -> 1 / Numbers.parse(rate));
    }

    private Optional<Instant> askStart() {
        return interview
                .ask(Question.typed(Question.Form.TIME, "start", "The video or observation began at")
                        .helped("This file counts time from a start that it does not state."))
                .map(text -> {
                    try {
                        return new TimeReader(DateOrder.UNKNOWN)
                                .read(text)
                                .in(zone)
                                .toInstant();
                    } catch (DateTimeException e) {
                        throw new BadInputException("The start " + e.getMessage());
                    }
                });
    }

    private int askHoles() {
        int gapSeconds = study.settings().imageGapSeconds();
        Option close = new Option("close", "until the next, if within " + Durations.inWords(gapSeconds));
        String answer = interview.confirm(Question.choice(
                        Question.Topic.READING,
                        "holes",
                        "Each episode lasts",
                        List.of(close, new Option("leave", "until its last image")))
                .helped("The browser ends each episode at its last image, which leaves holes between them.")
                .proposing(close.value())
                .remembered());
        return answer.equals(close.value()) ? gapSeconds : 0;
    }

    private Optional<LabelHints> askOrder(LabelHints hints) {
        String evidence = Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                .map(order -> "Read " + TimeQuestions.words(order) + ", "
                        + new ProblemList()
                                .attempt(() -> describe(
                                        read(hints.withDateOrder(order)).labels()))
                                .orElse("it has problems."))
                .collect(Collectors.joining("\n"));
        return interview
                .ask(TimeQuestions.order(evidence))
                .map(DateOrder::valueOf)
                .map(hints::withDateOrder);
    }

    private String describe(List<ImportedLabel> labels) {
        String first = TimeQuestions.words(Days.of(labels.getFirst().span().startUs(), zone));
        String last = TimeQuestions.words(Days.of(labels.getLast().span().startUs(), zone));
        return "it " + (first.equals(last) ? "is on " + first : "runs from " + first + " to " + last)
                + ", with a recording for " + fit.apply(labels).meeting() + " of " + labels.size()
                + (labels.size() == 1 ? " bout." : " bouts.");
    }
}
