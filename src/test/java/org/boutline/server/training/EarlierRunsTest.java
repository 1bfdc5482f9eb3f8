package org.boutline.server.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.server.Json;
import org.junit.jupiter.api.Test;

class EarlierRunsTest {
    private static Map<String, String> settings(String version, String method) {
        return run(version, method).spec().settings();
    }

    private static Run run(String version, String method) {
        Run run = new Run();
        run.spec = Json.write(new RunSpec(method, List.of(), "loso", Map.of()));
        run.setting = Json.write(new Run.Setting(List.of(), List.of(), 0, version, "admin", 0));
        return run;
    }

    @Test
    void aJobThatWaitedThroughTheUpgradeKeepsItsForm() {
        RunSpec part = new RunSpec("profile", List.of(List.of("hip")), "loso", Map.of());

        assertThat(run("0.1.0", "auto,profile").inItsForm(part).settings()).containsEntry("form", "0.1.0");
        assertThat(run("0.2.0", "auto,profile").inItsForm(part)).isEqualTo(part);
    }

    @Test
    void aRunOfTheFirstReleaseKeepsItsForm() {
        assertThat(settings("0.1.0", "auto,profile")).isEqualTo(Map.of("form", "0.1.0"));
        assertThat(settings("0.1.0", "auto")).isEmpty();
        assertThat(settings("0.2.0", "profile")).isEmpty();
    }
}
