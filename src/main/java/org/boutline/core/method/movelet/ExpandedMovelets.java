package org.boutline.core.method.movelet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Example;
import org.boutline.core.method.Task;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;

/** Expanded movelets (He et al. 2013, section 3.1). */
public final class ExpandedMovelets extends MoveletMethod {
    private static final Setting WEIGHTS = Setting.text(
            "weights",
            "Weights of placements",
            "How much each placement counts, such as \"hip: 2, wrist: 1\". A placement that is not named counts 1.",
            Setting.Type.TEXT,
            "");

    @Override
    public String id() {
        return "movelets-expanded";
    }

    @Override
    public String title() {
        return "Movelets, placements together";
    }

    @Override
    public String description() {
        return "Matches movelets at all placements at once, by a weighted sum of their distances. It is"
                + " strong when the sensors stay in place.";
    }

    @Override
    List<Setting> ownSettings() {
        return List.of(WEIGHTS);
    }

    @Override
    public void check(Task task, List<Example> examples) {
        if (Arrays.stream(Vectors.toDoubles(weights(task))).sum() == 0) {
            throw new BadInputException("Every chosen placement has the weight 0. Give at least one a weight above 0.");
        }
    }

    @Override
    Fusion fusion(Task task, Dictionary dictionary) {
        return new Fusion.Expanded(Vectors.normalise(weights(task)));
    }

    private static float[] weights(Task task) {
        Map<String, Double> given = new HashMap<>();
        for (String part : task.settings().list(WEIGHTS)) {
            List<String> pair = Settings.split(part, ':');
            if (pair.size() != 2
                    || !task.ratesHz().containsKey(pair.getFirst())
                    || !pair.getLast().matches("\\d{1,6}(\\.\\d+)?")) {
                throw new BadInputException(
                        "The weight \"%s\" cannot be read. Write a placement and a number, like \"%s: 2\"."
                                .formatted(part, task.accelerometers().getFirst()));
            }
            given.put(pair.getFirst(), Double.valueOf(pair.getLast()));
        }
        List<String> placements = task.accelerometers();
        return Vectors.of(placements.size(), i -> given.getOrDefault(placements.get(i), 1.0));
    }
}
