package org.boutline.server.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.study.LabelPath;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;

/** Reads and changes a study's label scheme. */
@ApplicationScoped
@Transactional
public class Schemes {
    private static final String USES =
            "select (select count(*) from bout where label_id = any(?)) + (select count(*) from protocol_step"
                    + " where label_id = any(?)) + (select count(*) from take where label_id = any(?))";

    @Inject
    Permissions permissions;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public Scheme get(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ENTER);
        return Scheme.of(studyId);
    }

    public String freeKey(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.MANAGE);
        return new SchemeBuilder(studyId).freeKey();
    }

    public Layer addLayer(Actor actor, long studyId, String name, boolean exclusive) {
        SchemeBuilder builder = changing(actor, studyId, "Added the layer " + Texts.name(name, "layer's name"));
        refuseTaken(studyId, name, 0);
        return builder.layer(name, exclusive);
    }

    public void renameLayer(Actor actor, long layerId, String name) {
        Layer layer = Row.get(Layer.class, layerId);
        String clean = Texts.name(name, "layer's name");
        SchemeBuilder builder = changing(actor, layer.studyId, "Renamed the layer " + layer.name + " to " + clean);
        refuseTaken(layer.studyId, clean, layerId);
        layer.name = clean;
        Scheme.of(layer.studyId).labels(layer).stream()
                .filter(label -> label.uncodable)
                .forEach(label -> builder.describe(label, label.details()));
    }

    public void removeLayer(Actor actor, long layerId) {
        Layer layer = Row.get(Layer.class, layerId);
        changing(actor, layer.studyId, "Removed the layer " + layer.name);
        refuseUsed(layer.name, Scheme.of(layer.studyId).labels(layer).toArray(Label[]::new));
        sql.update("delete from layer where id = ?", layerId);
    }

    public Label addLabel(Actor actor, long layerId, LabelDetails details) {
        Layer layer = Row.get(Layer.class, layerId);
        SchemeBuilder builder = changing(actor, layer.studyId, "Added the label " + Texts.labelName(details.name()));
        Scheme scheme = builder.scheme();
        Long parent = details.parentId();
        // A name may stand under several parents. Its whole path then tells the labels apart.
        boolean namesake = parent != null
                && scheme.labelNamed(details.name().strip())
                        .filter(other -> !parent.equals(other.parentId))
                        .isPresent();
        return builder.add(
                layer,
                namesake
                        ? details.named(String.join(LabelPath.SEPARATOR, scheme.levels(details.name(), parent)))
                        : details,
                false);
    }

    public void updateLabel(Actor actor, long labelId, LabelDetails details) {
        Label label = Row.get(Label.class, labelId);
        String renamed = label.name.equals(details.name()) ? "" : ", now " + Texts.labelName(details.name());
        changing(actor, label.studyId, "Edited the label " + label.name + renamed)
                .describe(label, details);
    }

    /** Only for a label that was never used; others can be retired. */
    public void removeLabel(Actor actor, long labelId) {
        Label label = Row.get(Label.class, labelId);
        changing(actor, label.studyId, "Removed the label " + label.name);
        if (label.uncodable) {
            throw Refusal.conflict("Every layer keeps its uncodable label.");
        }
        refuseUsed(label.name, label);
        label.delete();
    }

    public Additions preview(Actor actor, long studyId, SchemeTemplate template) {
        permissions.require(actor, studyId, Right.MANAGE);
        return Additions.of(studyId, template, List.of());
    }

    /** Adds the template's layers and labels that the study lacks. */
    public void apply(Actor actor, long studyId, SchemeTemplate template) {
        template.addTo(changing(actor, studyId, "Added the labels of " + template.title()));
    }

    private SchemeBuilder changing(Actor actor, long studyId, String what) {
        permissions.require(actor, studyId, Right.MANAGE);
        audit.record(actor, studyId, Audit.Action.STUDY, what);
        return new SchemeBuilder(studyId);
    }

    private static void refuseTaken(long studyId, String name, long ownId) {
        if (Scheme.of(studyId)
                .layerNamed(name.strip())
                .filter(other -> other.id != ownId)
                .isPresent()) {
            throw new BadInputException("The study already has a layer " + name + ". Choose another name.");
        }
    }

    private void refuseUsed(String name, Label... labels) {
        var ids = Arrays.stream(labels).map(label -> label.id).toList();
        if (sql.number(USES, ids, ids, ids) > 0) {
            throw Refusal.conflict(name + " is used by labels or protocols, so it stays. Retire a label to hide it.");
        }
    }
}
