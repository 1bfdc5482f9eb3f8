package org.boutline.core;

/**
 * One thing wrong with a user's input.
 *
 * @param file the file as the user knows it, or empty when the input was no file
 * @param place where in it, such as "row 12", or empty for the whole
 * @param message what is wrong, and the cure
 */
public record Problem(String file, String place, String message) {
    public static Problem of(String message) {
        return new Problem("", "", message);
    }

    public static Problem inFile(String file, String message) {
        return new Problem(file, "", message);
    }

    public static Problem atRow(String file, long row, String message) {
        return new Problem(file, "row " + row, message);
    }

    @Override
    public String toString() {
        String where = file.isEmpty() || place.isEmpty() ? file + place : file + ", " + place;
        return where.isEmpty() ? message : where + ": " + message;
    }
}
