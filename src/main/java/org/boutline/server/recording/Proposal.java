package org.boutline.server.recording;

/**
 * A guess at whose recording a file is, and where it was worn. Either may be empty.
 *
 * @param reason what the guess rests on
 */
public record Proposal(String subject, String placement, String reason) {
    public static final Proposal NONE = new Proposal("", "", "");
}
