package org.boutline.server.access;

import org.junit.jupiter.api.BeforeEach;
import org.boutline.server.Lab;
import java.util.List;
import io.quarkus.test.junit.QuarkusTest;
import org.boutline.server.Refusal;
import org.junit.jupiter.api.Test;
import java.time.ZoneId;
import static org.assertj.core.api.Assertions.assertThat;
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
  return links.register(secret(links.invite(owner.actor(), study, Role.ANNOTATOR)), "newcomer" + study, "", PASSWORD);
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
  List<String> made = List.of(links.invite(deputy.actor(), study, Role.COORDINATOR), links.resetPassword(deputy.actor(), invited().accountId()));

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

  sql.update("update account set disabled = true where id = ?", owner.actor().accountId());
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
}
