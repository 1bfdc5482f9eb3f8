package org.boutline.server.recording;

/** Fired in the transaction in which a subject gains a recording, or one of theirs is corrected. */
public record SignalsChanged(long studyId, long subjectId) {}
