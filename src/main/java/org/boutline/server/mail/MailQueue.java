package org.boutline.server.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.server.access.Actor;
import org.boutline.server.access.EmailAddresses;
import org.boutline.server.access.Permissions;

/** The administrator's view of mail: what has not gone out, and why. */
@ApplicationScoped
@Transactional
public class MailQueue {
    private static final int MOST_SHOWN = 200;

    @Inject
    MailSetting setting;

    @Inject
    Permissions permissions;

    /** @param problem of the latest attempt; empty before the first */
    public record Entry(long id, String what, String address, Instant since, boolean givenUp, String problem) {}

    /** In words; empty if there is none. */
    public Optional<String> server(Actor actor) {
        permissions.requireAdmin(actor);
        return setting.server().map(MailServer::toString);
    }

    /** Newest first. */
    public List<Entry> unsent(Actor actor) {
        permissions.requireAdmin(actor);
        return Mail.<Mail>find("order by id desc").page(0, MOST_SHOWN).list().stream()
                .map(mail -> new Entry(
                        mail.id, mail.kind.title, mail.address, mail.createdAt, mail.nextTryAt == null, mail.problem))
                .toList();
    }

    public void sendTest(Actor actor, String typedAddress) {
        permissions.requireAdmin(actor);
        setting.require();
        String address = EmailAddresses.optional(typedAddress);
        if (address.isEmpty()) {
            throw new BadInputException("Fill in the email address.");
        }
        Mail.queue(
                Mail.Kind.TEST,
                address,
                "A test from Boutline",
                "Boutline can send mail. Check that this link leads to it, since all its links begin so:");
    }

    /** All that has failed, given up or not. */
    public void retryNow(Actor actor) {
        permissions.requireAdmin(actor);
        Mail.update("nextTryAt = ?1, problem = '' where problem <> ''", Instant.now());
    }

    public void drop(Actor actor, long mailId) {
        permissions.requireAdmin(actor);
        Mail.delete("id", mailId);
    }
}
