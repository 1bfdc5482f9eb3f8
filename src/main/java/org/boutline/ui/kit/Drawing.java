package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.time.ZoneId;
import java.util.List;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.report.Block;
import org.boutline.core.report.Blocks;
import org.boutline.server.Download;

/** Shows the report's building blocks, which come escaped, with links to download each. */
public final class Drawing {
    private Drawing() {}

    public static Div of(Block block) {
        Div content = Parts.div("report");
        content.getElement()
                .setProperty("innerHTML", block instanceof Block.Table table ? Bands.html(table) : block.html());
        Div frame = Parts.div("drawing", content);
        switch (block) {
            case Block.Figure figure ->
                frame.add(saver("SVG", Download.ofText(figure.title() + ".svg", "image/svg+xml", figure.svg())));
            case Block.Table table ->
                frame.add(saver("CSV", new Download(table.title() + ".csv", Download.CSV, table::writeCsv)));
            case Block.Prose _ -> {}
        }
        return frame;
    }

    public static Div of(List<Insight> insights, ZoneId zone) {
        return all(insights.stream().map(insight -> Blocks.of(insight, zone)).toList());
    }

    public static Div all(List<Block> blocks) {
        return Parts.div("drawings", blocks.stream().map(Drawing::of).toArray(Component[]::new));
    }

    private static Button saver(String format, Download file) {
        Button button = Parts.small(format, () -> Downloads.start(_ -> file));
        button.setPrefixComponent(VaadinIcon.DOWNLOAD.create());
        button.setAriaLabel("Download " + file.fileName());
        return button;
    }
}
