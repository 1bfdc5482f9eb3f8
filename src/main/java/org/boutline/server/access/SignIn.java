package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.InstantSource;
import java.util.Locale;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.boutline.server.Secrets;

/** Checks passwords, and slows down guessing. */
@ApplicationScoped
public class SignIn {
    private final Throttle byName = new Throttle(5, InstantSource.system());
    // A whole lab may share one address, so it is allowed far more.
    private final Throttle byAddress = new Throttle(100, InstantSource.system());

    @Transactional
    public Optional<Actor> check(String username, String password, String clientAddress) {
        String name = Secrets.sha256(username.strip().toLowerCase(Locale.ROOT));
        if (byName.blocks(name) || byAddress.blocks(clientAddress)) {
            throw new Refusal(Refusal.Reason.THROTTLED, "Too many wrong passwords. Wait a few minutes and try again.");
        }
        Optional<Account> account = Account.named(username).filter(found -> !found.disabled);
        if (Passwords.matches(password, account.map(found -> found.passwordHash).orElse(null))) {
            byName.forget(name);
            return account.map(Account::actor);
        }
        byName.fail(name);
        byAddress.fail(clientAddress);
        return Optional.empty();
    }
}
