package org.boutline.ui.recording;

import java.util.List;

/** What a recording can be assigned to without adding anything. */
record KnownNames(List<String> subjects, List<String> placements) {}
