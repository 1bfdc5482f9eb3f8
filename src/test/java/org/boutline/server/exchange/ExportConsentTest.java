package org.boutline.server.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.SimulatedFolder;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.StudyLab;
import org.boutline.server.access.Actor;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.blob.Blobs;
import org.boutline.server.protocol.Visits;
import org.boutline.server.report.Reports;
import org.boutline.server.study.ConsentGuard;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
class ExportConsentTest extends StudyLab {
    private static final String LEFT_OUT = "1 subject is left out because consent was refused or withdrawn.";

    @Inject
    Exports tables;

    @Inject
    StudyExports folders;

    @Inject
    LabelExports labels;

    @Inject
    LabelSets sets;

    @Inject
    Visits visits;

    @Inject
    Reports reports;

    @Inject
    Blobs blobs;

    private long importedSet() {
        return sets.list(owner.actor(), study).getFirst().set().id;
    }

    private long firstRecording() {
        return sql.number("select min(id) from recording where subject_id = ?", subject);
    }

    @Test
    void everyZipLeavesOutWhoeverRefusedAndSaysSo() throws IOException {
        open(SimulatedFolder.of(3, 10));
        promote(run("auto", Map.of()));
        setConsent(owner, subject, false, null);

        for (String route :
                List.of("export", "export?deidentified=true", "tables/epochs", "tables/samples", "tables/days")) {
            SimulatedFolder zip = exported(owner, route);
            String all = zip.files().keySet().stream()
                    .map(name -> name + zip.text(name))
                    .collect(Collectors.joining());
            assertThat(all.contains("S1")).as(route).isFalse();
            assertThat(all.contains("S2")).as(route).isTrue();
            assertThat(zip.text("NOTES.txt")).as(route).contains(LEFT_OUT);
        }
        assertThat(subjects.list(
                        owner.actor(),
                        owner.api().importStudy(exported(owner, "export").zip())))
                .hasSize(2);
    }

    @Test
    void labelsAndTheCalendarLeaveThemOutAndAskingForThemByNameIsRefused() throws IOException {
        open(SimulatedFolder.of(2, 10));
        subjects.list(owner.actor(), study)
                .forEach(each -> visits.schedule(
                        owner.actor(), new Visits.Booking(each.id, null, "lab", seconds(0, 60), "", true)));
        long copy = drop("copy.csv", owner.api().bytes("/api/recordings/" + firstRecording() + "/original"));
        setConsent(owner, subject, false, null);

        for (Download file : List.of(labels.csv(owner.actor(), importedSet()), visits.calendar(owner.actor(), study))) {
            assertThat(new String(bytes(file), UTF_8)).contains("S2").doesNotContain("S1");
            assertThat(file.notices()).containsExactly(LEFT_OUT);
        }
        assertRefused(Refusal.Reason.CONFLICT, () -> labels.elan(owner.actor(), importedSet(), subject));
        for (String route : List.of(
                "studies/" + study + "/tables/epochs?subject=S1",
                "recordings/" + firstRecording() + "/original",
                "recordings/" + copy + "/original")) {
            assertThat(owner.api().status("/api/" + route)).as(route).isEqualTo(409);
        }
    }

    @Test
    void whatWasPreparedIsNotHandedOutOnceConsentIsGone() throws IOException {
        open(SimulatedFolder.of(2, 10));
        Actor actor = owner.actor();
        long run = run("auto", Map.of());
        promote(run);
        visits.schedule(actor, new Visits.Booking(subject, null, "lab", seconds(0, 60), "", true));
        List<Download> images = List.of(
                cameras.download(actor, releaseImages(SimulatedFolder.camera(1))),
                folders.folder(actor, study, false, true));
        List<Download> data = List.of(
                folders.folder(actor, study, false, false),
                tables.table(actor, study, Exports.Order.parse("epochs", "csv", 5, List.of(), false)),
                labels.csv(actor, importedSet()),
                labels.elan(actor, importedSet(), subject),
                visits.calendar(actor, study),
                recordings.original(actor, firstRecording()),
                reports.page(actor, run),
                reports.workbook(actor, run),
                models.download(actor, study));

        setConsent(owner, subject, true, false);
        images.forEach(ExportConsentTest::assertWithheld);
        for (Download file : data) {
            assertThat(bytes(file)).as(file.fileName()).isNotEmpty();
        }
        assertThat(exported(owner, "export?images=true").text("NOTES.txt")).contains("camera consent");

        setConsent(owner, subject, false, false);
        data.forEach(ExportConsentTest::assertWithheld);
        subjects.withdraw(actor, subject, "S1");
        data.forEach(ExportConsentTest::assertWithheld);
    }

    private static void assertWithheld(Download file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertRefused(Refusal.Reason.CONFLICT, () -> file.content().writeTo(out));
        assertThat(out.size()).as(file.fileName()).isZero();
    }

    /** Repeated, since the end of the connection races the handling of the failure. */
    @RepeatedTest(6)
    @Timeout(90)
    void aDownloadThatIsUnderWayBreaksOffAndDoesNotPassForWhole() throws IOException, InterruptedException {
        open(SimulatedFolder.of(1, 10));
        // Far more than the connection's buffers hold.
        long blob = blobs.store(study, new ByteArrayInputStream(new byte[48 << 20]));
        sql.update(
                "update stored_file set blob_id = ? where id = (select file_id from recording where id = ?)",
                blob,
                firstRecording());
        HttpRequest request = HttpRequest.newBuilder(base.resolve("/api/recordings/" + firstRecording() + "/original"))
                .header("Authorization", owner.api().headers().get("Authorization"))
                .build();

        try (HttpClient client = HttpClient.newHttpClient();
                InputStream body = client.send(request, HttpResponse.BodyHandlers.ofInputStream())
                        .body()) {
            assertThat(body.read()).isZero();
            setConsent(owner, subject, false, null);

            assertThatThrownBy(() -> body.transferTo(OutputStream.nullOutputStream()))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void aSmallDownloadFailsIfConsentEndedWhileItWasMade() {
        open(SimulatedFolder.of(1, 10));
        Download file = ConsentGuard.onData(List.of(subject), new Download("small.csv", Download.CSV, out -> {
            out.write(1);
            setConsent(owner, subject, false, null);
        }));

        assertRefused(Refusal.Reason.CONFLICT, () -> bytes(file));
    }

    /** The audit log is the record of consent itself, and a scheme holds nothing of any subject. */
    @Test
    void everyDownloadButTheAuditLogAndTheSchemeIsGuarded() {
        assertThat(new ClassFileImporter()
                                .withImportOption(new ImportOption.DoNotIncludeTests())
                                .importPackages("org.boutline.server")
                                .stream()
                                .filter(type -> type.isAnnotatedWith(ApplicationScoped.class))
                                .flatMap(type -> type.getMethods().stream())
                                .filter(method ->
                                        method.getRawReturnType().isEquivalentTo(Download.class) && !isGuarded(method))
                                .map(method -> method.getOwner().getSimpleName() + "." + method.getName()))
                .containsExactlyInAnyOrder("Exports.audit", "SchemeExports.paths", "SchemeExports.table");
    }

    private static boolean isGuarded(JavaMethod method) {
        return method.getOwner().isEquivalentTo(ConsentGuard.class)
                || method.getMethodCallsFromSelf().stream()
                        .flatMap(call -> call.getTarget().resolveMember().stream())
                        .anyMatch(called ->
                                called.getRawReturnType().isEquivalentTo(Download.class) && isGuarded(called));
    }
}
