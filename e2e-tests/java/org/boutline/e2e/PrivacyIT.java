package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.junit.jupiter.api.Test;

/** The pages on which a coordinator manages access, exports and erasure. */
class PrivacyIT {
    private final Installation lab = LabServer.get();

    @Test
    void invitationsAreRevokedAndTokensExpire() {
        long study = lab.admin().importStudy(SimulatedFolder.of(1, 10).zip());
        try (Visitor coordinator = new Visitor(lab).signIn("admin");
                Visitor invited = new Visitor(lab)) {
            coordinator
                    .open("studies/" + study + "/team")
                    .click("Invite someone")
                    .fill("Meant for", "Dr Okafor")
                    .click("Make a link")
                    .sees("works once");
            String link = coordinator.page.locator("vaadin-dialog input").last().inputValue();
            coordinator.click("Close").sees("Dr Okafor").snap("invitations").click("Revoke");
            invited.open(link).sees("was revoked");

            coordinator
                    .open("account")
                    .click("New token")
                    .fill("What it is for", "Nightly export")
                    .choose("Expires", "In 7 days")
                    .snap("new-token")
                    .click("Create")
                    .sees("Your token");
            String token =
                    coordinator.page.locator("vaadin-dialog input").last().inputValue();
            assertThat(TestApi.bearer(lab.base(), token).status("/api/studies")).isEqualTo(200);
            lab.query(
                    "update credential set expires_at = expires_at - interval '7 days' where id = (select max(id) from credential where kind = 'TOKEN')");
            assertThat(TestApi.bearer(lab.base(), token).status("/api/studies")).isEqualTo(401);
            coordinator.open("account").sees("Expired ").snap("tokens");
        }
    }

    @Test
    void aDownloadThatConsentStopsFailsInTheBrowser() {
        long study = lab.admin().importStudy(SimulatedFolder.of(1, 900).zip());
        try (Visitor coordinator = new Visitor(lab).signIn("admin")) {
            coordinator
                    .open("studies/" + study + "/recordings")
                    .press(coordinator.page.getByLabel("Actions").first());
            // Consent ends once the download has passed its first check and is waiting for its bytes.
            CompletableFuture<List<String>> refusal =
                    CompletableFuture.supplyAsync(() -> lab.query("""
                    do $$ begin
                      lock table blob_part;
                      for attempt in 1..600 loop
                        exit when exists (select from pg_locks where relation = 'blob_part'::regclass and not granted);
                        perform pg_sleep(0.1);
                      end loop;
                      update subject set consent = false where study_id = %d;
                    end $$""".formatted(study)));
            while (!refusal.isDone()
                    && lab.number(
                                    "select count(*) from pg_locks where relation = 'blob_part'::regclass and mode = 'AccessExclusiveLock'")
                            == 0) {
                coordinator.page.waitForTimeout(50);
            }

            String failure = coordinator
                    .page
                    .waitForDownload(() -> coordinator.menu("Download the original"))
                    .failure();

            refusal.join();
            assertThat(failure).isNotNull();
        }
    }

    @Test
    void exportsSayWhoIsLeftOutAndAWithdrawalSaysWhatGoes() throws IOException {
        TestApi api = lab.admin();
        SimulatedFolder folder =
                SimulatedFolder.of(3, 10).with("subjects.csv", "subject,consent\nS1,yes\nS2,yes\nS3,no\n");
        long study = api.importStudy(folder.zip());
        long run = api.run(study, Map.of("method", "movelets", "placements", List.of(List.of("hip"))));
        api.post(
                "/api/studies/" + study + "/inbox",
                Map.of(
                        "uploads",
                        List.of(
                                api.upload("second copy.csv", folder.files().get("data/S1_hip.csv")),
                                api.upload("notes.txt", new byte[1]))));
        String pages = "studies/" + study;
        try (Visitor coordinator = new Visitor(lab).signIn("admin")) {
            coordinator.open(pages + "/export").sees("withdrawn: S3");
            Path zip = coordinator
                    .page
                    .waitForDownload(() -> coordinator.click("Download the study folder"))
                    .path();
            assertThat(SimulatedFolder.unzip(Files.readAllBytes(zip)).text("subjects.csv"))
                    .contains("S2")
                    .doesNotContain("S3");
            coordinator.sees("1 subject is left out").snap("export");

            coordinator
                    .open(pages + "/runs/" + run)
                    .click("Use as the study's model")
                    .click("Train and apply");
            lab.awaitIdle();
            coordinator
                    .open(pages + "/subjects")
                    .press(coordinator.page.getByLabel("Actions").first())
                    .menu("Withdraw and erase")
                    .sees("second copy.csv")
                    .sees("1 unconfirmed file")
                    .sees("pieces of their signal")
                    .fill("Type S1 to confirm", "S1")
                    .snap("withdrawal")
                    .click("Erase");
            coordinator.open(pages + "/model").sees("so it was erased").snap("erased-model");
        }
        assertThat(api.get("/api/studies/" + study + "/inbox").findValuesAsText("file"))
                .containsExactly("notes.txt");
    }
}
