package org.boutline.server.dashboard;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.boutline.core.time.Durations;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.model.StudyModel;
import org.boutline.server.recording.GyroscopeFiles;
import org.boutline.server.recording.ReadSignal;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Recordings;
import org.boutline.server.training.RunSignals;

/** What in a study rests on a recording, and so what deleting it would mean. */
@ApplicationScoped
@Transactional
public class RecordingUsage {
    @Inject
    Recordings recordings;

    @Inject
    BoutStore bouts;

    @Inject
    RunSignals runSignals;

    /** Each signal that was read for the recording, the earliest first, with the ids of the runs that used it. */
    public SequencedMap<ReadSignal, List<Long>> runsByReading(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.ANALYSE);
        SequencedMap<ReadSignal, List<Long>> runs = new LinkedHashMap<>();
        ReadSignal.of(recordingId)
                .forEach(signal -> runs.put(signal, runSignals.runsUsing(recording.studyId, signal.id)));
        return runs;
    }

    /** In sentences, for whoever is about to delete it. */
    public List<String> ifDeleted(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        List<String> consequences = new ArrayList<>(List.of(ofFile(recording)));
        if (recording.subjectId != null) {
            consequences.addAll(ofLabelling(recording, recording.subjectId));
        }
        GyroscopeFiles.followersOf(recording)
                .forEach(follower -> consequences.add(
                        "The gyroscope in " + follower.shortName() + " stays, without its acceleration."));
        List<Long> runs = runsByReading(actor, recordingId).values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
        if (!runs.isEmpty()) {
            consequences.add(ofRuns(runs));
        }
        StudyModel.of(recording.studyId).ifPresent(model -> consequences.addAll(ofModel(model, recording, runs)));
        return consequences;
    }

    private static String ofFile(Recording recording) {
        long others = Recording.count("file = ?1 and id <> ?2", recording.original(), recording.id);
        return others == 0
                ? "The original file and all that was read from it are erased. Nobody can bring them back."
                : "Its samples and corrections are erased. The original file stays, since "
                        + (others == 1 ? "another recording comes" : others + " other recordings come") + " of it.";
    }

    private List<String> ofLabelling(Recording recording, long subjectId) {
        List<Interval> labelled = Intervals.intersect(
                bouts.currentOfSubject(subjectId).values().stream()
                        .flatMap(List::stream)
                        .map(LabelledBout::span)
                        .toList(),
                List.of(recording.span()));
        List<Interval> bare = Intervals.subtract(
                labelled,
                Recording.usable(subjectId).stream()
                        .filter(other -> other.id != recording.id && !other.isCamera())
                        .map(Recording::span)
                        .toList());
        List<String> found = new ArrayList<>();
        found.add(
                labelled.isEmpty()
                        ? "None of its time is labelled."
                        : inWords(labelled) + " of its time is labelled. The labels stay"
                                + (bare.isEmpty()
                                        ? ", and other recordings cover all of them."
                                        : ", but " + inWords(bare) + " of them will have no signal."));
        long open = Task.ofSubject(subjectId).stream()
                .filter(task -> !task.state.isFinished() && task.state != TaskState.WITHDRAWN)
                .filter(task -> task.span().overlaps(recording.span()))
                .count();
        if (open > 0) {
            found.add((open == 1 ? "1 unfinished task" : open + " unfinished tasks") + " will no longer show it.");
        }
        return found;
    }

    private static String ofRuns(List<Long> runs) {
        String numbers = runs.stream().map(Object::toString).collect(Collectors.joining(", "));
        return runs.size() == 1
                ? "Run " + numbers + " used it. A finished report stays, but the run cannot be finished, repeated"
                        + " or made the study's model."
                : "Runs " + numbers + " used it. Finished reports stay, but the runs cannot be finished, repeated"
                        + " or made the study's model.";
    }

    private static List<String> ofModel(StudyModel model, Recording recording, List<Long> runs) {
        List<String> found = new ArrayList<>();
        if (model.card().run().filter(runs::contains).isPresent()) {
            found.add("The study's model comes of such a run, and keeps what it learnt"
                    + (model.card().keepsSignal() ? ", pieces of signal included," : "")
                    + " until you replace it.");
        }
        if (recording.isUsable()) {
            found.add("The subject's predictions and daily summaries are withheld until the model is applied again.");
        }
        return found;
    }

    private static String inWords(List<Interval> spans) {
        return Durations.inWords(Micros.toSeconds(Intervals.totalUs(spans)));
    }
}
