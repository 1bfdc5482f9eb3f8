package org.boutline.core.report;

import java.util.List;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.stats.Estimate;

/** Numbers and lists within sentences. */
public final class Words {
    private Words() {}

    public static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    public static String subjects(long number) {
        return count(number, "subject", "subjects");
    }

    public static String list(List<String> items) {
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.getLast();
    }

    public static String score(double value) {
        return Markup.number(value, 3);
    }

    /** Never rounded up to all. */
    public static String percent(double share) {
        return share >= 0.995 && share < 1 ? "over 99%" : Markup.number(100 * share, 0) + "%";
    }

    public static String estimate(Estimate estimate) {
        return score(estimate.value())
                + (estimate.hasInterval() ? " (95% interval " + Markup.interval(estimate, 3) + ")" : "");
    }

    public static String duration(double seconds) {
        if (seconds < 120) {
            return Markup.number(seconds, seconds < 10 ? 1 : 0) + " s";
        }
        return seconds < 7200 ? Markup.number(seconds / 60, 0) + " min" : Markup.number(seconds / 3600, 1) + " h";
    }

    public static String quoted(String name) {
        return "“" + name + "”";
    }

    /** For the middle of a sentence. Abbreviations keep their capitals. */
    public static String uncapitalised(String text) {
        return text.length() > 1 && Character.isLowerCase(text.charAt(1))
                ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
                : text;
    }
}
