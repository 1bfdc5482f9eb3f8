package org.boutline.api;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one range of bytes that a request asks for (RFC 9110, section 14).
 *
 * @param length 0 if the file has none of them
 */
record ByteRange(long from, long length) {
    private static final Pattern FORM = Pattern.compile("(?i)bytes=(\\d*)-(\\d*)");

    /** Empty for no header, several ranges or a malformed one, all of which get the whole file. */
    static Optional<ByteRange> of(@Nullable String header, long size) {
        Matcher range = FORM.matcher(header == null ? "" : header.strip());
        if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
            return Optional.empty();
        }
        if (range.group(1).isEmpty()) {
            long length = Math.min(size, number(range.group(2)));
            return Optional.of(new ByteRange(size - length, length));
        }
        long from = number(range.group(1));
        long last = range.group(2).isEmpty() ? Long.MAX_VALUE : number(range.group(2));
        return last < from
                ? Optional.empty()
                : Optional.of(new ByteRange(from, Math.max(0, Math.min(last, size - 1) - from + 1)));
    }

    private static long number(String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    String contentRange(long size) {
        return "bytes " + (length == 0 ? "*" : from + "-" + (from + length - 1)) + "/" + size;
    }
}
