package org.boutline.core.method;

/** The training examples hold no stretch of labelled signal that the method can use. */
public final class NothingToLearnException extends RuntimeException {
    public static final String MESSAGE =
            "No labelled stretch of signal is long enough to learn from. Label longer bouts, or choose a shorter window.";

    public NothingToLearnException() {
        super(MESSAGE);
    }
}
