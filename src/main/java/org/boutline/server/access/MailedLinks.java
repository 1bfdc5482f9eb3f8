package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;

/**
 * One-time links that go by mail. Nobody learns the secret with which one is made. It gets another at each attempt to
 * send it, so that none has to be stored. The caller has checked the right to.
 */
@ApplicationScoped
@Transactional
public class MailedLinks {
    public static final Duration FORGOTTEN_LIFETIME = Duration.ofHours(1);
    private static final int MOST_FORGOTTEN = 3;

    @Inject
    Links links;

    @Inject
    Sql sql;

    /** Takes over a link that {@link Links} has just made, and returns its id. */
    public long takeOver(String path, String address) {
        OneTimeLink link = OneTimeLink.<OneTimeLink>find(
                        "secretHash", Secrets.sha256(path.substring(Links.PATH.length())))
                .singleResult();
        link.email = address;
        return link.id;
    }

    /** Those with this user name or address whose password may be reset by mail. */
    public List<Account> reachable(String nameOrAddress) {
        // A password would let someone in whom the identity provider no longer vouches for.
        return Account.list(
                "(lower(username) = lower(?1) or lower(email) = lower(?1)) and email <> '' and not disabled"
                        + " and (outsideId is null or passwordHash is not null) order by id",
                nameOrAddress);
    }

    /** Anyone may ask for one, so it ends no other link, and an account has only a few at a time. */
    public Optional<Long> forForgottenPassword(Account account) {
        sql.lock("forgotten password of " + account.id);
        long open = sql.number(
                "select count(*) from one_time_link l where account_id = ? and made_by is null and email <> ''"
                        + " and (expires_at > now()"
                        + " or exists (select from mail where link_id = l.id and next_try_at is not null))",
                account.id);
        if (open >= MOST_FORGOTTEN) {
            return Optional.empty();
        }
        OneTimeLink link = new OneTimeLink();
        link.accountId = account.id;
        link.email = account.email;
        var _ = Links.issue(link, FORGOTTEN_LIFETIME);
        return Optional.of(link.id);
    }

    /** Returns the link's new path, from when its time runs; empty if it is no longer good. */
    public Optional<String> giveSecret(long linkId) {
        return OneTimeLink.<OneTimeLink>findByIdOptional(linkId, LockModeType.PESSIMISTIC_WRITE)
                .filter(links::couldStillBeMade)
                .map(link -> Links.issue(link, link.madeBy == null ? FORGOTTEN_LIFETIME : Links.LIFETIME));
    }
}
