package org.boutline.server.team;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boutline.core.time.Days;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.protocol.Visit;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Subject;

/** A stretch of one subject's time that can become a task. */
record Piece(Subject subject, String title, Interval span) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

    /** The subject's recorded time that is in no task yet. */
    static Stream<Piece> of(Subject subject, TaskPlanner.Cut cut, ZoneId zone) {
        List<Interval> assigned = Task.ofSubject(subject.id).stream()
                .filter(task -> !task.isTrial() && task.state != TaskState.WITHDRAWN)
                .map(Task::span)
                .toList();
        List<Interval> recorded = Intervals.union(
                Recording.usable(subject.id).stream().map(Recording::span).toList());
        List<Piece> frames = new ArrayList<>();
        if (cut == TaskPlanner.Cut.VISIT) {
            List<Interval> earlier = new ArrayList<>();
            for (Visit visit : Visit.ofSubject(subject.id)) {
                String title = visit.kind + " visit, "
                        + DAY.format(Micros.toInstant(visit.startUs).atZone(zone));
                Intervals.subtract(List.of(visit.span()), earlier)
                        .forEach(span -> frames.add(new Piece(subject, title, span)));
                earlier.add(visit.span());
            }
        } else {
            Days.covering(recorded, zone).forEach((day, span) -> frames.add(new Piece(subject, DAY.format(day), span)));
        }
        return frames.stream()
                .flatMap(frame -> Intervals.subtract(List.of(frame.span()), assigned).stream()
                        .flatMap(free -> Intervals.within(recorded, free).stream().reduce(Interval::hull).stream())
                        .filter(span -> span.lengthUs() >= Micros.SECOND)
                        .map(span -> new Piece(subject, frame.title(), span)));
    }

    TaskPlanner.Line line(String fate) {
        return new TaskPlanner.Line(subject.code, title, span, fate);
    }
}
