package org.boutline.server;

/** A request that the server understood and will not carry out. Its message is fit to show as it is. */
public final class Refusal extends RuntimeException {
    public enum Reason {
        NOT_SIGNED_IN,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        THROTTLED,
        /** The store of large bytes is down, or is not the right one. */
        UNAVAILABLE,
        /** Stored bytes are missing, or are not those that were stored. */
        DAMAGED
    }

    private final Reason reason;

    public Refusal(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** Also the answer for what lies in another's study, so that outsiders cannot learn what exists. */
    public static Refusal notFound() {
        return new Refusal(Reason.NOT_FOUND, "This does not exist, or belongs to a study that you are no member of.");
    }

    public static Refusal notSignedIn() {
        return new Refusal(Reason.NOT_SIGNED_IN, "Sign in, or send a user name and password or an API token.");
    }

    public static Refusal forbidden(String message) {
        return new Refusal(Reason.FORBIDDEN, message);
    }

    public static Refusal conflict(String message) {
        return new Refusal(Reason.CONFLICT, message);
    }

    public static Refusal unavailable(String message) {
        return new Refusal(Reason.UNAVAILABLE, message);
    }

    public Reason reason() {
        return reason;
    }
}
