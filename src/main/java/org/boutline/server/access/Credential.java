package org.boutline.server.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** A browser session or an API token, known by the hash of its secret. */
@Entity
public class Credential extends Row {
    public enum Kind {
        SESSION,
        TOKEN
    }

    long accountId;

    @Enumerated(EnumType.STRING)
    Kind kind;

    public String name;
    String secretHash;
    public Instant createdAt = Instant.now();

    /** Null for a token that lasts until it is revoked. */
    public @Nullable Instant expiresAt;

    public boolean hasExpired() {
        return expiresAt != null && !expiresAt.isAfter(Instant.now());
    }
}
