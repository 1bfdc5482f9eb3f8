package org.boutline.core.summary;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.boutline.core.study.Activity;

/**
 * What a model's classes mean for the daily summaries.
 *
 * @param walking the classes in which steps are counted
 * @param sittingOrLying all other classes, transitions apart, are taken to be upright
 */
public record ClassRoles(List<String> walking, List<String> sittingOrLying) {
    private static final Pattern WALKING = anyWord("walk\\w*|\\w*stairs?|treadmill|stroll\\w*|hik(e|ing)|ambulat\\w*");
    private static final Pattern RUNNING = anyWord("run(ning)?|jog(ging)?|sprint\\w*");
    private static final Pattern STANDING = anyWord("stand(ing)?|upright");
    private static final Pattern SEATED = anyWord("sit(ting)?|seated|sedentary|lie|lying|lay(ing)?|supine|prone"
            + "|reclin\\w*|a?sleep\\w*|car|bus|train|vehicle|driving|(bi)?cycl(e|ing)|bik(e|ing)|rowing");
    private static final Pattern CHANGE = anyWord("(sit|stand|lie|lay)\\w* to (sit|stand|lie|ly|lay)\\w*|transition");

    public ClassRoles {
        walking = List.copyOf(walking);
        sittingOrLying = List.copyOf(sittingOrLying);
    }

    /** A first guess from the classes' English names, groups and states, for the user to correct. */
    public static ClassRoles guess(List<Activity> classes) {
        return new ClassRoles(names(classes, ClassRoles::isWalking), names(classes, ClassRoles::isSeated));
    }

    static boolean isTransition(Activity activity) {
        return activity.state() == null ? has(CHANGE, activity.name()) : activity.state() == Activity.State.TRANSITION;
    }

    /** Running is left out, because the stride and energy formulas hold for walking only. */
    private static boolean isWalking(Activity activity) {
        return has(WALKING, activity.name()) && !has(RUNNING, activity.name());
    }

    private static boolean isSeated(Activity activity) {
        String group = activity.group() == null ? "" : activity.group();
        boolean upright = has(STANDING, group) || has(STANDING, activity.name()) || isWalking(activity);
        return !upright && (has(SEATED, group) || has(SEATED, activity.name()));
    }

    private static List<String> names(List<Activity> classes, Predicate<Activity> role) {
        return classes.stream()
                .filter(activity -> !isTransition(activity))
                .filter(role)
                .map(Activity::name)
                .toList();
    }

    private static boolean has(Pattern words, String name) {
        return words.matcher(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|\\P{L}+", " "))
                .find();
    }

    private static Pattern anyWord(String words) {
        return Pattern.compile("\\b(" + words + ")\\b", Pattern.CASE_INSENSITIVE);
    }
}
