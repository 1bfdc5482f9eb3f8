package org.boutline.server.access;

import java.util.regex.Pattern;
import org.boutline.core.BadInputException;

/** Checks a typed address. Only a single bare one passes, so none can add a recipient or a header. */
public final class EmailAddresses {
    private static final int LONGEST = 254;
    private static final String WORD = "[A-Za-z0-9#$&'*+/=?^_`{|}~-]+";
    private static final String DOMAIN_PART = "[A-Za-z0-9]([A-Za-z0-9-]*[A-Za-z0-9])?";
    private static final Pattern ADDRESS =
            Pattern.compile(WORD + "(\\." + WORD + ")*@" + DOMAIN_PART + "(\\." + DOMAIN_PART + ")+");

    private EmailAddresses() {}

    /** Trimmed; it may be empty. */
    public static String optional(String typed) {
        String address = typed.strip();
        if (!address.isEmpty() && !isValid(address)) {
            throw new BadInputException("Give one email address, like name@example.org, without spaces or accents.");
        }
        return address;
    }

    public static boolean isValid(String address) {
        return address.length() <= LONGEST && ADDRESS.matcher(address).matches();
    }
}
