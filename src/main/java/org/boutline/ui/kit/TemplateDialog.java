package org.boutline.ui.kit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.boutline.server.study.Additions;

/** Says what a template will add to the study, before it does. */
public final class TemplateDialog {
    private TemplateDialog() {}

    /** @param besides what it adds apart from labels and placements, by heading */
    public static void ask(String title, Map<String, String> besides, Additions additions, Runnable add) {
        SequencedMap<String, String> facts = new LinkedHashMap<>(besides);
        additions
                .labels()
                .forEach((layer, labels) -> facts.put(
                        (additions.layers().contains(layer) ? "New layer " : "To the layer ") + layer,
                        Formats.count(labels.size(), "label")
                                + (labels.isEmpty() ? "" : ": " + String.join(", ", labels))));
        if (!additions.placements().isEmpty()) {
            facts.put("Placements", String.join(", ", additions.placements()));
        }
        FormDialog dialog = new FormDialog(title).width("44rem");
        if (facts.isEmpty()) {
            dialog.with(Parts.muted("The study has all of this template's labels."))
                    .tell();
            return;
        }
        dialog.with(Parts.muted("This adds:"), Fields.wide(Parts.facts(facts)));
        if (additions.known() > 0) {
            dialog.with(Parts.muted(
                    "The study already has " + additions.known() + " of its labels, and they stay as they are."));
        }
        if (!additions.elsewhere().isEmpty()) {
            String strays = additions.elsewhere().entrySet().stream()
                    .map(label -> label.getKey() + " (in " + label.getValue() + ")")
                    .collect(Collectors.joining(", "));
            dialog.with(Fields.wide(Parts.callout(
                    "These stay in another layer than the template's: " + strays
                            + ". A run learns one layer, so you may want to move them under Label scheme.",
                    Parts.Tone.WARNING)));
        }
        dialog.ask("Add", add);
    }
}
