package org.boutline.server.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a template would add to a study.
 *
 * @param labels the new ones, by the name of their layer
 * @param layers those of the labels' layers that are new
 * @param elsewhere by label, the layer that the study has it in, where the template has it in another
 * @param known how many of the template's labels the study has
 */
public record Additions(
        Map<String, List<String>> labels,
        Set<String> layers,
        Map<String, String> elsewhere,
        int known,
        List<String> placements) {
    public static Additions of(long studyId, SchemeTemplate template, List<String> placements) {
        Scheme scheme = Scheme.of(studyId);
        Map<String, List<String>> labels = new LinkedHashMap<>();
        Map<String, String> elsewhere = new LinkedHashMap<>();
        int known = 0;
        for (SchemeTemplate.TemplateLayer layer : template.layers()) {
            List<String> added = new ArrayList<>();
            for (SchemeTemplate.TemplateLabel label : layer.labels()) {
                Optional<String> home = scheme.labelNamed(label.name()).map(same -> scheme.layerOf(same.id).name);
                if (home.isEmpty()) {
                    added.add(label.name());
                } else if (home.get().equalsIgnoreCase(layer.name())) {
                    known++;
                } else {
                    elsewhere.put(label.name(), home.get());
                }
            }
            if (!added.isEmpty() || scheme.layerNamed(layer.name()).isEmpty()) {
                labels.put(layer.name(), added);
            }
        }
        List<Placement> present = Placement.list("studyId", studyId);
        return new Additions(
                labels,
                labels.keySet().stream()
                        .filter(name -> scheme.layerNamed(name).isEmpty())
                        .collect(Collectors.toSet()),
                elsewhere,
                known,
                placements.stream()
                        .distinct()
                        .filter(name -> present.stream().noneMatch(placement -> placement.name.equalsIgnoreCase(name)))
                        .toList());
    }
}
