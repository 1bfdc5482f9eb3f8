package org.boutline.core.folder;

import java.util.Map;
import org.boutline.core.study.VisitSpan;

/** A subject's visit, which validation across visits needs. */
public record VisitRow(long row, String subject, VisitSpan visit, Map<String, String> extra) {}
