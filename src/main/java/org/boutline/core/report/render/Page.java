package org.boutline.core.report.render;

import java.util.List;
import org.boutline.core.report.Blocks;
import org.boutline.core.report.Section;
import org.boutline.core.report.View;
import org.boutline.core.report.chart.Drawing;
import org.boutline.core.report.chart.Markup;

/** A whole report as one HTML file, which has no scripts and asks for nothing from outside. */
public final class Page {
    private static final String CSS = Blocks.CSS + Blocks.styleSheet("page.css");

    private Page() {}

    public static String html(String title, String subtitle, List<Section> sections, View view) {
        StringBuilder html = new StringBuilder("""
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        html.append(Html.text("title", title))
                .append("<style>")
                .append(CSS)
                .append("</style></head>\n<body><main class=\"report\"><header>")
                .append(Html.text("h1", title))
                .append(Html.text("p", subtitle))
                .append("<nav>");
        sections.forEach(section -> html.append("<a href=\"#")
                .append(section.id())
                .append("\">")
                .append(Markup.escape(section.title()))
                .append("</a>"));
        html.append("</nav></header>\n");
        for (Section section : sections) {
            html.append("<section id=\"").append(section.id()).append("\">").append(Html.text("h2", section.title()));
            section.blocks(view)
                    .forEach(block ->
                            html.append(Drawing.withoutControls(block.html())).append('\n'));
            html.append("</section>\n");
        }
        return html.append("</main></body></html>\n").toString();
    }
}
