package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.boutline.server.Row;
import org.boutline.server.Secrets;
import org.boutline.server.Texts;
import org.boutline.server.access.Credential.Kind;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes sessions and API tokens. */
@ApplicationScoped
@Transactional
public class Credentials {
    private static final Duration LONGEST_SESSION = Duration.ofDays(7);

    /** Returns the session's secret. */
    public String openSession(Actor actor) {
        Credential.delete("kind = ?1 and expiresAt < ?2", Kind.SESSION, Instant.now());
        return issue(actor, Kind.SESSION, "", Instant.now().plus(LONGEST_SESSION));
    }

    public void closeSession(String secret) {
        Credential.delete("kind = ?1 and secretHash = ?2", Kind.SESSION, Secrets.sha256(secret));
    }

    void closeSessionsOf(long accountId) {
        Credential.delete("kind = ?1 and accountId = ?2", Kind.SESSION, accountId);
    }

    void revokeTokensOf(long accountId) {
        Credential.delete("kind = ?1 and accountId = ?2", Kind.TOKEN, accountId);
    }

    /**
     * Returns the token's secret, which cannot be shown again.
     *
     * @param expiresAt null for never
     */
    public String createToken(Actor actor, String name, @Nullable Instant expiresAt) {
        return issue(actor, Kind.TOKEN, Texts.name(name, "token's name"), expiresAt);
    }

    public String createToken(Actor actor, String name) {
        return createToken(actor, name, null);
    }

    /** Expired ones too, so that their owner can see why a script has stopped. */
    public List<Credential> tokens(Actor actor) {
        return Credential.list("kind = ?1 and accountId = ?2 order by id", Kind.TOKEN, actor.accountId());
    }

    public void revokeToken(Actor actor, long tokenId) {
        Credential.delete("id = ?1 and accountId = ?2", tokenId, actor.accountId());
    }

    public Optional<Actor> holder(Kind kind, String secret) {
        return Credential.<Credential>find("kind = ?1 and secretHash = ?2", kind, Secrets.sha256(secret))
                .firstResultOptional()
                .filter(credential -> !credential.hasExpired())
                .map(credential -> Row.get(Account.class, credential.accountId))
                .filter(account -> !account.disabled)
                .map(Account::actor);
    }

    private static String issue(Actor actor, Kind kind, String name, @Nullable Instant expiresAt) {
        String secret = Secrets.generate();
        Credential credential = new Credential();
        credential.accountId = actor.accountId();
        credential.kind = kind;
        credential.name = name;
        credential.secretHash = Secrets.sha256(secret);
        credential.expiresAt = expiresAt;
        credential.persist();
        return secret;
    }
}
