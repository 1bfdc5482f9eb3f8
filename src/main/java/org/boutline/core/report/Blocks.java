package org.boutline.core.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.report.chart.Drawing;
import org.boutline.core.report.chart.HeatMap;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.chart.Ramp;
import org.boutline.core.report.chart.XyChart;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.time.Micros;

/** Draws a method's insights, and holds the style of all blocks. */
public final class Blocks {
    /** The style sheet of the fragments. Every rule is scoped under {@code .report}, and suits light and dark pages. */
    public static final String CSS = styleSheet("blocks.css");

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,9})?");
    private static final String UNDEFINED = Insight.Table.cell(OptionalDouble.empty());
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.S", Locale.ROOT);
    private static final int MOST_OPEN_ROWS = 40;

    private Blocks() {}

    /** Times are shown in UTC. */
    public static Block of(Insight insight) {
        return of(insight, ZoneId.of("UTC"));
    }

    public static Block of(Insight insight, ZoneId zone) {
        return switch (insight) {
            case Insight.Table table -> table(table);
            case Insight.Matrix matrix -> figure(matrix, heatMap(matrix).draw());
            case Insight.Lines lines ->
                figure(lines, chart(lines.xLabel(), lines.yLabel(), XyChart.Style.LINES, lines.series()));
            case Insight.Scatter points ->
                figure(points, chart(points.xLabel(), points.yLabel(), XyChart.Style.POINTS, points.series()));
            case Insight.Events events -> events(events, zone);
        };
    }

    public static String styleSheet(String name) {
        try (InputStream in = Objects.requireNonNull(Blocks.class.getResourceAsStream("/report/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Block figure(Insight insight, Drawing drawing) {
        return new Block.Figure(insight.title(), insight.caption(), drawing);
    }

    private static Block table(Insight.Table insight) {
        List<Column> columns = IntStream.range(0, insight.columns().size())
                .mapToObj(index -> column(insight, index))
                .toList();
        TableBuilder table = new TableBuilder().columns(columns.stream());
        for (List<String> row : insight.rows()) {
            table.row()
                    .cells(IntStream.range(0, Math.min(row.size(), columns.size()))
                            .mapToObj(i -> columns.get(i).kind() == Column.Kind.TEXT
                                    ? row.get(i)
                                    : (Object) number(row.get(i)))
                            .toList());
        }
        return finish(table, insight, insight.rows().size());
    }

    /** Insights hold only text, but a column of nothing but numbers should align and download as numbers. */
    private static Column column(Insight.Table insight, int index) {
        List<String> cells = insight.rows().stream()
                .filter(row -> index < row.size())
                .map(row -> row.get(index))
                .filter(cell -> !cell.isEmpty() && !cell.equals(UNDEFINED))
                .toList();
        String title = insight.columns().get(index);
        return !cells.isEmpty() && cells.stream().allMatch(NUMBER.asMatchPredicate())
                ? Column.number(
                        title,
                        cells.stream()
                                .mapToInt(cell -> new BigDecimal(cell).scale())
                                .max()
                                .orElse(0))
                : Column.text(title);
    }

    private static double number(String cell) {
        return NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
    }

    private static Block events(Insight.Events insight, ZoneId zone) {
        TableBuilder table = new TableBuilder(
                Column.text("Subject"),
                Column.text("Activity"),
                Column.text("Start (" + zone + ")"),
                Column.number("Duration (s)", 1),
                Column.number("Confidence", 2));
        for (Insight.Event event : insight.events()) {
            table.row(
                    event.subject(),
                    event.activity(),
                    TIME.format(Micros.toInstant(event.startUs()).atZone(zone)),
                    Micros.toSeconds(event.endUs() - event.startUs()),
                    event.confidence());
        }
        return finish(table, insight, insight.events().size());
    }

    private static Block finish(TableBuilder table, Insight insight, int rows) {
        return rows > MOST_OPEN_ROWS
                ? table.folded(insight.title(), insight.caption())
                : table.build(insight.title(), insight.caption());
    }

    private static HeatMap heatMap(Insight.Matrix matrix) {
        return new HeatMap(
                new HeatMap.Side("", matrix.rows()),
                new HeatMap.Side("", matrix.columns()),
                new HeatMap.Scale(
                        "",
                        matrix.min() < 0 && matrix.max() > 0 ? Ramp.SIGNED : Ramp.AMOUNT,
                        matrix.min(),
                        matrix.max()),
                (row, column) -> {
                    double value = matrix.values()[row][column];
                    return new HeatMap.Cell(
                            value,
                            Math.abs(value) < 0.005 ? "" : Markup.number(value, matrix.max() > 10 ? 0 : 2),
                            matrix.rows().get(row) + ", " + matrix.columns().get(column) + ": " + Markup.brief(value));
                });
    }

    private static Drawing chart(String xTitle, String yTitle, XyChart.Style style, List<Insight.Series> series) {
        return new XyChart(
                        xTitle,
                        yTitle,
                        style,
                        series.stream()
                                .map(one -> new XyChart.Series(
                                        one.name(), doubles(one.x()), doubles(one.y()), one.dashed()))
                                .toList())
                .draw();
    }

    private static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }
}
