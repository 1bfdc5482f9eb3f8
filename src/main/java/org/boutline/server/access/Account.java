package org.boutline.server.access;

import jakarta.persistence.Entity;
import java.util.Optional;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** A person who can sign in. Accounts are disabled, never deleted, so that their work keeps its author. */
@Entity
public class Account extends Row {
    public String username;
    public String fullName = "";

    /** Empty if none was given. */
    public String email = "";

    public boolean wantsNotices = true;

    @Nullable
    String passwordHash;

    @Nullable
    String outsideId;

    public boolean admin;
    public boolean disabled;

    @Nullable
    Long homeStudyId;

    static Optional<Account> named(String username) {
        return find("lower(username) = lower(?1)", username.replace("\0", "").strip())
                .firstResultOptional();
    }

    public Actor actor() {
        return new Actor(id, username);
    }

    public String displayName() {
        return fullName.isEmpty() ? username : fullName;
    }
}
