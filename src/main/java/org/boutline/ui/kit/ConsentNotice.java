package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import org.boutline.server.study.Consent;

/** Says who is left out of what a page does. */
public final class ConsentNotice {
    private ConsentNotice() {}

    /** Nothing if all the subjects' data may be used. */
    public static Component[] of(Consent.Split subjects) {
        return subjects.noticeWithCodes().map(text -> Parts.callout(text, Parts.Tone.INFO)).stream()
                .toArray(Component[]::new);
    }
}
