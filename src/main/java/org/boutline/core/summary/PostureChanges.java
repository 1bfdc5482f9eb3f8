package org.boutline.core.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Micros;

/** Finds when a subject got up or sat down. */
final class PostureChanges {
    /** After a longer gap nobody knows what happened in between. */
    private static final long LONGEST_GAP_US = Micros.MINUTE;

    private PostureChanges() {}

    /** The start of each bout whose posture differs from the last one. The bouts are in time order. */
    static List<Long> timesUs(List<Bout> bouts, List<Activity> classes, ClassRoles roles) {
        Set<String> passedOver = classes.stream()
                .filter(ClassRoles::isTransition)
                .map(Activity::name)
                .collect(Collectors.toSet());
        List<Long> changesUs = new ArrayList<>();
        boolean known = false;
        boolean wasSeated = false;
        long reachedUs = Long.MIN_VALUE;
        for (Bout bout : bouts) {
            known &= bout.startUs() <= reachedUs + LONGEST_GAP_US;
            reachedUs = bout.endUs();
            boolean seated = roles.sittingOrLying().contains(bout.activity());
            if (seated || !passedOver.contains(bout.activity())) {
                if (known && seated != wasSeated) {
                    changesUs.add(bout.startUs());
                }
                known = true;
                wasSeated = seated;
            }
        }
        return changesUs;
    }
}
