package org.boutline.server.mail;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.boutline.server.Sql;
import org.boutline.server.access.MailedLinks;
import org.boutline.server.blob.Upkeep;
import org.boutline.server.job.Failures;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;

/** Sends what is waiting, on a thread of its own and outside any transaction, and tries again later what fails. */
@ApplicationScoped
public class Postman {
    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
    private static final int MOST_DOUBLINGS = 6;
    private static final int LONGEST_PROBLEM = 400;

    private final Upkeep upkeep = new Upkeep("Mail");

    @Inject
    MailSetting setting;

    @Inject
    MailedLinks links;

    @Inject
    Event<Collecting> collections;

    @Inject
    Sql sql;

    /** Fired before each round, for whoever finds out by looking whether they have something to tell. */
    public record Collecting() {}

    /** @param path of its link; empty if that has been revoked */
    private record Claimed(Mail mail, Optional<String> path) {}

    void start(@Observes StartupEvent unused) {
        if (setting.isOn()) {
            upkeep.repeat(PAUSE, this::round);
        }
    }

    void stop(@Observes ShutdownEvent unused) {
        upkeep.close();
    }

    /** Returns why mail is held up, if it is. */
    List<String> round() {
        setting.server().ifPresent(server -> {
            collections.fire(new Collecting());
            for (Optional<Claimed> next = claim(); next.isPresent(); next = claim()) {
                deliver(server, next.get());
            }
        });
        return sql.list(
                "select problem from mail where problem <> '' and next_try_at is not null limit 1",
                row -> row.getString(1));
    }

    /** Puts the mail off for longer than sending can take, so that it comes up again if this process dies meanwhile. */
    private Optional<Claimed> claim() {
        return QuarkusTransaction.requiringNew()
                .call(() -> sql.first("""
                                update mail set attempts = attempts + 1, next_try_at = now() + interval '5 minutes'
                                where id = (select id from mail where next_try_at <= now()
                                  order by attempts, id limit 1 for update skip locked)
                                returning id""", row -> row.getLong(1)).map(id -> Mail.get(Mail.class, id)))
                .map(mail -> new Claimed(
                        mail, mail.linkId == null ? Optional.of(mail.path) : links.giveSecret(mail.linkId)));
    }

    private void deliver(MailServer server, Claimed claimed) {
        Mail mail = claimed.mail();
        try {
            if (claimed.path().isPresent()) {
                server.send(
                        mail.address,
                        mail.subject,
                        text(mail, server.url(claimed.path().get())));
            }
            sql.update("delete from mail where id = ?", mail.id);
        } catch (MessagingException failure) {
            putOff(mail, failure);
        }
    }

    private static String text(Mail mail, String url) {
        return mail.body + "\n\n" + url + "\n"
                + (mail.kind == Mail.Kind.NOTICE ? "\nYou can turn these notices off on your Account page.\n" : "");
    }

    /** Only an address that the server refuses for good is given up. */
    private void putOff(Mail mail, MessagingException failure) {
        boolean hopeless = Failures.cause(failure, SMTPAddressFailedException.class)
                .filter(refused -> refused.getReturnCode() >= 500)
                .isPresent();
        Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(mail.attempts - 1, MOST_DOUBLINGS));
        Instant next = hopeless ? null : Instant.now().plus(wait);
        QuarkusTransaction.requiringNew()
                .run(() -> Mail.update("nextTryAt = ?1, problem = ?2 where id = ?3", next, describe(failure), mail.id));
    }

    /** A mail server's refusal may quote the link that it disliked. */
    static String describe(MessagingException failure) {
        Throwable cause = failure.getCause();
        String problem = (failure.getMessage() + (cause == null ? "" : ": " + cause.getMessage()))
                .replaceAll("\\p{XDigit}{16,}", "…")
                .replaceAll("[\\s\\p{Cc}]+", " ")
                .strip();
        return problem.substring(0, Math.min(problem.length(), LONGEST_PROBLEM));
    }
}
