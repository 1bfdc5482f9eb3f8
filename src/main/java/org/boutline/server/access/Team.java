package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Row;

/** Who belongs to a study. */
@ApplicationScoped
@Transactional
public class Team {
    @Inject
    Permissions permissions;

    @Inject
    Credentials credentials;

    @Inject
    Audit audit;

    public record Person(long accountId, String username, String name, Role role, boolean certified) {}

    public List<Person> members(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return Member.<Member>list("studyId", studyId).stream()
                .map(member -> {
                    Account account = Row.get(Account.class, member.accountId);
                    return new Person(
                            account.id, account.username, account.displayName(), member.role, member.certified);
                })
                .sorted(Comparator.comparing(Person::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public void add(Actor actor, long studyId, String username, Role role) {
        permissions.require(actor, studyId, Right.MANAGE);
        Account account = Account.named(username)
                .orElseThrow(() -> new BadInputException(
                        "No account is named " + username + ". Check the spelling, or send an invitation link."));
        if (Member.of(studyId, account.id).isPresent()) {
            throw Refusal.conflict(account.username + " is a member already.");
        }
        Member.join(studyId, account.id, role);
        audit.record(actor, studyId, Audit.Action.TEAM, "Added " + account.username + " as " + role.title());
    }

    public void setRole(Actor actor, long studyId, long accountId, Role role) {
        Member member = managed(actor, studyId, accountId);
        if (role != Role.COORDINATOR) {
            keepACoordinator(member);
            OneTimeLink.revokeInvitationsBy(member);
        }
        member.role = role;
        audit.record(actor, studyId, Audit.Action.TEAM, "Made " + username(member) + " " + role.title());
    }

    public void setCertified(Actor actor, long studyId, long accountId, boolean certified) {
        Member member = managed(actor, studyId, accountId);
        member.certified = certified;
        audit.record(
                actor,
                studyId,
                Audit.Action.TEAM,
                (certified ? "Certified " : "Took back the certification of ") + username(member));
    }

    /** Their labels stay in the study; their sessions and their invitations end. */
    public void remove(Actor actor, long studyId, long accountId) {
        Member member = managed(actor, studyId, accountId);
        keepACoordinator(member);
        audit.record(actor, studyId, Audit.Action.TEAM, "Removed " + username(member));
        OneTimeLink.revokeInvitationsBy(member);
        member.delete();
        credentials.closeSessionsOf(accountId);
    }

    private Member managed(Actor actor, long studyId, long accountId) {
        permissions.require(actor, studyId, Right.MANAGE);
        return Member.of(studyId, accountId).orElseThrow(Refusal::notFound);
    }

    private static String username(Member member) {
        return Row.get(Account.class, member.accountId).username;
    }

    private static void keepACoordinator(Member leaving) {
        if (leaving.role == Role.COORDINATOR
                && Member.count("studyId = ?1 and role = ?2", leaving.studyId, Role.COORDINATOR) == 1) {
            throw Refusal.conflict("A study needs a coordinator. Make someone else one first.");
        }
    }
}
