package org.boutline.server.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import org.boutline.core.BadInputException;
import org.boutline.server.Secrets;
import org.jspecify.annotations.Nullable;

/** Password rules and hashing. */
public final class Passwords {
    public static final int MIN_LENGTH = 10;

    /** Checked for accounts that do not exist, so that the answer takes as long as for those that do. */
    private static final String DECOY = hash(Secrets.generate());

    private Passwords() {}

    static String hashChosen(String password) {
        if (password.length() < MIN_LENGTH) {
            throw new BadInputException("Choose a password of at least " + MIN_LENGTH + " characters.");
        }
        return hash(password);
    }

    /** Bcrypt reads only 72 bytes, so it is given a digest of the whole password. */
    static String hash(String password) {
        return BcryptUtil.bcryptHash(Secrets.sha256(password));
    }

    static boolean matches(String password, @Nullable String hash) {
        return BcryptUtil.matches(Secrets.sha256(password), hash == null ? DECOY : hash) && hash != null;
    }
}
