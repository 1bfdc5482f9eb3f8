package org.boutline.core.report;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.boutline.core.export.CsvWriter;
import org.boutline.core.report.chart.Drawing;
import org.boutline.core.report.render.FlatTable;
import org.boutline.core.report.render.Html;
import org.jspecify.annotations.Nullable;

/** A piece of a report. All text that it is given is plain, and is escaped when it is written. */
public sealed interface Block {
    /** A fragment that needs only {@link Blocks#CSS} and an ancestor of the class {@code report}. */
    String html();

    /** Paragraphs or a list, under a heading that may be empty. */
    record Prose(Style style, String heading, List<String> lines) implements Block {
        public enum Style {
            ANSWER,
            TEXT,
            WARNINGS,
            NUMBERED
        }

        public static Prose text(String heading, String... paragraphs) {
            return new Prose(Style.TEXT, heading, List.of(paragraphs));
        }

        @Override
        public String html() {
            String body = switch (style) {
                case ANSWER, TEXT -> items("p");
                case WARNINGS -> "<ul>" + items("li") + "</ul>";
                case NUMBERED -> "<ol>" + items("li") + "</ol>";
            };
            return "<div class=\"prose " + style.name().toLowerCase(Locale.ROOT) + "\">" + Html.text("h3", heading)
                    + body + "</div>";
        }

        private String items(String tag) {
            return lines.stream().map(line -> Html.text(tag, line)).collect(Collectors.joining());
        }
    }

    record Figure(String title, String caption, Drawing drawing) implements Block {
        @Override
        public String html() {
            return "<figure><figcaption>" + Html.heading(title, caption) + "</figcaption>" + drawing.inline(title)
                    + "</figure>";
        }

        /** A file of its own, dark on white. */
        public String svg() {
            return drawing.file(title);
        }
    }

    /**
     * Rows of text, numbers and estimates. Null and NaN are missing.
     *
     * @param folded whether the page shows it only on request, because a figure already has its numbers
     */
    record Table(String title, String caption, List<Column> columns, List<List<@Nullable Object>> rows, boolean folded)
            implements Block {
        @Override
        public String html() {
            return Html.table(this);
        }

        /** Leaves the stream open. */
        public void writeCsv(OutputStream out) {
            try (CsvWriter csv = new CsvWriter(out)) {
                FlatTable.of(this).forEach(csv::row);
            }
        }
    }
}
