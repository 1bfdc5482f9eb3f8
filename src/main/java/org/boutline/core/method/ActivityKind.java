package org.boutline.core.method;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.core.study.Activity;

/** The everyday activities that papers merge into classes, as far as an English name tells them. The first that fits wins. */
public enum ActivityKind {
    /** Names that hold an everyday activity's word, and mean something else. */
    OTHER("not|non|no|sit ?ups?|wash|washing|(motor|e) (bike|cycle)"),
    SIT_TO_STAND(change("sit", "stand") + "|(stand(ing)?|get(ting)?) ?up|sts"),
    STAND_TO_SIT(change("stand", "sit") + "|sit(ting)? ?down"),
    LIE_TO_STAND(change("lie", "stand")),
    STAND_TO_LIE(change("stand", "lie")),
    OTHER_TRANSITION(
            "(sit|stand|lie|lying|walk)\\w* (to|2) (sit|stand|lie|lying|walk)\\w*|lie sit|sit lie|transitions?"),
    /** Two postures side by side, which may mean either or the change between them. */
    TWO_POSTURES("(sitting|lying) standing|standing (sitting|lying)"),
    UPSTAIRS("up ?(the )?stairs?|stairs? ?(up|ascent)|ascend(ing)?"),
    DOWNSTAIRS("down ?(the )?stairs?|stairs? ?(down|descent)|descend(ing)?"),
    STAIRS("stairs?"),
    CYCLING("cycling|cycle|bike|biking|bicycle|bicycling"),
    RUNNING("run|running|jog|jogging"),
    TREADMILL("treadmill"),
    WALKING("walk|walking|ambulation"),
    VEHICLE("vehicle|car|bus|train|tram|metro|driving"),
    VACUUMING("vacuum|vacuuming|hoovering"),
    LYING("lie|lying|laying|supine|prone"),
    SITTING("sit|sitting|seated|sedentary"),
    STANDING("stand|standing"),
    /** Still, in a posture that is not named. */
    STILL("still"),
    RESTING("rest|resting");

    private static final Pattern BOTH_WAYS = Pattern.compile("\\b(up (and |or )?down|down (and |or )?up)");
    private static final Pattern ALTERNATIVES = Pattern.compile("[/&+]|(?i)(?<!\\p{L})(and|or)(?!\\p{L})");

    private final Pattern words;

    ActivityKind(String words) {
        this.words = Pattern.compile("\\b(" + words + ")\\b");
    }

    /** Several for a name such as "sitting/lying", and none for one that tells nothing. */
    public static Set<ActivityKind> of(Activity activity) {
        String whole = plain(activity.name());
        if (whole.contains("stair") && BOTH_WAYS.matcher(whole).find()) {
            return Set.of(STAIRS);
        }
        return ALTERNATIVES
                .splitAsStream(activity.name())
                .flatMap(part -> first(plain(part), activity.state() == Activity.State.STATIC).stream())
                .collect(Collectors.toSet());
    }

    /** @param posture whether the study calls it static, so that "sitting down" is no transition */
    private static Optional<ActivityKind> first(String name, boolean posture) {
        return Arrays.stream(values())
                .filter(kind -> kind.words.matcher(name).find())
                .filter(kind -> !posture
                        || !(kind == SIT_TO_STAND || kind == STAND_TO_SIT)
                        || !name.matches(".*(up|down)\\b.*"))
                .findFirst()
                .map(kind -> posture && kind.isTransition() ? OTHER : kind);
    }

    private boolean isTransition() {
        return compareTo(SIT_TO_STAND) >= 0 && compareTo(OTHER_TRANSITION) <= 0;
    }

    private static String plain(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ");
    }

    /** "Sitting standing" needs its "to", since it may as well mean either posture. */
    private static String change(String from, String to) {
        return "%s ?%s|%s ?(to|2) ?%s".formatted(from, to, anyEnding(from), anyEnding(to));
    }

    private static String anyEnding(String verb) {
        return verb.equals("lie") ? "(lie|lying)" : verb + "(t?ing)?";
    }
}
