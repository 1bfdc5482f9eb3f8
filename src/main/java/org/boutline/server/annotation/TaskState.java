package org.boutline.server.annotation;

/** Where a task stands. */
public enum TaskState {
    TO_DO("To do"),
    IN_PROGRESS("In progress"),
    SUBMITTED("Submitted"),
    RETURNED("Returned"),
    ACCEPTED("Accepted"),
    /** Taken from its annotator after work began. It is kept so that the unfinished work stays out of the truth. */
    WITHDRAWN("Withdrawn");

    private final String title;

    TaskState(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isOpen() {
        return this == TO_DO || this == IN_PROGRESS || this == RETURNED;
    }

    public boolean isFinished() {
        return this == SUBMITTED || this == ACCEPTED;
    }
}
