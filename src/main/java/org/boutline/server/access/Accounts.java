package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.jspecify.annotations.Nullable;

/** Creates and changes accounts. */
@ApplicationScoped
@Transactional
public class Accounts {
    public static final String ADMIN = "admin";

    @Inject
    Permissions permissions;

    @Inject
    Credentials credentials;

    @Inject
    Sql sql;

    public Account own(Actor actor) {
        return Row.get(Account.class, actor.accountId());
    }

    public List<Account> list(Actor actor) {
        permissions.requireAdmin(actor);
        return Account.list("order by lower(username)");
    }

    /** The new account has no password until its owner follows a reset link. */
    public Account create(Actor actor, String username, String fullName, String email) {
        permissions.requireAdmin(actor);
        Account account = add(username, fullName);
        setEmail(account, email);
        return account;
    }

    public void setStanding(Actor actor, long accountId, boolean admin, boolean disabled) {
        permissions.requireAdmin(actor);
        if (accountId == actor.accountId()) {
            throw Refusal.conflict("You cannot change your own standing. Ask another administrator.");
        }
        Account account = Row.get(Account.class, accountId);
        account.admin = admin;
        account.disabled = disabled;
        credentials.closeSessionsOf(accountId);
    }

    public void rename(Actor actor, String fullName) {
        own(actor).fullName = Texts.line(fullName, "full name");
    }

    /** Whoever reads mail at the address can reset the password, so changing it takes the password, if there is one. */
    public void changeEmail(Actor actor, String email, String password) {
        Account account = own(actor);
        if (hasPassword(account) && !Passwords.matches(password, account.passwordHash)) {
            throw new BadInputException("The password is wrong.");
        }
        setEmail(account, email);
    }

    public void setEmail(Actor actor, long accountId, String email) {
        permissions.requireAdmin(actor);
        setEmail(Row.get(Account.class, accountId), email);
    }

    public void wantNotices(Actor actor, boolean wanted) {
        own(actor).wantsNotices = wanted;
    }

    /** Ends every session of the account. */
    public void changePassword(Actor actor, String current, String chosen) {
        Account account = own(actor);
        if (!Passwords.matches(current, account.passwordHash)) {
            throw new BadInputException("The current password is wrong.");
        }
        setPassword(account, Passwords.hashChosen(chosen));
    }

    /** Makes sure that {@code admin} exists, giving it this password if it has none yet. */
    public Account firstAdmin(@Nullable String password) {
        sql.lock("first administrator");
        Account admin = Account.named(ADMIN).orElseGet(() -> {
            Account created = add(ADMIN, "");
            created.admin = true;
            return created;
        });
        if (admin.passwordHash == null && password != null) {
            admin.passwordHash = Passwords.hash(password);
        }
        return admin;
    }

    /** For the console, which is trusted: {@code admin}, enabled and an administrator whatever was done to it. */
    public Account reinstateAdmin() {
        Account admin = firstAdmin(null);
        admin.admin = true;
        admin.disabled = false;
        return admin;
    }

    public boolean hasPassword(Account account) {
        return account.passwordHash != null;
    }

    /**
     * The account of someone whom the identity provider vouches for. It is never matched to an existing account by
     * name, since the provider may let people choose theirs.
     */
    public Optional<Actor> ofOutsideIdentity(String outsideId, String wantedName, String fullName) {
        Account account = Account.<Account>find("outsideId", outsideId)
                .firstResultOptional()
                .orElseGet(() -> {
                    String base = wantedName.replaceAll("[^\\p{L}\\p{N}._@-]", "-");
                    String name = base;
                    for (int n = 2; Account.named(name).isPresent(); n++) {
                        name = base + "-" + n;
                    }
                    Account created = add(name, fullName);
                    created.outsideId = outsideId;
                    return created;
                });
        return account.disabled ? Optional.empty() : Optional.of(account.actor());
    }

    /** Adds an account that cannot sign in yet. The caller has checked the right to. */
    public Account add(String username, String fullName) {
        String name = Texts.name(username, "user name");
        if (!name.matches("[\\p{L}\\p{N}._@-]+")) {
            throw new BadInputException("A user name may hold only letters, digits and . _ @ -");
        }
        if (Account.named(name).isPresent()) {
            throw new BadInputException("The user name " + name + " is taken. Choose another.");
        }
        Account account = new Account();
        account.username = name;
        account.fullName = Texts.line(fullName, "full name");
        account.persist();
        return account;
    }

    /** Links that went to the former address stop working. */
    private static void setEmail(Account account, String email) {
        account.email = EmailAddresses.optional(email);
        OneTimeLink.delete("accountId = ?1 and email <> '' and email <> ?2", account.id, account.email);
    }

    void setPassword(Account account, String hash) {
        account.passwordHash = hash;
        OneTimeLink.delete("accountId", account.id);
        credentials.closeSessionsOf(account.id);
    }
}
