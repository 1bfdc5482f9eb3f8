package org.boutline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.boutline.SimulatedFolder;
import org.junit.jupiter.api.Test;

/** Loose files are described, assigned, found and reviewed together. */
class ManyFilesIT {
    private final Installation lab = LabServer.get();

    @Test
    void tablesWithoutTimesAreTakenInTogetherAndATypoEnrolsNobody() {
        long study = lab.admin().importStudy(SimulatedFolder.of(3, 5).zip());
        String pages = "studies/" + study;
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            visitor.open(pages + "/recordings")
                    .drop(Map.of("S1_torso.csv", table(1), "S2_torso.csv", table(2), "odd.csv", table(3)))
                    .sees("3 files. The table has no dates and times.")
                    .fill("Subject of odd.csv", "SO3")
                    .click("Describe them")
                    .sees("Only the signal chosen here is read")
                    .fill("Samples per second", "25")
                    .choose("The recording started", "At the subject's first label")
                    .sees("SO3 has no labels yet")
                    .click("Cancel");

            visitor.click("Use a list of files")
                    .drop(Map.of("list.csv", """
                            file,start,rate
                            S1_torso,2025-03-03 09:00:00Z,25
                            S2_torso,2025-03-04 09:00:00Z,25
                            odd,2025-03-05 09:00:00Z,25
                            lost,2025-03-06 09:00:00Z,25""".getBytes(UTF_8)))
                    .sees("No file is waiting for 1 row: lost (row 5)")
                    .click("Fill them in")
                    .sees("3 files to check. No units were given.")
                    .press(visitor.page.getByLabel("Select odd.csv"))
                    .click("Assign")
                    .fill("Placement", "torso")
                    .click("Save");

            visitor.click("Confirm")
                    .sees("Add 1 new placement: torso (3 files)")
                    .click("Go ahead")
                    .sees("Say what you meant by SO3")
                    .choose("The study has no subject SO3 (1 file)", "Use S3")
                    .click("Go ahead")
                    .sees("Confirmed 3 recordings");
            assertThat(lab.number("select count(*) from subject where study_id = " + study))
                    .isEqualTo(3);

            visitor.fill("Search the recordings", "torso s2")
                    .sees("1 of 9 recordings")
                    .press(visitor.page.locator("vaadin-grid vaadin-checkbox").first())
                    .click("Exclude")
                    .sees("Excluded 1 recording")
                    .sees("1 of 9 recordings");
            assertThat(lab.query("select file_name from recording where excluded and study_id = " + study))
                    .containsExactly("S2_torso.csv");

            visitor.follow("Quality")
                    .sees("judging by gravity")
                    .click("List the flags")
                    .fill("Search the flags", "odd.csv gravity")
                    .sees("1 of")
                    .press(visitor.page.locator("vaadin-grid vaadin-checkbox").first())
                    .click("Mark as reviewed")
                    .click("Mark as reviewed")
                    .click("Show the grid")
                    .sees("Reviewed: Reading the file");
        }
    }

    private static byte[] table(int n) {
        return ("x,y,z\n" + (n / 100.0 + ",0.1,9.8\n").repeat(100)).getBytes(UTF_8);
    }
}
