package org.boutline.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.boutline.TestApi;
import org.boutline.server.Lab;
import org.boutline.server.Refusal;
import org.boutline.server.study.Studies;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignInTest extends Lab {
    private static final String ROUTE = "/api/studies";

    private TestApi browser(Person person) {
        return TestApi.browser(base, person.actor().username(), PASSWORD);
    }

    @Test
    void strangersGetAProblemAndTheDefensiveHeaders() {
        HttpResponse<byte[]> answer = new TestApi(base, Map.of()).send("GET", ROUTE, null);

        assertThat(answer.statusCode()).isEqualTo(401);
        assertThat(answer.headers().map())
                .containsKeys(
                        "www-authenticate", "content-security-policy", "x-content-type-options", "x-frame-options");
        assertThat(answer.headers().firstValue("Content-Type")).get().asString().startsWith("application/problem+json");
        assertThat(person().api().status("/api/no/such/route")).isEqualTo(404);
    }

    @Test
    void guessingIsThrottledEvenOnceThePasswordIsRight() {
        String name = withPassword(person()).actor().username();
        assertThat(TestApi.basic(base, name.toUpperCase(Locale.ROOT), PASSWORD).status(ROUTE))
                .isEqualTo(200);
        for (int guess = 0; guess < 5; guess++) {
            assertThat(TestApi.basic(base, name, "wrong").status(ROUTE)).isEqualTo(401);
        }

        assertThat(TestApi.basic(base, name, PASSWORD).status(ROUTE)).isEqualTo(429);
        assertThat(TestApi.browser(base, name, PASSWORD).status(ROUTE)).isEqualTo(401);
    }

    @Test
    void theWaitDoublesAndEnds() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        Throttle throttle = new Throttle(1, now::get);
        throttle.fail("key");
        throttle.fail("key");

        now.set(Instant.ofEpochSecond(59));
        assertThat(throttle.blocks("key")).isTrue();
        now.set(Instant.ofEpochSecond(61));
        assertThat(throttle.blocks("key")).isFalse();
    }

    @Test
    void sessionsEndOnAPasswordChangeAndOnRemovalFromAStudy() {
        Person owner = withPassword(person());
        long study = studies.create(owner.actor(), "Sessions", ZoneId.of("UTC")).id;
        Person annotator = withPassword(member(owner, study, Role.ANNOTATOR));
        List<TestApi> browsers = List.of(browser(owner), browser(annotator));
        assertThat(browsers).allMatch(browser -> browser.status(ROUTE) == 200);

        accounts.changePassword(owner.actor(), PASSWORD, "another long password");
        team.remove(owner.actor(), study, annotator.actor().accountId());

        assertThat(browsers).allMatch(browser -> browser.status(ROUTE) == 401);
    }

    @Test
    void aCookieAloneChangesNothing() {
        TestApi browser = browser(withPassword(person()));
        Map<String, Object> body = Map.of("name", "a", "size", 1);
        TestApi page = browser.with("X-Requested-With", "Boutline");

        assertThat(browser.send("POST", "/api/uploads", body).statusCode()).isEqualTo(403);
        assertThat(page.with("Sec-Fetch-Site", "cross-site")
                        .send("POST", "/api/uploads", body)
                        .statusCode())
                .isEqualTo(403);
        assertThat(page.send("POST", "/api/uploads", body).statusCode()).isEqualTo(200);
    }

    @Test
    void aTokenIsStoredHashedAndCanBeRevoked() {
        Person person = person();
        String secret = person.api().headers().get("Authorization").substring("Bearer ".length());
        assertThat(sql.number("select count(*) from credential c where strpos(c::text, ?) > 0", secret))
                .isZero();

        credentials.revokeToken(
                person.actor(), credentials.tokens(person.actor()).getFirst().id);

        assertThat(person.api().status(ROUTE)).isEqualTo(401);
    }

    @Test
    void anInvitationWorksOnceAndACoordinatorResetsOnlyTheirOwnPeople() {
        Person owner = person();
        long study = studies.create(owner.actor(), "Invites", ZoneId.of("UTC")).id;
        String secret = links.invite(owner.actor(), study, Role.PI).substring(Links.PATH.length());

        Actor invited = links.register(secret, "invited" + study, "", PASSWORD);

        assertThat(studies.list(invited))
                .singleElement()
                .extracting(Studies.Membership::role)
                .isEqualTo(Role.PI);
        assertRefused(Refusal.Reason.NOT_FOUND, () -> links.register(secret, "again" + study, "", PASSWORD));
        assertThat(links.resetPassword(owner.actor(), invited.accountId())).startsWith(Links.PATH);
        assertRefused(
                Refusal.Reason.FORBIDDEN,
                () -> links.resetPassword(
                        owner.actor(),
                        member(owner, study, Role.ANNOTATOR).actor().accountId()));
        studies.create(invited, "Their own", ZoneId.of("UTC"));
        assertRefused(Refusal.Reason.FORBIDDEN, () -> links.resetPassword(owner.actor(), invited.accountId()));
        assertRefused(
                Refusal.Reason.CONFLICT,
                () -> team.setRole(owner.actor(), study, owner.actor().accountId(), Role.PI));
    }

    @Test
    void theAuditLogCannotBeChanged() {
        studies.create(person().actor(), "Audited", ZoneId.of("UTC"));

        assertThatThrownBy(() -> sql.update("delete from audit_event")).hasMessageContaining("append-only");
    }
}
