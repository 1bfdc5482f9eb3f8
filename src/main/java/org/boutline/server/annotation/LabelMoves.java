package org.boutline.server.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.bout.Layering;
import org.boutline.core.time.TimeWords;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.study.Label;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Moves a label to another layer. Its bouts follow, since they name only the label. */
@ApplicationScoped
@Transactional
public class LabelMoves {
    @Inject
    Permissions permissions;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public void move(Actor actor, long labelId, long layerId) {
        Label label = Row.get(Label.class, labelId);
        permissions.require(actor, label.studyId, Right.MANAGE);
        bouts.lockAll(label.studyId);
        Scheme scheme = Scheme.of(label.studyId);
        Layer from = scheme.layerOf(labelId);
        Layer to = scheme.layer(layerId);
        obstacle(label, to, scheme).ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
        shift(label, to, scheme);
        audit.record(
                actor,
                label.studyId,
                Audit.Action.STUDY,
                "Moved the label " + label.name + " from the layer " + from.name + " to " + to.name);
    }

    /** Why the label cannot go there; nothing if it can. */
    public Optional<String> obstacle(Label label, Layer to, Scheme scheme) {
        if (label.uncodable || label.name.equals(Layering.noneOf(scheme.layer(label.layerId).name))) {
            return Optional.of("Every layer keeps its label " + label.name + ".");
        }
        List<Long> moving = family(label, scheme).map(each -> each.id).toList();
        List<Long> rivals = Stream.concat(
                        moving.stream(), scheme.labels(to).stream().map(each -> each.id))
                .toList();
        if (!to.exclusive) {
            return Optional.empty();
        }
        return sql.first(
                """
                select a.subject_id, a.set_id, greatest(a.start_us, b.start_us), a.label_id, b.label_id
                from bout a join bout b using (subject_id, set_id)
                where a.label_id = any(?) and b.label_id = any(?) and a.label_id <> b.label_id
                  and a.removed_in is null and b.removed_in is null and a.start_us < b.end_us and b.start_us < a.end_us
                limit 1""",
                row -> scheme.label(row.getLong(4)).name + " and " + scheme.label(row.getLong(5)).name
                        + " both hold for " + Subject.get(row.getLong(1)).code + " at "
                        + TimeWords.words(
                                row.getLong(3), Study.get(label.studyId).zone()) + " in the set "
                        + LabelSet.get(row.getLong(2)).name + ", and the layer " + to.name
                        + " allows one label at a time. Correct those bouts first.",
                moving,
                rivals);
    }

    /** With the labels under it, for a caller who holds the subjects' locks and has found no {@link #obstacle}. */
    public void shift(Label label, Layer to, Scheme scheme) {
        if (label.layerId != to.id) {
            family(label, scheme).toList().forEach(each -> each.layerId = to.id);
            label.parentId = null;
        }
    }

    private static Stream<Label> family(Label label, Scheme scheme) {
        return Stream.concat(
                Stream.of(label),
                scheme.labels().stream()
                        .filter(child -> Objects.equals(child.parentId, label.id))
                        .flatMap(child -> family(child, scheme)));
    }
}
