package org.boutline.core.evaluation;

/**
 * One of several equal parts of a run, which different workers may take.
 *
 * @param index from 0 to below {@code count}
 */
public record Share(int index, int count) {
    public static final Share WHOLE = new Share(0, 1);

    public Share {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException("There is no share " + index + " among " + count);
        }
    }

    /** The first of so many items that falls to this share. */
    int from(int items) {
        return (int) ((long) index * items / count);
    }

    /** The first that falls to the next. */
    int to(int items) {
        return (int) ((index + 1L) * items / count);
    }
}
