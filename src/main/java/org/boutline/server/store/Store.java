package org.boutline.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.boutline.server.Refusal;

/**
 * One installation's own corner of a folder or bucket. Its file {@code owner} proves that this is the right place, and
 * names the one database that may change it. Failures come out in words for a user.
 */
final class Store {
    private static final Pattern OBJECT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final StoreRow row;
    private final Medium medium;

    @FunctionalInterface
    private interface Call<T> {
        T make() throws IOException;
    }

    @FunctionalInterface
    private interface Change {
        void make() throws IOException;
    }

    Store(StoreRow row, Medium medium) {
        this.row = row;
        this.medium = medium;
    }

    int id() {
        return row.id();
    }

    void create() {
        change(() -> medium.prepare(folder()));
        claim();
    }

    void claim() {
        change(() -> medium.replace(ownerFile(), row.database().getBytes(UTF_8)));
    }

    boolean isPresent() {
        return owner().isPresent();
    }

    /** Enough for reading. */
    void requirePresent() {
        var _ = owner().orElseThrow(this::absent);
    }

    /** Needed for writing and deleting. */
    void requireOwned() {
        if (!owner().orElseThrow(this::absent).equals(row.database())) {
            throw Refusal.unavailable("The store " + row.address() + " belongs to another copy of this database, and"
                    + " was left as it is. If the database has only moved, and the other copy is no longer used, run:"
                    + " boutline store claim. To make a second installation, use boutline backup and restore.");
        }
    }

    void put(UUID object, byte[] bytes) {
        change(() -> medium.put(name(object), bytes));
    }

    Optional<byte[]> get(UUID object) {
        return call(() -> medium.get(name(object)));
    }

    void delete(UUID object) {
        change(() -> medium.delete(name(object)));
    }

    /** Passes over whatever is not named as Boutline names its objects. */
    void list(Consumer<UUID> objects) {
        change(() -> medium.list(folder(), name -> {
            String last = name.substring(name.lastIndexOf('/') + 1);
            if (OBJECT.matcher(last).matches() && name.equals(name(UUID.fromString(last)))) {
                objects.accept(UUID.fromString(last));
            }
        }));
    }

    String place(UUID object) {
        return row.address() + "/" + name(object);
    }

    static boolean isOutage(Refusal failure) {
        return failure.getCause() instanceof Medium.Unreachable;
    }

    static String describe(Throwable failure) {
        String kind =
                failure.getClass().getSimpleName().replace("Exception", "").replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        String message = failure.getMessage();
        boolean onlyNamesAFile = failure instanceof FileSystemException file && file.getReason() == null;
        return message == null ? kind : onlyNamesAFile ? kind + ": " + message : message;
    }

    private Optional<String> owner() {
        return call(() -> medium.get(ownerFile())).map(bytes -> new String(bytes, UTF_8).strip());
    }

    private Refusal absent() {
        return Refusal.unavailable("The store " + row.address() + " does not hold this installation's files: "
                + ownerFile() + " is not there. "
                + (row.address() instanceof StoreAddress.Folder
                        ? "Check that its disk is mounted."
                        : "Check that the S3 endpoint is the right one.")
                + " If they were moved by hand, set " + StoreSetting.VARIABLE
                + " to their new place and run: boutline store claim");
    }

    private String folder() {
        return "boutline-" + row.mark();
    }

    private String ownerFile() {
        return folder() + "/owner";
    }

    private String name(UUID object) {
        String text = object.toString();
        return folder() + "/" + text.substring(0, 3) + "/" + text;
    }

    private void change(Change change) {
        var _ = call(() -> {
            change.make();
            return true;
        });
    }

    private <T> T call(Call<T> call) {
        try {
            return call.make();
        } catch (IOException e) {
            Refusal refusal = Refusal.unavailable("The store " + row.address()
                    + (e instanceof Medium.Unreachable
                            ? " cannot be reached just now: " + describe(e)
                                    + ". Nothing was lost. Try again in a minute, or tell the administrator."
                            : " cannot be used: " + describe(e) + ". Nothing was lost."));
            refusal.initCause(e);
            throw refusal;
        }
    }
}
