package org.boutline.server.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** Sets the password of an account, or else invites someone into a study in a role. */
@Entity
class OneTimeLink extends Row {
    String secretHash;

    @Nullable
    Long accountId;

    @Nullable
    Long studyId;

    @Enumerated(EnumType.STRING)
    @Nullable
    Role role;

    Instant expiresAt;
}
