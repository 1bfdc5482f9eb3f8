package org.boutline.core.folder;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.study.LabelSource;
import org.jspecify.annotations.Nullable;

/**
 * What study.json says.
 *
 * @param truthOrder the sources of ground truth, most trusted first
 * @param json the whole file, for what else it holds
 */
public record StudyInfo(
        String name, ZoneId zone, @Nullable String credit, List<LabelSource> truthOrder, JsonNode json) {
    static final String FILE = "study.json";

    private static final int MOST_BYTES = 1 << 20;

    static StudyInfo read(Path file) {
        Source source = Source.of(file, FILE);
        byte[] bytes = source.head(MOST_BYTES);
        Encoding encoding = Encoding.detect(bytes);
        if (encoding.certainty() == Encoding.Certainty.UNKNOWN) {
            throw source.refusal("Its letters are in an old encoding that cannot be told for sure. Save it as UTF-8.");
        }
        JsonNode json;
        try {
            json = JsonMapper.builder()
                    .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build()
                    .readTree(encoding.decode(bytes));
        } catch (JsonProcessingException e) {
            throw new BadInputException(new Problem(
                    FILE,
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr(),
                    "This is not valid JSON. Write it like {\"name\": \"My study\", \"timeZone\": \"Europe/London\"}, "
                            + "with straight quotes and each name once."));
        }
        String name =
                text(json, "name").orElseThrow(() -> source.refusal("It has no name. Add \"name\": \"My study\"."));
        String zone = text(json, "timezone")
                .orElseThrow(
                        () -> source.refusal("It has no time zone. Add one like \"timeZone\": \"Europe/London\"."));
        return new StudyInfo(
                name, zone(zone, source), text(json, "credit").orElse(null), truthOrder(json, source), json);
    }

    private static List<LabelSource> truthOrder(JsonNode json, Source source) {
        List<LabelSource> order = json.path("settings")
                .path("truthOrder")
                .valueStream()
                .map(id -> LabelSource.parse(id.asText())
                        .filter(LabelSource.TRUSTWORTHY::contains)
                        .orElseThrow(() -> source.refusal(
                                "The truthOrder may list only consensus, annotator, imported and protocol.")))
                .toList();
        return order.isEmpty() ? LabelSource.TRUSTWORTHY : order;
    }

    private static ZoneId zone(String id, Source source) {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(id.replace(' ', '_')::equalsIgnoreCase)
                    .findFirst()
                    .orElse(id));
        } catch (DateTimeException e) {
            throw source.refusal("The timeZone " + Cells.quote(id)
                    + " is not known. Use a name like Europe/London, America/New_York or UTC.");
        }
    }

    private static Optional<String> text(JsonNode json, String key) {
        return json.properties().stream()
                .filter(field -> Cells.key(field.getKey()).equals(key))
                .map(field -> Cells.tidy(field.getValue().asText("")))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
