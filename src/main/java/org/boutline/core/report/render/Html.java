package org.boutline.core.report.render;

import java.util.List;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.stats.Estimate;
import org.jspecify.annotations.Nullable;

/** The HTML of blocks. */
public final class Html {
    /** Tables with more columns are set smaller, so that they fit on paper. */
    private static final int MOST_ROOMY_COLUMNS = 8;

    /** Tables with more rows may break across pages. */
    private static final int MOST_UNBROKEN_ROWS = 24;

    private static final int LONGEST_NAME = 24;

    private Html() {}

    /** An element that holds text; nothing if there is none. */
    public static String text(String tag, String text) {
        return text.isEmpty() ? "" : "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">";
    }

    public static String heading(String title, String caption) {
        return text("h3", title) + text("p", caption);
    }

    public static String table(Block.Table table) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table aria-label=\"")
                .append(Markup.escape(table.title()))
                .append(table.columns().size() > MOST_ROOMY_COLUMNS ? "\" class=\"dense\">" : "\">")
                .append("<thead><tr>");
        for (Column column : table.columns()) {
            html.append("<th scope=\"col\"")
                    .append(style(column, column.title()))
                    .append('>')
                    .append(Markup.escape(column.title()))
                    .append("</th>");
        }
        html.append("</tr></thead><tbody>");
        for (List<@Nullable Object> row : table.rows()) {
            html.append("<tr>");
            for (int i = 0; i < Math.min(row.size(), table.columns().size()); i++) {
                Column column = table.columns().get(i);
                html.append("<td")
                        .append(style(column, row.get(i)))
                        .append('>')
                        .append(cell(row.get(i), column.decimals()))
                        .append("</td>");
            }
            html.append("</tr>");
        }
        html.append("</tbody></table></div>");
        if (table.folded()) {
            return "<details class=\"table\">" + text("summary", table.title()) + text("p", table.caption()) + html
                    + "</details>";
        }
        return "<div class=\"table" + (table.rows().size() > MOST_UNBROKEN_ROWS ? "" : " short") + "\"><header>"
                + heading(table.title(), table.caption()) + "</header>" + html + "</div>";
    }

    /** Short names stay on one line, or browsers would break them at each hyphen. */
    private static String style(Column column, @Nullable Object cell) {
        boolean name = cell instanceof String text && text.length() <= LONGEST_NAME && text.indexOf(' ') < 0;
        if (column.kind() == Column.Kind.TEXT) {
            return name ? " class=\"name\"" : "";
        }
        return name ? " class=\"number name\"" : " class=\"number\"";
    }

    private static String cell(@Nullable Object cell, int decimals) {
        return switch (cell) {
            case null -> Markup.MISSING;
            case Estimate estimate ->
                Markup.number(estimate.value(), decimals)
                        + (estimate.hasInterval()
                                ? " " + text("small", "(" + Markup.interval(estimate, decimals) + ")")
                                : "");
            case Number number -> Markup.number(number.doubleValue(), decimals);
            default -> Markup.escape(cell.toString());
        };
    }
}
