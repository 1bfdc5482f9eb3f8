package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.core.time.Micros;
import org.boutline.server.team.TaskProgress;
import org.boutline.server.team.Tasks;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;

/** Each annotator's working time and pace. */
final class PaceTable {
    /** Less work than this says nothing of a pace. */
    private static final int LEAST_SECONDS = 60;

    private PaceTable() {}

    /** Tasks without a working time, such as those labelled through the API, count for nothing here. */
    static Component of(List<Tasks.Entry> tasks, Function<Tasks.Entry, TaskProgress.Progress> progressOf) {
        Map<String, TaskProgress.Progress> byAnnotator = tasks.stream()
                .filter(entry -> progressOf.apply(entry).workSeconds() > 0)
                .collect(Collectors.toMap(
                        Tasks.Entry::annotator, progressOf, TaskProgress.Progress::plus, TreeMap::new));
        Component card = Parts.card(
                "Working time and pace",
                Listing.of(List.copyOf(byAnnotator.entrySet()))
                        .text("Annotator", Map.Entry::getKey)
                        .text(
                                "Working time",
                                line -> Formats.duration(line.getValue().workSeconds()))
                        .text(
                                "Labelled",
                                line -> Formats.duration(
                                        Micros.toSeconds(line.getValue().labelledUs())))
                        .text("Bouts", line -> Integer.toString(line.getValue().bouts()))
                        .text(
                                "Hours labelled an hour",
                                line -> pace(line.getValue().labelledUs() / (double) Micros.HOUR, line.getValue()))
                        .text("Bouts an hour", line -> pace(line.getValue().bouts(), line.getValue())),
                Parts.muted("Time counts while a task is open and in use. A pause of over two minutes is left out."));
        card.setVisible(!byAnnotator.isEmpty());
        return card;
    }

    private static String pace(double amount, TaskProgress.Progress progress) {
        return progress.workSeconds() < LEAST_SECONDS
                ? Formats.NONE
                : Formats.number(3_600 * amount / progress.workSeconds(), 1);
    }
}
