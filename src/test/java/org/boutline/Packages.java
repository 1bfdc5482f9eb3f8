package org.boutline;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;

/**
 * The parts that may not depend on each other in a circle. Each is a package, but for a few types that cannot move
 * because a release has published their names. Those count as where they belong.
 */
final class Packages implements SliceAssignment {
    private static final String CORE = "org.boutline.core.";

    private static final Map<String, List<String>> BELONG_ELSEWHERE = Map.of(
            "the way into the readers",
            List.of(
                    "format.SignalFiles",
                    "format.Ingest",
                    "format.GyroscopeReading",
                    "format.FileReading",
                    "format.ExportedUnits",
                    "format.PersonalHeaders"),
            CORE + "subject",
            List.of("folder.SubjectRow"),
            "the way into a report",
            List.of("report.Report"),
            CORE + "report.render",
            List.of(
                    "report.Block",
                    "report.Blocks",
                    "report.Column",
                    "report.Section",
                    "report.DayPlots",
                    "report.DayTable"));

    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
        if (!type.getPackageName().startsWith("org.boutline")) {
            return SliceIdentifier.ignore();
        }
        String name = type.getName().replace(CORE, "").replaceFirst("\\$.*", "");
        return SliceIdentifier.of(BELONG_ELSEWHERE.entrySet().stream()
                .filter(part -> part.getValue().contains(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(type.getPackageName()));
    }

    @Override
    public String getDescription() {
        return "packages";
    }
}
