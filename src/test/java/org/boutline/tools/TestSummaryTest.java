package org.boutline.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestSummaryTest {
    @TempDir
    Path folder;

    @Test
    void countsTheTestsAndGivesEachReasonOnce() throws IOException {
        Files.writeString(folder.resolve("TEST-a.xml"), """
                <testsuite>
                  <testcase classname="org.boutline.core.ATest" name="passes"/>
                  <testcase classname="org.boutline.core.ATest" name="fails"><failure/></testcase>
                  <testcase classname="org.boutline.core.ATest" name="a"><skipped message="Needs data"/></testcase>
                  <testcase classname="org.boutline.e2e.BIT" name="b">
                    <skipped>org.opentest4j.TestAbortedException: Assumption failed: Needs data
                      at somewhere</skipped>
                  </testcase>
                  <testcase classname="outbox.test.ts" name="c"><skipped/></testcase>
                </testsuite>
                """);

        assertThat(TestSummary.of(List.of(folder, folder.resolve("absent"))).text())
                .isEqualTo("""
                        Failed: ATest fails
                        Tests: 1 passed, 1 failed, 3 skipped.
                          2 skipped in ATest, BIT: Needs data
                          1 skipped in outbox.test.ts: no reason was given
                        """);
    }

    @Test
    void skipsAreForbiddenOnlyInCiWithTheSharedData() {
        String shared = folder.toString();

        assertThat(TestSummary.forbidsSkips(Map.of("CI", "true", "BOUTLINE_SHARED", shared)))
                .isTrue();
        assertThat(TestSummary.forbidsSkips(Map.of("CI", "true", "BOUTLINE_SHARED", shared + "/absent")))
                .isFalse();
        assertThat(TestSummary.forbidsSkips(Map.of("BOUTLINE_SHARED", shared))).isFalse();
    }
}
