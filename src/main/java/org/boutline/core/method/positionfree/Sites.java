package org.boutline.core.method.positionfree;

import java.util.List;
import java.util.regex.Pattern;
import org.boutline.core.method.Form;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;

/** The right answer at the first level: rest, or movement as the upper or the lower body feels it. */
final class Sites {
    static final Setting LOWER_BODY = Setting.text(
            "lowerBody",
            "Lower-body placements",
            "The placements on the legs. Leave empty to go by their names, such as thigh, ankle or pocket.",
            Setting.Type.PLACEMENTS,
            "");

    private static final Pattern LOWER_NAMES =
            Pattern.compile("leg|thigh|knee|shin|shank|calf|ankle|foot|shoe|trouser", Pattern.CASE_INSENSITIVE);

    private static final Pattern TROUSER_POCKET =
            Pattern.compile("(?!.*(chest|breast|shirt|jacket|coat|vest)).*pocket.*", Pattern.CASE_INSENSITIVE);

    private Sites() {}

    static String of(Activity activity, String placement, Settings settings) {
        if (activity.state() == Activity.State.STATIC) {
            return "rest";
        }
        List<String> named = settings.list(LOWER_BODY);
        boolean lower = named.isEmpty() ? isLower(placement, Form.of(settings)) : named.contains(placement);
        return lower ? "lower body" : "upper body";
    }

    private static boolean isLower(String placement, Form form) {
        return LOWER_NAMES.matcher(placement).find()
                || (form != Form.FIRST && TROUSER_POCKET.matcher(placement).matches());
    }
}
