package org.boutline.server.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.export.CsvWriter;
import org.boutline.core.study.LabelPath;
import org.boutline.server.Download;
import org.boutline.server.access.Actor;
import org.boutline.server.study.Label;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Schemes;
import org.boutline.server.study.Study;
import org.jspecify.annotations.Nullable;

/** A study's label scheme as a file that can be imported again. */
@ApplicationScoped
@Transactional
public class SchemeExports {
    static final List<String> HEADER = List.of(
            "activity",
            "layer",
            "state",
            "group",
            "multiple",
            "parent",
            "colour",
            "hotkey",
            "definition",
            "retired",
            "code",
            "met");

    @Inject
    Schemes schemes;

    /** With all that is known of each label. */
    public Download table(Actor actor, long studyId) {
        Scheme scheme = schemes.get(actor, studyId);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter csv = new CsvWriter(bytes)) {
            csv.row(HEADER);
            scheme.labels().forEach(label -> csv.row(row(label, scheme)));
        }
        return Download.ofText(Study.get(studyId).name + " scheme.csv", Download.CSV, bytes.toString(UTF_8));
    }

    /** The labels on offer, of all layers, as the Oxford camera browser takes them. */
    public Download paths(Actor actor, long studyId) {
        Scheme scheme = schemes.get(actor, studyId);
        String lines = scheme.labels().stream()
                .filter(label -> !label.uncodable && !label.retired)
                .map(label ->
                        label.parentId == null ? label.name : String.join(LabelPath.SEPARATOR, scheme.levels(label)))
                .map(path -> CsvWriter.guarded(path) + "\n")
                .collect(Collectors.joining());
        return Download.ofText(Study.get(studyId).name + " scheme.txt", "text/plain; charset=utf-8", lines);
    }

    static List<@Nullable Object> row(Label label, Scheme scheme) {
        Layer layer = scheme.layer(label.layerId);
        return Arrays.asList(
                label.name,
                layer.name,
                label.state == null ? "" : label.state.id(),
                label.groupName,
                layer.exclusive ? "no" : "yes",
                label.parentId == null ? "" : scheme.label(label.parentId).name,
                label.colour,
                label.hotkey,
                label.definition,
                label.retired ? "yes" : "no",
                label.code,
                label.met);
    }
}
