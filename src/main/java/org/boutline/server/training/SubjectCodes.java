package org.boutline.server.training;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.setting.Snippet;
import org.boutline.server.Json;

/** Takes a subject's code out of the JSON of a run, a result or a model's task: out of its settings, notes and warnings. */
public final class SubjectCodes {
    /** An empty choice of subjects would mean all of them. */
    private static final String NOBODY = "(withdrawn)";

    /** The one list that names activities, which may be numbered as subjects are. */
    private static final String OF_ACTIVITIES = "Done by one subject alone";

    private static final Pattern LIST = Pattern.compile("(?s)(.*?: )(.*?)((?: and more)?\\.)");

    private SubjectCodes() {}

    /** The very same text if it does not name the subject. */
    public static String erase(String json, String code) {
        JsonNode tree = Json.read(json, JsonNode.class);
        JsonNode before = tree.deepCopy();
        for (JsonNode settings : tree.findValues("settings")) {
            if (settings.path("values") instanceof ObjectNode values) {
                eraseFromSettings(values, code);
            } else if (settings instanceof ObjectNode values) {
                eraseFromSettings(values, code);
            }
        }
        for (String field : List.of("notes", "warnings")) {
            if (tree.path(field) instanceof ArrayNode notes) {
                List<String> kept = notes.valueStream()
                        .flatMap(note -> without(note.asText(), code).stream())
                        .toList();
                notes.removeAll();
                kept.forEach(notes::add);
            }
        }
        return tree.equals(before) ? json : Json.write(tree);
    }

    static String erase(String json, Collection<String> codes) {
        String kept = json;
        for (String code : codes) {
            kept = erase(kept, code);
        }
        return kept;
    }

    /** Whether a note of the form "Some sentence: A, B." lists the subject. */
    static boolean lists(String note, String code) {
        return !without(note, code).equals(Optional.of(note));
    }

    /** Empty if the note lists nobody else. */
    private static Optional<String> without(String note, String code) {
        Matcher list = LIST.matcher(note);
        if (!list.matches() || note.startsWith(OF_ACTIVITIES)) {
            return Optional.of(note);
        }
        String others =
                (", " + list.group(2) + ", ").replace(", " + code + ", ", ", ").replace(": " + code + ", ", ": ");
        return others.equals(", ") || others.endsWith(": ")
                ? Optional.empty()
                : Optional.of(list.group(1) + others.substring(2, others.length() - 2) + list.group(3));
    }

    private static void eraseFromSettings(ObjectNode settings, String code) {
        List<String> chosen = new ArrayList<>(
                Settings.split(settings.path(RunSettings.SUBJECTS.key()).asText(), ','));
        if (chosen.removeIf(code::equals)) {
            settings.put(RunSettings.SUBJECTS.key(), chosen.isEmpty() ? NOBODY : String.join(",", chosen));
        }
        List<String> snippets = new ArrayList<>(
                Settings.split(settings.path(Snippet.PICKED.key()).asText(), ';'));
        if (snippets.removeIf(snippet -> snippet.startsWith(code + "@"))) {
            settings.put(Snippet.PICKED.key(), String.join(";", snippets));
        }
    }
}
