package org.boutline.core.folder;

import java.util.Map;
import org.boutline.core.study.Activity;

/**
 * @param row in its table; 0 for an activity that only the labels name
 * @param multiple whether labels of its layer may overlap; the same for the whole layer
 * @param extra the other columns, by their names in the header
 */
public record ActivityRow(long row, Activity activity, boolean multiple, Map<String, String> extra) {}
