package org.boutline.core.format.labels;

/** What a label file leaves open, and {@link LabelHints} answer. */
public enum LabelQuestion {
    /** Its times count from the start of a video or recording. */
    START,
    /** Its times are bare numbers, which may count seconds, milliseconds or rows. */
    UNIT,
    /** Its dates could be day first or month first. */
    DATE_ORDER,
    /** Its episodes end at their last image, and do not touch. This one needs no answer. */
    HOLES
}
