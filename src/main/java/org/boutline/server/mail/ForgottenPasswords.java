package org.boutline.server.mail;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.InstantSource;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.boutline.server.Refusal;
import org.boutline.server.Secrets;
import org.boutline.server.Texts;
import org.boutline.server.access.Account;
import org.boutline.server.access.MailedLinks;
import org.boutline.server.access.Throttle;
import org.jboss.logging.Logger;

/** Mails a password link at anyone's request. Neither the answer nor the time that it takes tells whether it did. */
@ApplicationScoped
public class ForgottenPasswords {
    private final Throttle byName = new Throttle(3, InstantSource.system());
    private final Throttle byClient = new Throttle(20, InstantSource.system());

    @Inject
    MailSetting setting;

    @Inject
    MailedLinks links;

    /** Returns at once. What it returns completes when any mail is queued. */
    public Future<?> ask(String nameOrAddress, String clientAddress) {
        setting.require();
        String asked = Texts.name(nameOrAddress, "user name or email address");
        String key = Secrets.sha256(asked.toLowerCase(Locale.ROOT));
        if (byName.blocks(key) || byClient.blocks(clientAddress)) {
            throw new Refusal(Refusal.Reason.THROTTLED, "That was asked too often. Wait a few minutes and try again.");
        }
        byName.fail(key);
        byClient.fail(clientAddress);
        return CompletableFuture.runAsync(() -> mailAll(asked), Thread.ofVirtual()::start);
    }

    private void mailAll(String asked) {
        try {
            QuarkusTransaction.requiringNew().run(() -> links.reachable(asked).forEach(this::mail));
        } catch (RuntimeException failure) {
            Logger.getLogger(ForgottenPasswords.class).error("A password link could not be queued", failure);
        }
    }

    private void mail(Account account) {
        links.forForgottenPassword(account).ifPresent(linkId -> {
            Mail mail = Mail.queue(
                    Mail.Kind.PASSWORD,
                    account.email,
                    "Choose a new Boutline password",
                    "Someone has asked to reset the password of " + account.username
                            + ". If that was not you, ignore this, and nothing changes.\n\n"
                            + "Follow this link to choose a new one. It works once, within an hour:");
            mail.linkId = linkId;
        });
    }
}
