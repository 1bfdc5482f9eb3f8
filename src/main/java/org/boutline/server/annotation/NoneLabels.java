package org.boutline.server.annotation;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.core.bout.Layering;
import org.boutline.core.study.LabelSource;
import org.boutline.server.Refusal;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;

/**
 * The labels by which a consensus says that none of a multiple layer's labels holds. One is stored only when it is first
 * used, so that looking writes nothing. Until then the negated id of its layer stands for it.
 */
public final class NoneLabels {
    private NoneLabels() {}

    /** Those that the scheme does not hold yet, by the id that stands for each. */
    public static Map<Long, LabelDetails> unstored(Scheme scheme) {
        return scheme.layers().stream()
                .filter(layer -> !layer.exclusive
                        && scheme.labelNamed(Layering.noneOf(layer.name)).isEmpty())
                .collect(Collectors.toMap(layer -> -layer.id, NoneLabels::details));
    }

    /** The edit with stored labels in the place of those that stand for them. */
    static Edit resolve(Edit edit, LabelSet set) {
        return set.source != LabelSource.CONSENSUS
                ? edit
                : new Edit(
                        edit.id(),
                        edit.summary(),
                        resolve(edit.remove(), set.studyId),
                        resolve(edit.add(), set.studyId));
    }

    private static List<LabelledBout> resolve(List<LabelledBout> bouts, long studyId) {
        return bouts.stream()
                .map(bout -> bout.label() >= 0
                        ? bout
                        : new LabelledBout(
                                stored(studyId, -bout.label()).id,
                                bout.startUs(),
                                bout.endUs(),
                                bout.origin(),
                                bout.comment()))
                .toList();
    }

    private static Label stored(long studyId, long layerId) {
        Scheme scheme = Scheme.of(studyId);
        Layer layer = scheme.layer(layerId);
        if (layer.exclusive) {
            throw Refusal.notFound();
        }
        return scheme.labelNamed(Layering.noneOf(layer.name))
                .orElseGet(() -> new SchemeBuilder(studyId).add(layer, details(layer), false));
    }

    /** Retired from the start, so that annotators are never offered it. */
    private static LabelDetails details(Layer layer) {
        return new LabelDetails(
                Layering.noneOf(layer.name),
                null,
                "#c4c9d0",
                "",
                "The consensus that none of this layer's labels holds.",
                null,
                "",
                true);
    }
}
