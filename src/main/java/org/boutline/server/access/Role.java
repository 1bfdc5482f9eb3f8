package org.boutline.server.access;

/** A member's part in one study. */
public enum Role {
    COORDINATOR("Coordinator"),
    ANNOTATOR("Annotator"),
    PI("PI");

    private final String title;

    Role(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean may(Right right) {
        return switch (right) {
            case ENTER -> true;
            case LABEL -> this != PI;
            case ANALYSE -> this != ANNOTATOR;
            case MANAGE -> this == COORDINATOR;
        };
    }
}
