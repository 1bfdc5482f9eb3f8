package org.boutline.core.method.insight;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Something to draw that shows why a method answers as it does. All numbers are finite, and sizes are bounded. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "shape")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Insight.Table.class, name = "table"),
    @JsonSubTypes.Type(value = Insight.Matrix.class, name = "matrix"),
    @JsonSubTypes.Type(value = Insight.Lines.class, name = "lines"),
    @JsonSubTypes.Type(value = Insight.Scatter.class, name = "scatter"),
    @JsonSubTypes.Type(value = Insight.Events.class, name = "events")
})
public sealed interface Insight {
    /** The most rows, events, or points of one series. */
    int MOST_ITEMS = 500;

    String title();

    String caption();

    /** Cells are text, ready to show. */
    record Table(String title, String caption, List<String> columns, List<List<String>> rows) implements Insight {
        public Table {
            rows = rows.stream().limit(MOST_ITEMS).toList();
        }

        /** A score as a cell. */
        public static String cell(double value) {
            return String.format(Locale.ROOT, "%.3f", value);
        }

        public static String cell(OptionalDouble value) {
            return value.isPresent() ? cell(value.getAsDouble()) : "undefined";
        }
    }

    /** A heat map of {@code values[row][column]}, whose colours span {@code min} to {@code max}. */
    record Matrix(
            String title,
            String caption,
            List<String> rows,
            List<String> columns,
            float[][] values,
            double min,
            double max)
            implements Insight {}

    /** A line chart. Series that share a name are one kind of line: one colour, and one entry in the legend. */
    record Lines(String title, String caption, String xLabel, String yLabel, List<Series> series) implements Insight {}

    /** Points, coloured by series. */
    record Scatter(String title, String caption, String xLabel, String yLabel, List<Series> series)
            implements Insight {}

    record Events(String title, String caption, List<Event> events) implements Insight {
        public Events {
            events = events.stream().limit(MOST_ITEMS).toList();
        }
    }

    record Event(String subject, String activity, long startUs, long endUs, double confidence) {}

    /** Points, thinned evenly if they are too many. */
    record Series(String name, float[] x, float[] y, boolean dashed) {
        public Series {
            x = thin(x);
            y = thin(y);
        }

        /** Values at even steps along x. */
        public static Series even(String name, double firstX, double stepX, float[] y, boolean dashed) {
            float[] x = new float[y.length];
            for (int i = 0; i < x.length; i++) {
                x[i] = (float) (firstX + i * stepX);
            }
            return new Series(name, x, y, dashed);
        }

        private static float[] thin(float[] values) {
            float[] kept = new float[Math.min(values.length, MOST_ITEMS)];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = values[(int) ((long) i * values.length / kept.length)];
            }
            return kept;
        }
    }
}
