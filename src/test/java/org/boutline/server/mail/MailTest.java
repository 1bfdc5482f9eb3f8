package org.boutline.server.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.boutline.SimulatedFolder;
import org.boutline.server.Refusal;
import org.boutline.server.StudyLab;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Links;
import org.boutline.server.access.Role;
import org.boutline.server.team.Queues;
import org.boutline.server.team.TaskPlanner;
import org.boutline.server.team.Tasks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a GreenMail on a free port. The tests walk the postman's rounds themselves. */
@QuarkusTest
class MailTest extends StudyLab {
    private static final String URL = "https://boutline.example.org/";

    @Inject
    Postman postman;

    @Inject
    LinkMails linkMails;

    @Inject
    ForgottenPasswords forgotten;

    @Inject
    MailQueue queue;

    @Inject
    TaskPlanner planner;

    @Inject
    Tasks tasks;

    @Inject
    Queues queues;

    private GreenMail smtp;
    private Actor admin;

    private record Letter(String to, String subject, String text) {
        String secret() {
            return Pattern.compile(URL + "welcome/(\\w+)")
                    .matcher(text)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
        }
    }

    @BeforeEach
    void startAMailServer() {
        smtp = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
        smtp.start();
        owner = person();
        admin = person().actor();
        sql.update("update account set admin = true where id = ?", admin.accountId());
        study = studies.create(owner.actor(), "Gång", ZoneOffset.UTC).id;
    }

    @AfterEach
    void stopIt() {
        smtp.stop();
        sql.update("delete from mail");
    }

    private Map<String, String> environment(String... changes) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "BOUTLINE_MAIL_HOST", "127.0.0.1",
                "BOUTLINE_MAIL_PORT", Integer.toString(smtp.getSmtp().getPort()),
                "BOUTLINE_MAIL_SECURITY", "none",
                "BOUTLINE_MAIL_FROM", "boutline@example.org",
                "BOUTLINE_URL", URL));
        for (int i = 0; i < changes.length; i += 2) {
            environment.put(changes[i], changes[i + 1]);
        }
        return environment;
    }

    private void turnOn(String... changes) {
        Optional<MailServer> server = MailServer.of(environment(changes));
        QuarkusMock.installMockForType(
                new MailSetting() {
                    @Override
                    Optional<MailServer> server() {
                        return server;
                    }
                },
                MailSetting.class);
    }

    private List<Letter> delivered() throws Exception {
        postman.round();
        List<Letter> letters = new ArrayList<>();
        for (MimeMessage message : smtp.getReceivedMessages()) {
            assertThat(message.getAllRecipients()).hasSize(1);
            letters.add(new Letter(
                    message.getAllRecipients()[0].toString(), message.getSubject(), (String) message.getContent()));
        }
        smtp.purgeEmailFromAllMailboxes();
        return letters;
    }

    private Person addressed(Person person) {
        accounts.setEmail(admin, person.actor().accountId(), person.actor().username() + "@example.org");
        return person;
    }

    private UUID submittedBy(Person annotator) {
        planner.plan(
                owner.actor(),
                study,
                new TaskPlanner.Order(
                        List.of(subject),
                        TaskPlanner.Cut.DAY,
                        List.of(annotator.actor().accountId()),
                        0));
        UUID task = queues.of(annotator.actor(), study).tasks().getFirst().id();
        queues.submit(annotator.actor(), task);
        return task;
    }

    @Test
    void anInvitationGoesOutOnceCommittedAndLeavesNoSecretBehind() throws Exception {
        turnOn();
        sql.update("update study set name = ? where id = ?", "Gång\r\nBcc: other@example.org", study);
        QuarkusTransaction.begin();
        linkMails.invite(owner.actor(), study, Role.PI, "", "never@example.org");
        QuarkusTransaction.rollback();
        for (String wrong : List.of("a@example.org\r\nBcc: b@example.org", "a@example.org, b@example.org", "a")) {
            assertThatThrownBy(() -> linkMails.invite(owner.actor(), study, Role.PI, "", wrong))
                    .hasMessageContaining("one email address");
        }
        assertRefused(
                Refusal.Reason.NOT_FOUND,
                () -> linkMails.invite(person().actor(), study, Role.PI, "", "a@example.org"));
        linkMails.invite(owner.actor(), study, Role.PI, "", "revoked@example.org");
        links.revokeInvitation(
                owner.actor(),
                study,
                links.invitations(owner.actor(), study).getFirst().id());
        linkMails.invite(owner.actor(), study, Role.PI, "", " new@example.org ");

        List<Letter> letters = delivered();

        assertThat(letters).map(Letter::to).containsExactly("new@example.org");
        assertThat(letters.getFirst().subject()).isEqualTo("Invitation to the study Gång Bcc: other@example.org");
        String secret = letters.getFirst().secret();
        for (String table : List.of("mail", "one_time_link", "audit_event")) {
            assertThat(sql.number("select count(*) from " + table + " t where strpos(t::text, ?) > 0", secret))
                    .isZero();
        }
        assertThat(Postman.describe(new MessagingException("554 Blocked: " + URL + Links.PATH + secret)))
                .doesNotContain(secret);
        Actor joined = links.register(secret, "invited-by-mail", "", PASSWORD);
        assertThat(accounts.own(joined).email).isEqualTo("new@example.org");
        assertThat(delivered()).isEmpty();
    }

    @Test
    void aServerThatIsDownOrOffersNoEncryptionGetsNothingAndLosesNothing() throws Exception {
        turnOn("BOUTLINE_MAIL_SECURITY", "");
        linkMails.resetPassword(admin, addressed(owner).actor().accountId());
        assertThat(delivered()).isEmpty();
        assertThat(queue.unsent(admin).getFirst().problem()).contains("STARTTLS is required");

        turnOn();
        smtp.stop();
        queue.retryNow(admin);
        assertThat(postman.round()).singleElement().asString().contains("Couldn't connect");
        assertRefused(Refusal.Reason.FORBIDDEN, () -> queue.unsent(owner.actor()));

        smtp = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
        smtp.start();
        turnOn();
        assertThat(delivered()).as("before its wait is over").isEmpty();
        sql.update("update mail set next_try_at = next_try_at - interval '61 seconds'");
        assertThat(links.offer(delivered().getFirst().secret()))
                .isEqualTo(new Links.NewPassword(owner.actor().username()));
        assertThat(queue.unsent(admin)).isEmpty();
    }

    @Test
    void aForgottenPasswordIsAnsweredAlikeForEveryNameAndOnlyAFewTimes() throws Exception {
        turnOn();
        String name = addressed(owner).actor().username();
        String handedOver = secret(links.resetPassword(admin, owner.actor().accountId()));
        Person disabled = addressed(person());
        accounts.setStanding(admin, disabled.actor().accountId(), false, true);
        for (String asked :
                List.of(name, name + "@EXAMPLE.org", "nobody", disabled.actor().username(), admin.username())) {
            for (int time = 0; time < 3; time++) {
                forgotten.ask(asked, "client").get();
            }
            assertRefused(
                    Refusal.Reason.THROTTLED,
                    () -> forgotten.ask(asked, "another client").get());
        }

        List<Letter> letters = delivered();
        assertThat(letters).map(Letter::to).hasSize(3).containsOnly(name + "@example.org");
        assertThat(links.offer(letters.getFirst().secret())).isEqualTo(links.offer(handedOver));

        accounts.changeEmail(owner.actor(), "moved@example.org", "");
        assertRefused(
                Refusal.Reason.NOT_FOUND, () -> links.offer(letters.getFirst().secret()));
        links.setPassword(handedOver, PASSWORD);
        assertThatThrownBy(() -> accounts.changeEmail(owner.actor(), "thief@example.org", "a guess"))
                .hasMessageContaining("password is wrong");
    }

    @Test
    void noticesNameNoSubjectAndCanBeTurnedOff() throws Exception {
        turnOn();
        open(SimulatedFolder.of(2, 10));
        Person annotator = addressed(member(addressed(owner), study, Role.ANNOTATOR));
        UUID task = submittedBy(annotator);
        tasks.giveBack(owner.actor(), task, "S1 limps here");
        assertThat(delivered()).singleElement().satisfies(letter -> {
            assertThat(letter.to()).startsWith(annotator.actor().username() + "@");
            assertThat(letter.text()).contains("was returned", URL + "studies/" + study + "/work");
            assertThat(letter.toString()).doesNotContain("S1", "limps");
        });
        accounts.wantNotices(annotator.actor(), false);
        queues.submit(annotator.actor(), task);
        tasks.giveBack(owner.actor(), task, "Again");
        assertThat(delivered()).isEmpty();

        long run = run("wrist-features", Map.of());
        String setState = "update job set state = ? where parent_id = (select job_id from run where id = ?)";
        sql.update(setState, "FAILED", run);
        assertThat(delivered()).map(Letter::subject).containsExactly("Run " + run + " has failed: Simulated");
        assertThat(delivered()).isEmpty();
        sql.update(setState, "DONE", run);
        assertThat(delivered()).map(Letter::subject).containsExactly("Run " + run + " has finished: Simulated");
        assertThat(delivered()).isEmpty();
    }

    @Test
    void withoutAHostThereIsNoServerToContactAndNothingIsQueued() throws Exception {
        assertThat(MailServer.of(Map.of())).isEmpty();
        assertThat(MailServer.of(environment("BOUTLINE_MAIL_HOST", " "))).isEmpty();
        open(SimulatedFolder.of(1, 10));

        tasks.giveBack(owner.actor(), submittedBy(addressed(member(owner, study, Role.ANNOTATOR))), "Again");

        assertRefused(Refusal.Reason.CONFLICT, () -> queue.sendTest(admin, "a@example.org"));
        assertRefused(
                Refusal.Reason.CONFLICT, () -> forgotten.ask("admin", "client").get());
        assertThat(queue.server(admin)).isEmpty();
        assertThat(queue.unsent(admin)).isEmpty();
        assertThat(delivered()).isEmpty();
    }

    @Test
    void aWrongSettingIsRefusedByItsName() {
        Map.of(
                        "BOUTLINE_MAIL_HOST", "smtp.example.org:587",
                        "BOUTLINE_MAIL_PORT", "70000",
                        "BOUTLINE_MAIL_SECURITY", "ssl3",
                        "BOUTLINE_MAIL_FROM", "",
                        "BOUTLINE_MAIL_USER", "alone",
                        "BOUTLINE_URL", "")
                .forEach((name, value) -> assertThatThrownBy(() -> MailServer.of(environment(name, value)))
                        .hasMessageContaining(name));
        assertThatThrownBy(() -> MailServer.of(environment("BOUTLINE_MAIL_USER", "u", "BOUTLINE_MAIL_PASSWORD", "p")))
                .hasMessageContaining("in the clear");
    }
}
