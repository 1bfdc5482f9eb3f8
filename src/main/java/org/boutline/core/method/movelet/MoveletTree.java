package org.boutline.core.method.movelet;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Example;
import org.boutline.core.method.Task;
import org.boutline.core.method.setting.Setting;

/** The movelets decision tree (He et al. 2013, section 3.1). */
public final class MoveletTree extends MoveletMethod {
    private static final Setting GROUP_PLACEMENT = Setting.text(
            "groupPlacement",
            "Placement for the group",
            "The placement that picks the group, best one on the trunk. Leave empty for the first of the set.",
            Setting.Type.PLACEMENT,
            "");
    private static final Setting ACTIVITY_PLACEMENT = Setting.text(
            "activityPlacement",
            "Placement for the activity",
            "The placement that picks the activity within the group. Leave empty for the last of the set.",
            Setting.Type.PLACEMENT,
            "");

    @Override
    public String id() {
        return "movelets-tree";
    }

    @Override
    public String title() {
        return "Movelets, group then activity";
    }

    @Override
    public String description() {
        return "One placement picks a group of activities, such as lying, sitting or upright, and another"
                + " picks the activity within it. A mistake in the group cannot be mended. An activity that has"
                + " no group is a group of its own.";
    }

    @Override
    List<Setting> ownSettings() {
        return List.of(GROUP_PLACEMENT, ACTIVITY_PLACEMENT);
    }

    @Override
    public void check(Task task, List<Example> examples) {
        if (task.classes().stream().allMatch(activity -> activity.group() == null)) {
            throw new BadInputException(
                    "The method movelets-tree needs groups, and no activity has one. Give the activities a group, or choose another movelet method.");
        }
        for (String placement : placements(task)) {
            if (!task.accelerometers().contains(placement)) {
                throw new BadInputException(
                        "The tree's placement \"%s\" is not in the set %s. Choose sets that include it, or leave the setting empty."
                                .formatted(placement, String.join("+", task.placements())));
            }
        }
    }

    @Override
    List<String> placements(Task task) {
        String group = task.settings().text(GROUP_PLACEMENT);
        String activity = task.settings().text(ACTIVITY_PLACEMENT);
        return Stream.of(
                        group.isEmpty() ? task.accelerometers().getFirst() : group,
                        activity.isEmpty() ? task.accelerometers().getLast() : activity)
                .distinct()
                .toList();
    }

    @Override
    Fusion fusion(Task task, Dictionary dictionary) {
        List<String> groups = task.classes().stream()
                .map(activity -> Objects.requireNonNullElse(activity.group(), activity.name()))
                .toList();
        return new Fusion.Grouped(
                groups,
                Arrays.stream(dictionary.labels())
                        .filter(label -> label >= 0)
                        .mapToObj(groups::get)
                        .distinct()
                        .toList());
    }
}
