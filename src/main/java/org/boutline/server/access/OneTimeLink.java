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

    /** Null for a link from the console. */
    @Nullable
    Long madeBy;

    String note = "";

    /** Where it is mailed to; empty if its maker passes it on. */
    String email = "";

    /** So that giving someone their role back does not revive what they left lying. */
    static void revokeInvitationsBy(Member maker) {
        delete("studyId = ?1 and madeBy = ?2", maker.studyId, maker.accountId);
    }
}
