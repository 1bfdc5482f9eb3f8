package org.boutline.core.format.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Micros;

/** The export of the Oxford wearable camera browser. Its bounds are an episode's first and last image. */
final class OxfordBrowserFormat implements TableFormat {
    /** From the time of its first image to that of its last. */
    private record Episode(String place, long firstUs, long lastUs, String label) {}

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
        List<Episode> episodes = new ArrayList<>();
        for (NamedRow row : out.table(columns()).rows()) {
            // The milliseconds are an image's number.
            out.problems()
                    .attempt(() -> new Episode(
                            TableFormat.place(row),
                            second(TableFormat.clockUs(row, START, out)),
                            second(TableFormat.clockUs(row, END, out)),
                            label(row.rest(ANNOTATION))))
                    .ifPresent(episodes::add);
        }
        episodes.sort(Comparator.comparingLong(Episode::firstUs));
        long longestHoleUs = out.imageGapUs();
        for (int i = 0; i < episodes.size(); i++) {
            Episode episode = episodes.get(i);
            long holeUs = i + 1 < episodes.size() ? episodes.get(i + 1).firstUs() - episode.lastUs() : 0;
            long endUs = episode.lastUs() + (holeUs > 0 && holeUs <= longestHoleUs ? holeUs : Micros.SECOND);
            out.add(episode.place(), episode.firstUs(), endUs, episode.label(), "", "", "");
        }
        out.warn("The browser converted the camera's times to UTC in the annotator's own zone. "
                + "If that was not the camera's zone, the labels are off by whole hours.");
    }

    /** The browser's own words for images that nobody labelled, and that nobody could. */
    private static String label(String annotation) {
        return switch (Cells.key(annotation.split(";", -1)[0])) {
            case "undefined" -> "";
            case "uncodeable", "uncodable" -> Activity.uncodableName(Activity.DEFAULT_LAYER);
            default -> annotation;
        };
    }

    private static long second(long timeUs) {
        return timeUs - Math.floorMod(timeUs, Micros.SECOND);
    }
}
