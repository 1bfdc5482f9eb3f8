package org.boutline.core.format.labels;

import java.util.List;

/**
 * What a label file holds.
 *
 * @param labels in time order
 */
public record LabelFile(String format, List<ImportedLabel> labels, List<String> warnings) {}
