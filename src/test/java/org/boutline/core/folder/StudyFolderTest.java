package org.boutline.core.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.bout.Bouts;
import org.boutline.core.format.Zips;
import org.boutline.core.format.io.Archive;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.SubjectData;
import org.boutline.core.study.VisitSpan;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFolderTest {
    private static final long TEN = Micros.of(Instant.parse("2024-03-14T09:00:00Z"));

    @TempDir
    private Path folder;

    private final Map<String, String> files = new HashMap<>(Map.of(
            "study.json", "{\"name\": \"Simulated\", \"timeZone\": \"Europe/Berlin\"}",
            "subjects.csv", "subject,age,site\n026,34,Bonn\n",
            "activities.csv", "activity,state\nsit,static\nwalk,dynamic\n",
            "recordings.csv", "subject,placement,file,start,rate_hz,units\n026,hip,data\\a.csv,2024-03-14T10:00,10,g\n",
            "labels.csv", "subject,start,end,activity\n026,2024-03-14T10:00,2024-03-14T10:01,Sit\n",
            "data/a.csv", "0,0,1\n".repeat(600)));

    private Path zip() throws IOException {
        Map<String, String> wrapped = new HashMap<>(Map.of("__MACOSX/study/._labels.csv", "", "study/.DS_Store", ""));
        files.forEach((name, text) -> wrapped.put("study/" + name, text));
        return Zips.ofText(folder.resolve("study.zip"), wrapped);
    }

    @Test
    void aWrappedZipIsReadAndItsFilesAreRemovedOnClosing() throws IOException {
        files.put("camera/20240314_100000.jpg", "");
        files.merge("recordings.csv", "026,chest,camera\n", String::concat);
        Path data;
        try (StudyFolder study = StudyFolder.open(zip())) {
            assertThat(study.problems().list()).isEmpty();
            assertThat(study.subjects())
                    .containsExactly(new SubjectRow(2, "026", 34.0, null, null, null, null, Map.of("site", "Bonn")));
            assertThat(study.labels())
                    .containsExactly(new LabelRow(
                            2,
                            "026",
                            new Interval(TEN, TEN + Micros.MINUTE),
                            "sit",
                            "activity",
                            LabelHome.IMPORTED,
                            Map.of()));
            assertThat(study.images()).extracting(RecordingRow::placement).containsExactly("chest");
            assertThat(study.placements()).containsExactly("hip");
            data = study.recordings().getFirst().path();
            assertThat(data).exists();
        }
        assertThat(data).doesNotExist();
    }

    @Test
    void everyProblemOfTablesAndDataIsListedAtOnce() throws IOException {
        files.put("study.json", "{\"name\": \"Simulated\", \"timeZone\": \"Mars\"}");
        files.merge("subjects.csv", "026,20\nP2,old\n", String::concat);
        files.merge("recordings.csv", "P2,hip,../study.zip\nP2,hip,gone.csv\nP2,wrist,data/a.csv\n", String::concat);
        files.merge("labels.csv", """
                26,2024-03-14T11:00,2024-03-14T11:01,sit
                P2,2024-03-14T11:00,2024-03-14T11:01,fly
                P2,2024-03-14T11:00,2024-03-14T10:00,sit
                026,2024-03-14T10:00:30,2024-03-14T10:02,walk
                """, String::concat);
        Path zip = zip();

        assertThatThrownBy(() -> FolderStudy.load(zip, Progress.NONE))
                .hasMessageContainingAll(
                        "study.json: The timeZone",
                        "subjects.csv, row 3: The subject \"026\" is in row 2",
                        "subjects.csv, row 4: The age",
                        "recordings.csv, row 3: The file \"../study.zip\" is not inside",
                        "recordings.csv, row 4: The file \"gone.csv\" was not found",
                        "data/a.csv: The table does not say when",
                        "leading zeros",
                        "labels.csv, row 4: The activity \"fly\"",
                        "labels.csv, row 5: The end",
                        "labels.csv, row 6: \"walk\" overlaps \"sit\" of row 2",
                        "column multiple");
    }

    @Test
    void aLinkCannotLeadOutOfTheFolder() throws IOException {
        Archive.unpack(zip(), "zip", folder, Progress.NONE);
        Path data = folder.resolve("study/data/a.csv");
        Files.createSymbolicLink(data, Files.move(data, folder.resolve("outside.csv")));

        try (StudyFolder study = StudyFolder.open(folder.resolve("study"))) {
            assertThat(study.problems().list()).singleElement().asString().contains("not inside");
        }
    }

    @Test
    void annotatorsOutrankPlainLabelsAndAMultipleLayerMayOverlap() throws IOException {
        files.put("activities.csv", "activity,layer,multiple\nsit,,\nwalk,,\neat,behaviour,yes\nread,behaviour,\n");
        files.put("visits.csv", "subject,kind,start,end\n026,Lab,2024-03-14T10:00,2024-03-14T11:00\n");
        files.put("labels.csv", """
                subject,date,start,end,activity,annotator
                026,2024-03-14,10:00,10:02,sit,
                026,2024-03-14,10:01,10:02,walk,A
                026,2024-03-14,10:00,10:02,eat,A
                026,2024-03-14,10:01,10:02,read,A
                """);

        try (FolderStudy study = FolderStudy.load(zip(), Progress.NONE)) {
            SubjectData subject = study.data().subjects().getFirst();
            assertThat(subject.bouts())
                    .extracting(bout -> bout.activity() + " " + bout.span().seconds())
                    .containsExactly("eat 120.0", "sit 60.0", "read 60.0", "walk 60.0");
            assertThat(subject.visits()).extracting(VisitSpan::kind).containsExactly("lab");
            assertThat(subject.signal("hip", SignalKind.ACCELERATION)
                            .orElseThrow()
                            .coverage())
                    .containsExactly(new Interval(TEN, TEN + Micros.MINUTE));
        }
    }

    @ParameterizedTest
    @CsvSource({"hapt, 30, waist, 1", "transport, 3, phone, 2"})
    void realStudiesLoadWithSignalUnderTheirLabels(String name, int subjects, String placement, int kinds) {
        try (FolderStudy study = FolderStudy.load(SharedData.path("studies/" + name), Progress.NONE)) {
            assertThat(study.data().subjects()).hasSize(subjects).allSatisfy(subject -> {
                assertThat(subject.signals().get(placement)).hasSize(kinds);
                List<Interval> labelled = Bouts.spans(subject.bouts());
                List<Interval> covered =
                        subject.signals().get(placement).getFirst().coverage();
                assertThat(Intervals.totalUs(Intervals.subtract(labelled, covered)))
                        .isLessThan(Intervals.totalUs(labelled) / 20);
            });
        }
    }
}
