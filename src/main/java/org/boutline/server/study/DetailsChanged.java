package org.boutline.server.study;

import java.util.List;

/** Fired in the transaction that edits these subjects, or the time zone of their study. */
public record DetailsChanged(long studyId, List<Subject> subjects) {}
