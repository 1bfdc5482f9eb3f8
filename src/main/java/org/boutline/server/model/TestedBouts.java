package org.boutline.server.model;

/** What is known of the bouts on which the study's model was tested. */
public enum TestedBouts {
    LONG_ONLY,
    /** Short bouts, or labels that may be short, had a notable part in its score. */
    ALSO_SHORT,
    /** It came from a file, or its run is deleted or unfinished. */
    UNKNOWN
}
