package org.boutline.server.workspace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.annotation.NoneLabels;
import org.boutline.server.annotation.Policy;
import org.boutline.server.annotation.Scope;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.annotation.Task;
import org.boutline.server.camera.ImageList;
import org.boutline.server.camera.Images;
import org.boutline.server.model.ModelOutputs;
import org.boutline.server.protocol.Take;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.recording.Track;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.team.Adjudication;
import org.boutline.server.team.Certification;
import org.boutline.server.team.Difference;
import org.boutline.server.training.Mistake;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.RunResults;
import org.boutline.server.training.Runs;
import org.boutline.server.workspace.Workspace.Editing;
import org.boutline.server.workspace.Workspace.Predictions;
import org.boutline.server.workspace.Workspace.Reference;
import org.jspecify.annotations.Nullable;

/** Puts a subject's workspace together. */
@ApplicationScoped
@Transactional
public class Workspaces {
    @Inject
    Policy policy;

    @Inject
    Permissions permissions;

    @Inject
    LabelSets sets;

    @Inject
    Labelling labelling;

    @Inject
    BoutStore bouts;

    @Inject
    Certification certification;

    @Inject
    Images images;

    @Inject
    ChunkStore chunks;

    @Inject
    Runs runs;

    @Inject
    RunResults results;

    @Inject
    ModelOutputs outputs;

    /** What depends on the purpose. */
    private static final class Content {
        Interval limit = Interval.ALWAYS;

        @Nullable
        LabelSet edited;

        final List<Reference> references = new ArrayList<>();
        final List<Predictions> predictions = new ArrayList<>();
        final List<Difference> differences = new ArrayList<>();
        final List<Workspace.LabelInfo> extraLabels = new ArrayList<>();
    }

    /** The subject's code, for a title. */
    public String subjectCode(Actor actor, long subjectId) {
        return policy.scope(actor, subjectId).subject().code;
    }

    public Workspace open(Actor actor, long subjectId, Purpose purpose) {
        Scope scope = policy.scope(actor, subjectId);
        Study study = Study.get(scope.subject().studyId);
        Scheme scheme = Scheme.of(study.id);
        Content content = new Content();
        switch (purpose) {
            case Purpose.Look _ -> look(scope, scheme, content);
            case Purpose.OwnLabels _ -> {
                permissions.require(actor, study.id, Right.LABEL);
                content.edited = sets.ofAccount(study.id, actor.accountId());
                suggest(scope, content);
            }
            case Purpose.OnTask(UUID task) -> onTask(scope, Row.get(Task.class, task), content);
            case Purpose.Correct(long set) -> {
                permissions.require(actor, study.id, Right.MANAGE);
                content.edited = LabelSet.get(set);
                suggest(scope, content);
            }
            case Purpose.Adjudicate _ -> adjudicate(scope, scheme, content);
            case Purpose.Errors(ResultRef result) -> errors(scope, scheme, result, content);
        }
        if (!(purpose instanceof Purpose.Look
                || purpose instanceof Purpose.Errors
                || purpose instanceof Purpose.Adjudicate)) {
            LabelSet.first(study.id, LabelSource.PROTOCOL)
                    .filter(protocol -> content.edited == null || content.edited.id != protocol.id)
                    .ifPresent(protocol -> refer(scope, protocol, protocol.name, content));
        }
        return assemble(scope, study, scheme, content);
    }

    private void look(Scope scope, Scheme scheme, Content content) {
        Subject subject = scope.subject();
        permissions.require(scope.actor(), subject.studyId, Right.ANALYSE);
        List<LabelSet> all = LabelSet.of(subject.studyId);
        SubjectLabels labels = SubjectLabels.load(bouts, scheme, all, subject.id);
        all.stream()
                .filter(set ->
                        set.source != LabelSource.DRAFT && !labels.of(set).isEmpty())
                .sorted(Comparator.comparing(set -> set.source))
                .forEach(set -> content.references.add(new Reference(set.name, labels.of(set))));
        suggest(scope, content);
        results.latestFor(subject.id)
                .filter(_ -> Consent.coversData(subject))
                .ifPresent(ref -> results.timeline(ref.run(), ref.position(), subject.id)
                        .ifPresent(timeline -> content.predictions.add(
                                new Predictions("Run " + ref.run() + " predicts", timeline.predicted()))));
    }

    private void onTask(Scope scope, Task task, Content content) {
        if (!scope.shows(task)) {
            throw Refusal.notFound();
        }
        content.limit = task.span();
        LabelSet set = LabelSet.get(task.setId);
        if (scope.worksOn(task)) {
            content.edited = set;
        } else {
            refer(scope, set, set.name, content);
        }
        if (task.referenceSetId != null && task.state.isFinished()) {
            LabelSet reference = LabelSet.get(task.referenceSetId);
            List<Interval> shown = Intervals.intersect(scope.readable(reference), List.of(task.span()));
            if (!shown.isEmpty()) {
                refer(scope, reference, "Reference", content);
                content.differences.addAll(certification.mark(task, shown).differences());
            }
        }
        if (task.suggestions) {
            suggest(scope, content);
        }
    }

    private void adjudicate(Scope scope, Scheme scheme, Content content) {
        Subject subject = scope.subject();
        permissions.require(scope.actor(), subject.studyId, Right.MANAGE);
        content.edited = sets.consensus(subject.studyId);
        SubjectLabels labels = SubjectLabels.load(bouts, scheme, LabelSet.of(subject.studyId), subject.id);
        labels.finishedWork().forEach((set, work) -> content.references.add(new Reference(set.name, work)));
        content.differences.addAll(Adjudication.differences(labels));
        NoneLabels.unstored(scheme)
                .forEach((id, none) -> content.extraLabels.add(new Workspace.LabelInfo(
                        id, -id, null, none.name(), none.colour(), "", none.definition(), true)));
    }

    /** A run's classes need not be labels, so its truth is shown with labels made up for the purpose. */
    private void errors(Scope scope, Scheme scheme, ResultRef ref, Content content) {
        runs.finished(scope.actor(), ref.run());
        Consent.requireForData(scope.subject());
        RunResults.Timeline timeline =
                results.timeline(ref.run(), ref.position(), scope.subject().id).orElseThrow(Refusal::notFound);
        List<String> classes = results.header(ref.run(), ref.position()).classes();
        long layer = classes.stream()
                .flatMap(name -> scheme.labelNamed(name).stream())
                .map(label -> label.layerId)
                .findFirst()
                .orElse(scheme.layers().getFirst().id);
        Map<String, Long> ids = new HashMap<>();
        for (String name : classes) {
            ids.put(name, scheme.labelNamed(name).map(label -> label.id).orElseGet(() -> {
                long id = -1L - content.extraLabels.size();
                String colour = SchemeBuilder.colour(scheme.labels().size() + content.extraLabels.size());
                content.extraLabels.add(
                        new Workspace.LabelInfo(id, layer, null, name, colour, "", "A class of this run.", false));
                return id;
            }));
        }
        content.references.add(new Reference(
                "Truth",
                timeline.truth().stream()
                        .map(bout -> new LabelledBout(
                                ids.getOrDefault(bout.activity(), 0L), bout.span(), LabelledBout.Origin.IMPORT))
                        .toList()));
        content.predictions.add(new Predictions("Predicted", timeline.predicted()));
        Mistake.of(timeline)
                .forEach(mistake -> content.differences.add(new Difference(
                        layer, mistake.span().startUs(), mistake.span().endUs())));
    }

    private void refer(Scope scope, LabelSet set, String name, Content content) {
        content.references.add(
                new Reference(name, LabelledBout.within(labelling.bouts(scope, set), List.of(content.limit))));
    }

    private void suggest(Scope scope, Content content) {
        List<Interval> allowed = Intervals.intersect(scope.suggested(), List.of(content.limit));
        List<PredictedBout> shown = outputs.bouts(scope.subject()).stream()
                .flatMap(bout -> Intervals.within(allowed, bout.span()).stream().map(bout::within))
                .toList();
        if (!shown.isEmpty()) {
            content.predictions.add(new Predictions("Model suggests", shown));
        }
    }

    private Workspace assemble(Scope scope, Study study, Scheme scheme, Content content) {
        Subject subject = scope.subject();
        List<Interval> visible = Intervals.intersect(scope.visible(), List.of(content.limit));
        List<Workspace.TrackInfo> tracks = Track.of(RecordingUse.ofSubject(subject.id), chunks).stream()
                .map(track -> describe(track, scope.visible(), visible))
                .filter(track -> !track.recorded().isEmpty())
                // Motion comes first, and each gyroscope stays below its own acceleration.
                .sorted(Comparator.comparing(track -> track.kind().isMotion() ? SignalKind.ACCELERATION : track.kind()))
                .toList();
        ImageList pictures = images.released(subject, visible);
        LabelSet edited = content.edited;
        List<LabelledBout> own = edited == null ? List.of() : labelling.bouts(scope, edited);
        Interval span = Stream.of(
                        tracks.stream().flatMap(track -> track.recorded().stream()),
                        Arrays.stream(pictures.timesUs()).mapToObj(us -> new Interval(us, us + Micros.SECOND)),
                        own.stream().map(LabelledBout::span),
                        content.references.stream()
                                .flatMap(set -> set.bouts().stream().map(LabelledBout::span)))
                .flatMap(Function.identity())
                .reduce(Interval::hull)
                .map(all -> content.limit.equals(Interval.ALWAYS) ? all : content.limit)
                .orElse(new Interval(0, 0));
        return new Workspace(
                scope.actor().accountId(),
                subject.id,
                study.timeZone,
                span,
                study.settings().imageGapSeconds() * Micros.SECOND,
                scheme.layers().stream()
                        .map(layer -> new Workspace.LayerInfo(layer.id, layer.name, layer.exclusive))
                        .toList(),
                Stream.concat(scheme.labels().stream().map(Workspace.LabelInfo::of), content.extraLabels.stream())
                        .toList(),
                tracks,
                pictures,
                edited == null
                        ? null
                        : new Editing(
                                edited.id,
                                edited.belongsTo(scope.actor().accountId()) ? "My labels" : edited.name,
                                Intervals.intersect(scope.editable(edited), List.of(span)),
                                own),
                content.references,
                content.predictions,
                Take.syncTaps(subject.id).stream().filter(span::contains).toList(),
                content.differences);
    }

    private static Workspace.TrackInfo describe(Track track, List<Interval> allowed, List<Interval> shown) {
        StoredSignal signal = track.signal();
        String name = signal.kind() == SignalKind.ACCELERATION
                ? track.placement()
                : RecordingKind.of(signal.kind()).title() + ", " + track.placement();
        return new Workspace.TrackInfo(
                track.placementId(),
                name,
                signal.kind(),
                signal.rateHz(),
                Tiles.version(track, allowed),
                Intervals.intersect(signal.recorded(), shown),
                Intervals.intersect(signal.nonWear(), shown),
                Intervals.intersect(signal.filled(), shown));
    }
}
