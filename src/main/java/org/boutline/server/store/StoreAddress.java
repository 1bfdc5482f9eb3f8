package org.boutline.server.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.BadInputException;

/** Where large bytes are kept. Its text is what a user would write for it, and holds no secret. */
public sealed interface StoreAddress {
    record Postgres() implements StoreAddress {
        @Override
        public String toString() {
            return "postgres";
        }
    }

    record Folder(Path path) implements StoreAddress {
        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** @param prefix empty, or a path with no slash at either end */
    record Bucket(String name, String prefix) implements StoreAddress {
        private static final Pattern FORM = Pattern.compile("s3://([A-Za-z0-9][\\w.-]{1,62})((?:/[\\w-][\\w.-]*)*)/?");

        @Override
        public String toString() {
            return "s3://" + name + (prefix.isEmpty() ? "" : "/" + prefix);
        }
    }

    /** @param source what the user knows the text as, for the error, which does not quote it in case it holds a key */
    static StoreAddress parse(String text, String source) {
        String value = text.strip();
        if (value.isEmpty() || value.matches("(?i)postgres(ql)?")) {
            return new Postgres();
        }
        Matcher bucket = Bucket.FORM.matcher(value);
        if (bucket.matches()) {
            return new Bucket(bucket.group(1), bucket.group(2).replaceFirst("^/", ""));
        }
        BadInputException refusal = new BadInputException(source
                + " names no store. Write postgres, a folder's full path like /srv/boutline, or a bucket like"
                + " s3://name or s3://name/prefix.");
        try {
            Path folder = Path.of(value);
            if (!folder.isAbsolute()) {
                throw refusal;
            }
            return new Folder(folder.normalize());
        } catch (InvalidPathException _) {
            throw refusal;
        }
    }
}
