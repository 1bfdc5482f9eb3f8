package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;

/** One-time links: invitations, and the setting of a password. Each method that makes one returns its path. */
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
    Audit audit;

    @Inject
    Sql sql;

    /** What a link offers. */
    public sealed interface Offer {}

    public record NewPassword(String username) implements Offer {}

    public record Invitation(String studyName, Role role) implements Offer {}

    public String invite(Actor actor, long studyId, Role role) {
        permissions.require(actor, studyId, Right.MANAGE);
        audit.record(actor, studyId, Audit.Action.TEAM, "Made an invitation for the role " + role.title());
        OneTimeLink link = new OneTimeLink();
        link.studyId = studyId;
        link.role = role;
        return issue(link);
    }

    /**
     * Whoever holds the link can take over the account. So a coordinator gets one only for someone who came by their
     * own invitation, and who belongs to no study that the coordinator does not run.
     */
    public String resetPassword(Actor actor, long accountId) {
        Account account = Row.get(Account.class, accountId);
        if (!permissions.isAdmin(actor)) {
            Long home = account.homeStudyId;
            boolean allowed = !account.admin
                    && home != null
                    && coordinates(actor, home)
                    && Member.<Member>list("accountId", accountId).stream()
                            .allMatch(member -> coordinates(actor, member.studyId));
            if (!allowed) {
                throw Refusal.forbidden("This account reaches beyond your studies. Ask an administrator to reset it.");
            }
        }
        for (Member member : Member.<Member>list("accountId", accountId)) {
            audit.record(actor, member.studyId, Audit.Action.TEAM, "Made a password link for " + account.username);
        }
        return forPassword(account);
    }

    /** For the console, which is trusted. Earlier links of the account stop working. */
    public String forPassword(Account account) {
        OneTimeLink.delete("accountId", account.id);
        OneTimeLink link = new OneTimeLink();
        link.accountId = account.id;
        return issue(link);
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

    public void setPassword(String secret, String password) {
        OneTimeLink link = valid(secret);
        if (link.accountId == null) {
            throw Refusal.notFound();
        }
        accounts.setPassword(Row.get(Account.class, link.accountId), Passwords.hashChosen(password));
        link.delete();
    }

    /** Accepts an invitation with a new account. */
    public Actor register(String secret, String username, String fullName, String password) {
        OneTimeLink link = valid(secret);
        Account account = accounts.add(username, fullName);
        account.passwordHash = Passwords.hashChosen(password);
        account.homeStudyId = link.studyId;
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

    private boolean coordinates(Actor actor, long studyId) {
        return permissions.role(actor, studyId).filter(Role.COORDINATOR::equals).isPresent();
    }

    private static String issue(OneTimeLink link) {
        String secret = Secrets.generate();
        link.secretHash = Secrets.sha256(secret);
        link.expiresAt = Instant.now().plus(LIFETIME);
        link.persist();
        return PATH + secret;
    }

    private static OneTimeLink valid(String secret) {
        return OneTimeLink.<OneTimeLink>find(
                        "secretHash = ?1 and expiresAt > ?2", Secrets.sha256(secret), Instant.now())
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND, "This link was used already, or has expired. Ask for a new one."));
    }
}
