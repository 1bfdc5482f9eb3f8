package org.boutline.core.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boutline.SimulatedFolder;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.study.SubjectData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderConsentTest {
    @TempDir
    Path temp;

    private FolderStudy load(SimulatedFolder folder) throws IOException {
        return FolderStudy.load(Files.write(temp.resolve("study.zip"), folder.zip()), Progress.NONE);
    }

    @Test
    void whoeverRefusedIsLeftOutUnread() throws IOException {
        SimulatedFolder folder = SimulatedFolder.of(3, 5)
                .with("subjects.csv", "subject,Consent,camera_consent\nS1,No,\nS2,,no\nS3,yes,\n")
                .with("data/S1_hip.csv", "not a signal");

        try (FolderStudy study = load(folder)) {
            assertThat(study.data().subjects()).extracting(SubjectData::code).containsExactly("S2", "S3");
            assertThat(study.warnings())
                    .map(Problem::toString)
                    .contains("Left out because consent was refused or withdrawn: S1.");
        }
    }

    @Test
    void aCellThatIsNotUnderstoodIsReportedAndExcludesNobody() throws IOException {
        SimulatedFolder folder = SimulatedFolder.of(3, 5)
                .with("subjects.csv", "subject,consent,camera consent\nS1,2024-03-01,\nS2,-1,\nS3,n/a,ask\n");

        try (FolderStudy study = load(folder)) {
            assertThat(study.data().subjects()).hasSize(3);
            assertThat(study.warnings())
                    .map(Problem::toString)
                    .filteredOn(warning -> warning.contains("consent"))
                    .satisfiesExactly(
                            consent -> assertThat(consent)
                                    .contains("subjects.csv", "\"2024-03-01\" of S1 in row 2", "\"-1\" of S2 in row 3")
                                    .doesNotContain("S3"),
                            camera -> assertThat(camera).contains("camera consent", "\"ask\" of S3 in row 4"));
        }
    }
}
