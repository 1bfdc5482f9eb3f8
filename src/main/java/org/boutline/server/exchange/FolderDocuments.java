package org.boutline.server.exchange;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.folder.StudyInfo;
import org.boutline.server.Json;
import org.boutline.server.job.Failures;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.study.StudySettings;

/** The parts of a study folder that only the server reads: the settings in study.json, and the protocols. */
final class FolderDocuments {
    static final String PROTOCOLS = "protocols.json";
    private static final int MOST_BYTES = 16 << 20;

    private FolderDocuments() {}

    /** Those that the folder leaves out have their defaults. */
    static StudySettings settings(StudyInfo info) {
        ObjectNode settings = Json.MAPPER.valueToTree(StudySettings.DEFAULT);
        if (info.json().path("settings") instanceof ObjectNode given) {
            settings.setAll(given);
        }
        settings.set("truthOrder", Json.MAPPER.valueToTree(info.truthOrder()));
        try {
            return Json.MAPPER.treeToValue(settings, StudySettings.class);
        } catch (IOException e) {
            throw new BadInputException(
                    Failures.explain(e).orElse("Its settings cannot be read. Correct them, or remove them."));
        }
    }

    static List<ProtocolPlan> protocols(Path root) {
        Path file = root.resolve(PROTOCOLS);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Json.MAPPER
                    .readerForListOf(ProtocolPlan.class)
                    .with(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(in.readNBytes(MOST_BYTES));
        } catch (IOException e) {
            throw new BadInputException(
                    Problem.inFile(PROTOCOLS, "This is not as Boutline exports it. Export it again, or remove it."));
        }
    }
}
