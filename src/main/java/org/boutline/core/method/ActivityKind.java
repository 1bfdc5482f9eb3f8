package org.boutline.core.method;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The everyday activities that papers merge into classes, as far as an English name tells them. The first that fits wins. */
public enum ActivityKind {
    SIT_TO_STAND("sit(ting)? (to |2 )?stand(ing)?|(stand(ing)?|get(ting)?) up|sts"),
    STAND_TO_SIT("stand(ing)? (to |2 )?sit(ting)?|sit(ting)? down"),
    LIE_TO_STAND("(lie|lying) (to |2 )?stand(ing)?"),
    STAND_TO_LIE("stand(ing)? (to |2 )?(lie|lying)"),
    OTHER_TRANSITION("(lie|lying) (to |2 )?sit(ting)?|sit(ting)? (to |2 )?(lie|lying)|transitions?"),
    VEHICLE("vehicle|car|bus|train|tram|metro|driving"),
    UPSTAIRS("up ?stairs?|stairs? (up|ascent)|ascending"),
    DOWNSTAIRS("down ?stairs?|stairs? (down|descent)|descending"),
    STAIRS("stairs?"),
    CYCLING("cycling|cycle|bike|biking|bicycle|bicycling"),
    RUNNING("run|running|jog|jogging"),
    TREADMILL("treadmill"),
    WALKING("walk|walking"),
    VACUUMING("vacuum|vacuuming|hoovering"),
    LYING("lie|lying|laying|supine|prone"),
    SITTING("sit|sitting|seated|sedentary"),
    STANDING("stand|standing"),
    /** Still, in a posture that is not named. */
    STILL("still"),
    RESTING("rest|resting");

    private final Pattern words;

    ActivityKind(String words) {
        this.words = Pattern.compile("\\b(" + words + ")\\b");
    }

    public static Optional<ActivityKind> of(String name) {
        String plain = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ");
        return Arrays.stream(values())
                .filter(kind -> kind.words.matcher(plain).find())
                .findFirst();
    }
}
