package org.boutline.server.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/**
 * A mail that has not gone out. It is stored with the change that it tells of, and so is sent only if that commits. It
 * says nothing of any subject, and its one-time link gets a secret only as it is sent.
 */
@Entity
class Mail extends Row {
    enum Kind {
        INVITATION("Invitation"),
        PASSWORD("Password link"),
        NOTICE("Notice"),
        TEST("Test");

        final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    @Enumerated(EnumType.STRING)
    Kind kind;

    String address;
    String subject;
    String body;

    /** The page that it leads to, unless it carries a one-time link. */
    String path = "";

    @Nullable
    Long linkId;

    @Nullable
    Long studyId;

    Instant createdAt = Instant.now();
    int attempts;

    /** Null once it has been given up. */
    @Nullable
    Instant nextTryAt = Instant.now();

    String problem = "";

    /** @param body the address of its link is put after it */
    static Mail queue(Kind kind, String address, String subject, String body) {
        Mail mail = new Mail();
        mail.kind = kind;
        mail.address = address;
        mail.subject = subject;
        mail.body = body;
        mail.persist();
        return mail;
    }
}
