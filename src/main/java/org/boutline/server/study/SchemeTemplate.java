package org.boutline.server.study;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import org.boutline.core.study.Activity;
import org.boutline.server.Json;
import org.jspecify.annotations.Nullable;

/** A published study's label set, to start a scheme from. */
public record SchemeTemplate(String id, String title, List<TemplateLayer> layers) {
    public static final List<SchemeTemplate> ALL =
            Json.resource("/templates/schemes.json", new TypeReference<List<SchemeTemplate>>() {});

    public record TemplateLayer(String name, boolean exclusive, List<TemplateLabel> labels) {}

    public record TemplateLabel(
            String name,
            Activity.@Nullable State state,
            @Nullable String group,
            String definition) {}

    public static SchemeTemplate byId(String id) {
        return ALL.stream()
                .filter(template -> template.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    public void addTo(SchemeBuilder builder) {
        for (TemplateLayer layer : layers) {
            builder.layer(layer.name, layer.exclusive);
            for (TemplateLabel label : layer.labels) {
                builder.label(new Activity(label.name, layer.name, label.state, label.group), label.definition);
            }
        }
    }
}
