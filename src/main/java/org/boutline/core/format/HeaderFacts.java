package org.boutline.core.format;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file's header says about its recording. Free text passes only if it cannot be a person's name. */
public final class HeaderFacts {
    private static final Pattern CODE =
            Pattern.compile("(?i)([a-z]{0,2}|sub|subj|subject|participant|ppt|pid)[-_ ]?\\d{1,5}([-_]\\d{1,3})?[a-z]?");
    private static final Pattern SERIAL = Pattern.compile("[\\w-]{1,32}");
    private static final Pattern SIDE = Pattern.compile("left|right");
    private static final Pattern BODY_PART =
            Pattern.compile("wrist|waist|hip|ankle|thigh|chest|back|arm|leg|foot|neck|head");
    private static final Pattern OFFSET = Pattern.compile("([+-]?)(\\d{1,2})(?::(\\d{2}))?");

    @Nullable
    String serial;

    @Nullable
    public Integer utcOffsetSeconds;

    @Nullable
    public Double rangeG;

    @Nullable
    String subject;

    @Nullable
    String placement;

    public UnitsBasis unitsBasis = UnitsBasis.DEVICE;

    /** Whether the user can sort the file, as a table can be and a download cannot. */
    public boolean hasRows;

    public boolean startKnown = true;
    public boolean rateKnown = true;

    public void setSerial(String text) {
        serial = SERIAL.matcher(text).matches() ? text : null;
    }

    public void setSubject(String text) {
        subject = CODE.matcher(text).matches() ? text : null;
    }

    public void setPlacement(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher side = SIDE.matcher(lower);
        Matcher part = BODY_PART.matcher(lower);
        placement = part.find() ? (side.find() ? side.group() + "-" : "") + part.group() : null;
    }

    /** Takes text such as "-04:00:00", "02:00:00" and "GMT +01". */
    public void setUtcOffset(String text) {
        Matcher offset = OFFSET.matcher(text);
        if (offset.find() && Integer.parseInt(offset.group(2)) <= 14) {
            int minutes = Integer.parseInt(offset.group(2)) * 60
                    + Integer.parseInt(Objects.requireNonNullElse(offset.group(3), "0"));
            utcOffsetSeconds = (offset.group(1).equals("-") ? -60 : 60) * minutes;
        }
    }

    public void setRangeG(double range) {
        rangeG = range >= 1 && range <= 1000 ? range : null;
    }
}
