package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.jspecify.annotations.Nullable;

/** One-time links: invitations, and the setting of a password. Each method that makes one returns its path. A link is good only while its maker could still make it. */
@ApplicationScoped
@Transactional
public class Links {
    public static final String PATH = "welcome/";
    public static final Duration LIFETIME = Duration.ofDays(7);

    @Inject
    Permissions permissions;

    @Inject
    Accounts accounts;

    @Inject
    Credentials credentials;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** What a link offers. */
    public sealed interface Offer {}

    public record NewPassword(String username) implements Offer {}

    public record Invitation(String studyName, Role role) implements Offer {}

    /** An invitation that nobody has used yet. */
    public record OpenInvitation(long id, Role role, String note, String madeBy, Instant expiresAt) {}

    public String invite(Actor actor, long studyId, Role role) {
        return invite(actor, studyId, role, "");
    }

    /** @param note whom it is meant for, to tell it from others */
    public String invite(Actor actor, long studyId, Role role, String note) {
        permissions.require(actor, studyId, Right.MANAGE);
        audit.record(actor, studyId, Audit.Action.TEAM, "Made an invitation for the role " + role.title());
        OneTimeLink link = new OneTimeLink();
        link.studyId = studyId;
        link.role = role;
        link.note = Texts.line(note, "note");
        link.madeBy = actor.accountId();
        return issue(link);
    }

    public List<OpenInvitation> invitations(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.MANAGE);
        return OneTimeLink.<OneTimeLink>list("studyId = ?1 and expiresAt > ?2 order by id", studyId, Instant.now())
                .stream()
                .map(link -> new OpenInvitation(
                        link.id,
                        Objects.requireNonNull(link.role),
                        link.email.isEmpty() ? link.note : (link.note + " " + link.email).strip(),
                        link.madeBy == null
                                ? ""
                                : Row.get(Account.class, link.madeBy).displayName(),
                        link.expiresAt))
                .toList();
    }

    public void revokeInvitation(Actor actor, long studyId, long invitationId) {
        permissions.require(actor, studyId, Right.MANAGE);
        OneTimeLink link = OneTimeLink.<OneTimeLink>find("id = ?1 and studyId = ?2", invitationId, studyId)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional()
                .orElseThrow(() -> Refusal.conflict(
                        "This invitation was used or revoked already. Reload the page, and check the members."));
        audit.record(
                actor,
                studyId,
                Audit.Action.TEAM,
                "Revoked an invitation for the role "
                        + Objects.requireNonNull(link.role).title());
        link.delete();
    }

    /**
     * Whoever holds the link can take over the account. So a coordinator gets one only for someone who came by their
     * own invitation, and who belongs to no study that the coordinator does not run.
     */
    public String resetPassword(Actor actor, long accountId) {
        Account account = Row.get(Account.class, accountId);
        if (!mayReset(actor, account)) {
            throw Refusal.forbidden("This account reaches beyond your studies. Ask an administrator to reset it.");
        }
        for (Member member : Member.<Member>list("accountId", accountId)) {
            audit.record(actor, member.studyId, Audit.Action.TEAM, "Made a password link for " + account.username);
        }
        return issue(passwordLink(account, actor.accountId()));
    }

    /** For the console, which is trusted. */
    public String forPassword(Account account) {
        return issue(passwordLink(account, null));
    }

    public Offer offer(String secret) {
        OneTimeLink link = valid(secret);
        if (link.accountId != null) {
            return new NewPassword(Row.get(Account.class, link.accountId).username);
        }
        String study = sql.first("select name from study where id = ?", row -> row.getString(1), link.studyId)
                .orElseThrow();
        return new Invitation(study, Objects.requireNonNull(link.role));
    }

    /** Ends the account's sessions and API tokens, since whoever knew the old password may have made some. */
    public void setPassword(String secret, String password) {
        OneTimeLink link = valid(secret);
        if (link.accountId == null) {
            throw Refusal.notFound();
        }
        accounts.setPassword(Row.get(Account.class, link.accountId), Passwords.hashChosen(password));
        credentials.revokeTokensOf(link.accountId);
    }

    /** Accepts an invitation with a new account. */
    public Actor register(String secret, String username, String fullName, String password) {
        OneTimeLink link = valid(secret);
        Account account = accounts.add(username, fullName);
        account.passwordHash = Passwords.hashChosen(password);
        account.homeStudyId = link.studyId;
        account.email = link.email;
        accept(account.actor(), secret);
        return account.actor();
    }

    /** Accepts an invitation with an existing account, and returns the study's id. */
    public long accept(Actor actor, String secret) {
        OneTimeLink link = valid(secret);
        Long studyId = link.studyId;
        if (studyId == null) {
            throw Refusal.notFound();
        }
        if (Member.of(studyId, actor.accountId()).isPresent()) {
            throw Refusal.conflict("You are a member already. The link is still good for the person it is meant for.");
        }
        Member member = Member.join(studyId, actor.accountId(), Objects.requireNonNull(link.role));
        audit.record(actor, studyId, Audit.Action.TEAM, "Joined by invitation as " + member.role.title());
        link.delete();
        return studyId;
    }

    private boolean mayReset(Actor actor, Account account) {
        Long home = account.homeStudyId;
        return permissions.isAdmin(actor)
                || (!account.admin
                        && home != null
                        && coordinates(actor, home)
                        && Member.<Member>list("accountId", account.id).stream()
                                .allMatch(member -> coordinates(actor, member.studyId)));
    }

    boolean couldStillBeMade(OneTimeLink link) {
        if (link.madeBy == null) {
            return true;
        }
        Account maker = Row.get(Account.class, link.madeBy);
        return !maker.disabled
                && (link.accountId == null
                        ? coordinates(maker.actor(), Objects.requireNonNull(link.studyId))
                        : mayReset(maker.actor(), Row.get(Account.class, link.accountId)));
    }

    /** Earlier links of the account stop working. */
    private static OneTimeLink passwordLink(Account account, @Nullable Long madeBy) {
        OneTimeLink.delete("accountId", account.id);
        OneTimeLink link = new OneTimeLink();
        link.accountId = account.id;
        link.madeBy = madeBy;
        return link;
    }

    private boolean coordinates(Actor actor, long studyId) {
        return permissions.role(actor, studyId).filter(Role.COORDINATOR::equals).isPresent();
    }

    private static String issue(OneTimeLink link) {
        return issue(link, LIFETIME);
    }

    static String issue(OneTimeLink link, Duration lifetime) {
        String secret = Secrets.generate();
        link.secretHash = Secrets.sha256(secret);
        link.expiresAt = Instant.now().plus(lifetime);
        link.persist();
        return PATH + secret;
    }

    private OneTimeLink valid(String secret) {
        return OneTimeLink.<OneTimeLink>find(
                        "secretHash = ?1 and expiresAt > ?2", Secrets.sha256(secret), Instant.now())
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional()
                .filter(this::couldStillBeMade)
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        "This link was used already, has expired, or was revoked. Ask for a new one."));
    }
}
