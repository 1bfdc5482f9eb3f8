package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.Objects;
import org.boutline.server.Refusal;
import org.boutline.server.access.Right;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Study;
import org.jspecify.annotations.Nullable;

/** A page within one study. */
public abstract class StudyScreen extends Screen {
    @Inject
    protected Studies studies;

    private final Right needed;
    private Studies.@Nullable Membership membership;

    protected StudyScreen(Right needed) {
        this.needed = needed;
    }

    @Override
    public void refresh() {
        membership = studies.open(actor(), id("study"), needed);
        super.refresh();
    }

    protected Study study() {
        return Objects.requireNonNull(membership).study();
    }

    protected long studyId() {
        return study().id;
    }

    protected ZoneId zone() {
        return study().zone();
    }

    /** Only decides what to offer; the services check again. */
    protected boolean may(Right right) {
        return Objects.requireNonNull(membership).role().may(right);
    }

    protected boolean manages() {
        return may(Right.MANAGE);
    }

    /** The components, for coordinators; none for others. */
    protected Component[] forCoordinators(Component... actions) {
        return manages() ? actions : new Component[0];
    }

    protected String path(String page) {
        return "studies/" + studyId() + (page.isEmpty() ? "" : "/" + page);
    }

    protected String importing(ImportKind kind) {
        return path("imports?kind=" + Formats.words(kind));
    }

    /** @param purpose as {@code Purpose.parse} reads it */
    protected String timeline(long subjectId, String purpose) {
        return path("subjects/" + subjectId + (purpose.isEmpty() ? "" : "?for=" + purpose));
    }

    /** Refuses what belongs to another study than the address names. */
    protected void requireHere(long owningStudyId) {
        if (owningStudyId != studyId()) {
            throw Refusal.notFound();
        }
    }
}
