package org.boutline.core.study;

import java.util.List;

/** All that a run may learn from. Activities and placements are in the study's own order. */
public record StudyData(List<Activity> activities, List<String> placements, List<SubjectData> subjects) {}
