package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.bout.Layering;
import org.boutline.core.bout.SetComparison;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;

/** Settles annotators' disagreements in a consensus set. Their own sets are never touched. */
@ApplicationScoped
@Transactional
public class Adjudication {
    @Inject
    Subjects subjects;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    /** Copies into the consensus all that two or more annotators agree on, wherever it has no label yet. */
    public void mergeAgreed(Actor actor, long subjectId) {
        Subject subject = subjects.get(actor, subjectId, Right.MANAGE);
        LabelSet consensus = sets.consensus(subject.studyId);
        bouts.lock(consensus.id, subjectId);
        addNoneLabels(subject.studyId);
        Scheme scheme = Scheme.of(subject.studyId);
        SubjectLabels labels = SubjectLabels.load(bouts, scheme, LabelSet.of(subject.studyId), subjectId);
        List<LabelledBout> agreed = new ArrayList<>();
        compare(labels, scheme).forEach((layer, comparison) -> {
            List<Interval> open = Intervals.subtract(comparison.shared(), settled(labels.of(consensus), scheme, layer));
            for (Bout bout : Bouts.clip(comparison.agreed(), open)) {
                if (!bout.activity().equals(Layering.noneOf(layer.name))) {
                    agreed.add(new LabelledBout(
                            scheme.labelNamed(bout.activity()).orElseThrow().id,
                            bout.span(),
                            LabelledBout.Origin.AGREEMENT));
                }
            }
        });
        if (!agreed.isEmpty()) {
            bouts.apply(
                    actor, consensus.id, subjectId, Edit.adding("Merged what the annotators agree on", agreed), scheme);
            audit.record(actor, subject.studyId, Audit.Action.LABELS, "Merged agreed labels of " + subject.code);
        }
    }

    /** Every disagreement, settled or not. */
    public static List<Difference> differences(SubjectLabels labels, Scheme scheme) {
        return compare(labels, scheme).entrySet().stream()
                .flatMap(entry -> Difference.of(entry.getKey(), entry.getValue().disputed()))
                .toList();
    }

    /** The disagreements that the consensus has no label for. */
    public static List<Interval> unsettled(SubjectLabels labels, Scheme scheme) {
        List<LabelledBout> consensus = labels.of(LabelSource.CONSENSUS);
        return compare(labels, scheme).entrySet().stream()
                .flatMap(entry ->
                        Intervals.subtract(entry.getValue().disputed(), settled(consensus, scheme, entry.getKey()))
                                .stream())
                .toList();
    }

    private static Map<Layer, SetComparison> compare(SubjectLabels labels, Scheme scheme) {
        Map<Layer, SetComparison> byLayer = new LinkedHashMap<>();
        List<List<Bout>> work = labels.finishedWork().values().stream()
                .map(set -> LabelledBout.named(set, scheme))
                .toList();
        if (work.size() > 1) {
            SetComparison.of(work, scheme.layering())
                    .forEach((layer, comparison) ->
                            byLayer.put(scheme.layerNamed(layer).orElseThrow(), comparison));
        }
        return byLayer;
    }

    private static List<Interval> settled(List<LabelledBout> consensus, Scheme scheme, Layer layer) {
        return consensus.stream()
                .filter(bout -> scheme.label(bout.label()).layerId == layer.id)
                .map(LabelledBout::span)
                .toList();
    }

    /** They are retired from the start, so that annotators are never offered them. */
    private static void addNoneLabels(long studyId) {
        Scheme scheme = Scheme.of(studyId);
        for (Layer layer : scheme.layers()) {
            String name = Layering.noneOf(layer.name);
            if (!layer.exclusive && scheme.labelNamed(name).isEmpty()) {
                String definition = "The consensus that none of this layer's labels holds.";
                new SchemeBuilder(studyId)
                        .add(layer, new LabelDetails(name, null, "#c4c9d0", "", definition, null, "", true), false);
            }
        }
    }
}
