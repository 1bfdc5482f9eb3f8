package org.boutline.core.format.labels;

import java.util.List;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.time.Micros;

/** The export of the Oxford wearable camera browser. Its bounds are an episode's first and last image. */
final class OxfordBrowserFormat implements TableFormat {
    private static final Column START = Column.required("startTime");
    private static final Column END = Column.required("endTime");
    private static final Column ANNOTATION = Column.required("annotation");

    @Override
    public String id() {
        return "oxford-camera-browser";
    }

    @Override
    public List<Column> columns() {
        return List.of(START, END, Column.required("duration"), ANNOTATION);
    }

    @Override
    public void read(Source source, LabelOutput out) {
        for (NamedRow row : out.table(columns()).rows()) {
            out.problems().attempt(() -> {
                long startUs = TableFormat.clockUs(row, START, out);
                long endUs = TableFormat.clockUs(row, END, out);
                // The milliseconds are an image's number, and an episode includes the second of its last image.
                out.add(
                        TableFormat.place(row),
                        second(startUs),
                        second(endUs) + Micros.SECOND,
                        row.rest(ANNOTATION),
                        "",
                        "",
                        "");
                return row;
            });
        }
        out.warn("The browser converted the camera's times to UTC in the annotator's own zone. "
                + "If that was not the camera's zone, the labels are off by whole hours.");
    }

    private static long second(long timeUs) {
        return timeUs - Math.floorMod(timeUs, Micros.SECOND);
    }
}
