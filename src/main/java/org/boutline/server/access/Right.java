package org.boutline.server.access;

/** What a role may allow. */
public enum Right {
    /** See the study's name, its label scheme and one's own work. */
    ENTER("the study's members"),
    /** Label bouts. */
    LABEL("annotators and coordinators"),
    /** See all the study's data, train models and export. */
    ANALYSE("coordinators and PIs"),
    /** Change the study, its data and its team. */
    MANAGE("coordinators");

    private final String holders;

    Right(String holders) {
        this.holders = holders;
    }

    String holders() {
        return holders;
    }
}
