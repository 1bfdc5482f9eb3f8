package org.boutline.core.evaluation;

import java.util.List;
import java.util.Map;

/**
 * What a user asks of a run.
 *
 * <p>A run is a comparison if it names several methods, or gives several values for a method's number or choice, in
 * both cases separated by commas. Every combination is then evaluated on the same folds.
 *
 * @param placements the sets to evaluate; empty for each placement alone and all together
 * @param settings of the run, the validation and the method, by key; those left out have their defaults
 */
public record RunSpec(String method, List<List<String>> placements, String validation, Map<String, String> settings) {}
