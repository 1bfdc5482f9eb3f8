package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.boutline.SimulatedFolder;
import org.boutline.core.Progress;
import org.boutline.core.format.io.Archive;
import org.boutline.core.method.Method;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.simulation.Motion;
import org.boutline.server.Json;
import org.boutline.server.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, from this machine's release archive unpacked outside the checkout. */
class ReleaseIT {
    private static final String PLATFORM = System.getProperty("boutline.platform");

    @TempDir
    static Path unpacked;

    private static Path launcher;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Path zip = Path.of("target", "boutline-" + Version.CURRENT + "-" + PLATFORM + ".zip");
        Archive.unpack(zip, "release", unpacked, Progress.NONE);
        launcher = unpacked.resolve("boutline-" + Version.CURRENT).resolve("boutline");
    }

    @Test
    void holdsOneOfEachNativeLibrary() throws IOException {
        List<String> entries = new ArrayList<>();
        for (File jar : launcher.resolveSibling("app/lib/main").toFile().listFiles()) {
            try (ZipFile zip = new ZipFile(jar)) {
                zip.stream().forEach(entry -> entries.add(entry.getName()));
            }
        }

        assertThat(launcher.resolveSibling("native").toFile().list()).containsExactly(PLATFORM);
        assertThat(List.of(".txz", "libduckdb_java", "libzstd-jni"))
                .allSatisfy(library -> assertThat(entries)
                        .filteredOn(entry -> entry.contains(library))
                        .hasSize(1));
    }

    @Test
    void anArchiveForAnotherPlatformSaysWhichToDownload(@TempDir Path other) throws Exception {
        Files.createDirectories(other.resolve("native/windows-x86_64"));
        Files.createSymbolicLink(other.resolve("app"), launcher.resolveSibling("app"));
        try (Installation wrong = new Installation().launchedBy(Files.copy(launcher, other.resolve("boutline")))) {
            Installation.Outcome refused = wrong.run("serve");

            assertThat(refused.exitCode()).isOne();
            assertThat(refused.err())
                    .contains(
                            "is for windows-x86_64", "Download boutline-" + Version.CURRENT + "-" + PLATFORM + ".zip");
        }
    }

    @Test
    void onlyRootNeedsUnshareAndIsToldTheCure(@TempDir Path programs) throws Exception {
        Path unshare = Files.writeString(programs.resolve("unshare"), "#!/bin/sh\nexit 1\n");
        assertThat(unshare.toFile().setExecutable(true)).isTrue();
        try (Installation release =
                Installation.brief().launchedBy(launcher).with("PATH", programs + ":" + System.getenv("PATH"))) {
            Installation.Outcome outcome = release.run(
                    "restore", Path.of("e2e-tests/databases/0.1.0.zip").toString());

            if (System.getProperty("user.name").equals("root")) {
                assertThat(outcome.exitCode()).isOne();
                assertThat(outcome.err())
                        .contains("does not run as root", "ordinary user", "BOUTLINE_DB_URL")
                        .doesNotContain("Exception");
            } else {
                assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            }
        }
    }

    @Test
    void evaluatesWithEveryMethodAndInspects() throws Exception {
        try (Installation release = new Installation().launchedBy(launcher)) {
            // Bouts long enough to hold several of the longest windows, which last a minute.
            SimulatedFolder folder = SimulatedFolder.of(2, 240);
            folder.with(
                    "activities.csv",
                    Arrays.stream(Motion.values())
                            .map(Motion::activity)
                            .map(each -> each.name() + "," + each.state().id() + "," + each.group())
                            .collect(Collectors.joining("\n", "activity,state,group\n", "\n")));
            String zip = Files.write(release.scratch("study.zip"), folder.zip()).toString();
            String methods = Methods.ALL.stream().map(Method::id).collect(Collectors.joining(","));

            Installation.Outcome evaluated = release.run(
                    "evaluate",
                    zip,
                    "--method",
                    methods,
                    "--placements",
                    "hip",
                    "--set",
                    "activities=lying,running",
                    // The default codebook has more words than this small study has pieces to learn them from.
                    "--set",
                    "codewords=8",
                    "--set",
                    "splitFeatures=3",
                    "--json");
            Installation.Outcome inspected = release.run(
                    "inspect",
                    Files.write(release.scratch("a.csv"), folder.files().get("data/S1_hip.csv"))
                            .toString(),
                    "--json");
            Installation.Outcome refused = release.run("evaluate", zip, "--placements", "ankle", "--json");

            assertThat(evaluated.exitCode()).as(evaluated.err()).isZero();
            assertThat(Json.read(evaluated.out(), JsonNode.class).get("results"))
                    .hasSize(Methods.ALL.size())
                    .allSatisfy(result -> assertThat(result.get("macroF1").asDouble())
                            .as(result.toString())
                            .isGreaterThan(0.8));
            assertThat(Json.read(inspected.out(), JsonNode.class).get("samples").asInt())
                    .isEqualTo(7 * 240 * 25);
            assertThat(refused.exitCode()).isNotZero();
            assertThat(refused.out()).isEmpty();
            assertThat(refused.err()).contains("ankle").doesNotContain("Exception");
        }
    }

    @Test
    void aBackupOfARunningServerRestoresWholeAndANewerDatabaseIsRefused() throws Exception {
        try (Installation old = Installation.brief().launchedBy(launcher).serve();
                Installation fresh = Installation.brief().launchedBy(launcher)) {
            long study = old.admin().importStudy(SimulatedFolder.of(2, 10).zip());
            String backup = old.scratch("backup.zip").toString();
            assertThat(old.run("backup", backup).exitCode()).isZero();
            assertThat(old.run("restore", backup).err()).contains("Another Boutline is using");
            assertThat(old.run("reset-password").out()).containsPattern("/welcome/\\w{48}");

            assertThat(fresh.run("restore", backup).exitCode()).isZero();

            String export = "/api/studies/" + study + "/export";
            assertThat(SimulatedFolder.unzip(fresh.serve().admin().bytes(export))
                            .files())
                    .usingRecursiveComparison()
                    .isEqualTo(SimulatedFolder.unzip(old.admin().bytes(export)).files());
            assertThat(fresh.admin().importStudy(SimulatedFolder.of(1, 10).zip()))
                    .isGreaterThan(study);
            old.query(
                    "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 0, 'postgres', now(), 0, true)");
            old.stop();
            Installation.Outcome refused = old.run("serve", "--port", Integer.toString(Installation.freePort()));
            assertThat(refused.exitCode()).isNotZero();
            assertThat(refused.err()).contains("made by a newer Boutline");
        }
    }
}
