package org.boutline.server.protocol;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One press on a run sheet. It may arrive long after it was made, and more than once.
 *
 * @param id chosen by the sender; a tap whose id was seen before is not applied again
 * @param atUs when it was made, by the server's clock
 * @param doubtful whether the sender could only guess that time
 * @param step its place in the protocol, from 0
 * @param activity that of the step as the sender showed it, since the protocol may have changed since
 * @param take the {@link Take#key} of the take that it is about
 * @param text of a note
 */
public record Tap(
        UUID id,
        Kind kind,
        long atUs,
        boolean doubtful,
        int step,
        @Nullable String activity,
        @Nullable String take,
        @Nullable String text) {
    public enum Kind {
        START,
        STOP,
        SKIP,
        SYNC,
        DISCARD,
        /** Takes a doubtful take's times as they are. */
        ACCEPT,
        NOTE,
        FINISH
    }
}
