package org.boutline.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.boutline.TestApi;
import org.boutline.server.Lab;
import org.boutline.server.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LinksTest extends Lab {
    private Person owner;
    private Person deputy;
    private long study;

    @BeforeEach
    void openStudy() {
        owner = person();
        study = studies.create(owner.actor(), "Links", ZoneId.of("UTC")).id;
        deputy = member(owner, study, Role.COORDINATOR);
    }

    private Actor invited() {
        return links.register(
                secret(links.invite(owner.actor(), study, Role.ANNOTATOR)), "newcomer" + study, "", PASSWORD);
    }

    private void assertDead(String link) {
        assertRefused(Refusal.Reason.NOT_FOUND, () -> links.offer(secret(link)));
        assertRefused(Refusal.Reason.NOT_FOUND, () -> links.setPassword(secret(link), PASSWORD));
        assertRefused(Refusal.Reason.NOT_FOUND, () -> links.accept(deputy.actor(), secret(link)));
        assertRefused(Refusal.Reason.NOT_FOUND, () -> links.register(secret(link), "returner" + study, "", PASSWORD));
    }

    @Test
    void aResetLinkDiesOnceTheAccountReachesBeyondItsMaker() {
        Actor newcomer = invited();
        String link = links.resetPassword(deputy.actor(), newcomer.accountId());

        studies.create(newcomer, "Their own", ZoneId.of("UTC"));

        assertDead(link);
    }

    @Test
    void theLinksOfARemovedCoordinatorDieForGood() {
        List<String> made = List.of(
                links.invite(deputy.actor(), study, Role.COORDINATOR),
                links.resetPassword(deputy.actor(), invited().accountId()));

        team.remove(owner.actor(), study, deputy.actor().accountId());
        made.forEach(this::assertDead);

        team.add(owner.actor(), study, deputy.actor().username(), Role.COORDINATOR);
        assertDead(made.getFirst());
    }

    @Test
    void theInvitationsOfADemotedOrDisabledCoordinatorDie() {
        String ofOwner = links.invite(owner.actor(), study, Role.PI);
        String ofDeputy = links.invite(deputy.actor(), study, Role.PI);

        team.setRole(owner.actor(), study, deputy.actor().accountId(), Role.PI);
        assertDead(ofDeputy);
        assertThat(links.offer(secret(ofOwner))).isEqualTo(new Links.Invitation("Links", Role.PI));

        sql.update(
                "update account set disabled = true where id = ?", owner.actor().accountId());
        assertDead(ofOwner);
    }

    @Test
    void aResetEndsTheAccountsTokens() {
        withPassword(deputy);

        assertThat(deputy.api().status("/api/studies")).isEqualTo(401);
    }

    @Test
    void changingThePasswordEndsAResetLinkThatWasLeftLying() {
        Actor newcomer = invited();
        String link = links.resetPassword(owner.actor(), newcomer.accountId());

        accounts.changePassword(newcomer, PASSWORD, "another long password");

        assertDead(link);
    }

    @Test
    void invitationsAreListedUntilUsedOrRevoked() {
        String link = links.invite(deputy.actor(), study, Role.PI, "Dr Okafor");
        invited();
        List<Links.OpenInvitation> open = links.invitations(owner.actor(), study);
        assertThat(open)
                .map(each -> List.of(each.role(), each.note(), each.madeBy()))
                .containsExactly(List.of(Role.PI, "Dr Okafor", deputy.actor().username()));
        Person pi = member(owner, study, Role.PI);
        long own = studies.create(pi.actor(), "Their own", ZoneId.of("UTC")).id;
        long id = open.getFirst().id();
        assertRefused(Refusal.Reason.FORBIDDEN, () -> links.invitations(pi.actor(), study));
        assertRefused(Refusal.Reason.FORBIDDEN, () -> links.revokeInvitation(pi.actor(), study, id));
        assertRefused(Refusal.Reason.CONFLICT, () -> links.revokeInvitation(pi.actor(), own, id));

        links.revokeInvitation(owner.actor(), study, id);

        assertDead(link);
        assertThat(links.invitations(owner.actor(), study)).isEmpty();
    }

    @Test
    void aTokenExpiresAndStaysListed() {
        Map<Integer, Instant> expiries =
                Map.of(200, Instant.now().plusSeconds(600), 401, Instant.now().minusSeconds(1));

        expiries.forEach((status, expiry) -> assertThat(
                        TestApi.bearer(base, credentials.createToken(owner.actor(), "script", expiry))
                                .status("/api/studies"))
                .isEqualTo(status));

        credentials.openSession(owner.actor());
        assertThat(credentials.tokens(owner.actor()))
                .filteredOn(Credential::hasExpired)
                .hasSize(1);
    }

    @Test
    void linksFromBeforeTheirMakersWereKeptGetThemFromTheAuditLog() throws IOException {
        List<String> made = List.of(
                links.resetPassword(deputy.actor(), invited().accountId()),
                links.invite(deputy.actor(), study, Role.COORDINATOR));
        String console = links.forPassword(accounts.own(owner.actor()));
        sql.update("update one_time_link set made_by = null");

        sql.update(Files.readString(Path.of("migrations", "V7__links_and_erasure.sql"))
                .replaceAll("(?s).*(update one_time_link.*?);.*", "$1"));

        team.remove(owner.actor(), study, deputy.actor().accountId());
        made.forEach(this::assertDead);
        assertThat(links.offer(secret(console)))
                .isEqualTo(new Links.NewPassword(owner.actor().username()));
    }
}
