package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;

/** Says that what was erased has not yet left the store. */
public final class ErasureNotice {
    private ErasureNotice() {}

    /** Nothing if no erasure is waiting. */
    public static Component[] of(Optional<Instant> waitingSince, ZoneId zone) {
        return waitingSince
                .map(since -> Parts.callout(
                        "Files that were erased on this server have been waiting since " + Formats.time(since, zone)
                                + " to leave its store. Nobody can open them in Boutline. They go within seconds, or as"
                                + " soon as the store is back or a backup has finished. Reload this page to check.",
                        Parts.Tone.WARNING))
                .stream()
                .toArray(Component[]::new);
    }
}
