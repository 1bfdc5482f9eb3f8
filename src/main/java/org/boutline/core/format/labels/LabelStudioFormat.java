package org.boutline.core.format.labels;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.DateTimeException;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.time.Micros;

/** Label Studio's JSON export of time series: tasks, each with annotations, each with labelled regions. */
final class LabelStudioFormat implements LabelFormat {
    private static final int MOST_BYTES = 32 << 20;

    @Override
    public String id() {
        return "label-studio";
    }

    @Override
    public boolean recognises(String text, List<Row> head) {
        return text.startsWith("[") || text.startsWith("{");
    }

    @Override
    public void read(Source source, LabelOutput out) {
        JsonNode root = parse(source);
        TimeReader times = out.times(Stream.of("start", "end")
                .flatMap(name -> root.findValuesAsText(name).stream())
                .toList());
        int unread = 0;
        int number = 0;
        int relativeTasks = 0;
        for (JsonNode task : root.isArray() ? root : List.of(root)) {
            String place = "task " + task.path("id").asText(String.valueOf(++number));
            for (JsonNode annotation : task.has("annotations") ? task.path("annotations") : task.path("completions")) {
                for (JsonNode region : annotation.path("result")) {
                    unread += annotation.path("was_cancelled").asBoolean()
                                    || region.path("value")
                                            .path("timeserieslabels")
                                            .isEmpty()
                            ? 1
                            : 0;
                }
                if (!annotation.path("was_cancelled").asBoolean()) {
                    readAnnotation(annotation, new Problem(source.name(), place, ""), times, out);
                }
            }
            relativeTasks += out.usedStart() ? 1 : 0;
        }
        if (unread > 0) {
            out.warn(unread + " results were cancelled or are no labelled spans of a time series, and were left out.");
        }
        if (relativeTasks > 1) {
            out.warn("It holds several tasks, which all count from the one start. "
                    + "If they began at different times, export each by itself.");
        }
    }

    private static void readAnnotation(JsonNode annotation, Problem where, TimeReader times, LabelOutput out) {
        JsonNode by = annotation.path("completed_by");
        String annotator = (by.isObject() ? by.path("email") : by).asText("");
        for (JsonNode region : annotation.path("result")) {
            JsonNode value = region.path("value");
            for (JsonNode label : value.path("timeserieslabels")) {
                try {
                    out.add(
                            where.place(),
                            timeUs(value.path("start").asText(""), times, out),
                            timeUs(value.path("end").asText(""), times, out),
                            Cells.tidy(label.asText("")),
                            region.path("from_name").asText(""),
                            "",
                            annotator);
                } catch (DateTimeException e) {
                    out.problems().add(new Problem(where.file(), where.place(), "The time " + e.getMessage()));
                }
            }
        }
    }

    private static long timeUs(String text, TimeReader times, LabelOutput out) {
        double number = Numbers.parse(text);
        if (Double.isNaN(number)) {
            return Micros.of(times.read(text).in(out.zone()).toInstant());
        }
        return out.bareUs(number);
    }

    private static JsonNode parse(Source source) {
        byte[] bytes = source.head(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw source.refusal("It is larger than " + (MOST_BYTES >> 20) + " MB. Export fewer tasks at a time.");
        }
        try {
            return new ObjectMapper().readTree(Encoding.detect(bytes).decode(bytes));
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
            throw new BadInputException(
                    new Problem(source.name(), place, "The JSON is damaged or cut off here. Export it again as JSON."));
        }
    }
}
