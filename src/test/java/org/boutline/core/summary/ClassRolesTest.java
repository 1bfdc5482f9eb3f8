package org.boutline.core.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.study.Activity;
import org.junit.jupiter.api.Test;

class ClassRolesTest {
    @Test
    void guessesFromNamesGroupsAndStates() {
        List<Activity> classes = new ArrayList<>(Stream.of(
                        "normalWalk",
                        "upstairs",
                        "treadmill-flat",
                        "treadmill running",
                        "SITTING",
                        "lying_back",
                        "car",
                        "carrying",
                        "standing on bus",
                        "sit-to-stand",
                        "visiting")
                .map(Activity::new)
                .toList());
        classes.add(new Activity("writing", "activity", Activity.State.STATIC, "sitting"));
        classes.add(new Activity("getting into bed", "activity", Activity.State.TRANSITION, "lying"));

        assertThat(ClassRoles.guess(classes))
                .isEqualTo(new ClassRoles(
                        List.of("normalWalk", "upstairs", "treadmill-flat"),
                        List.of("SITTING", "lying_back", "car", "writing")));
    }
}
