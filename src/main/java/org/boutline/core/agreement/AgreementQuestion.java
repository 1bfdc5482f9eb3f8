package org.boutline.core.agreement;

import java.util.List;
import java.util.Set;

/**
 * What to compare.
 *
 * @param labels those of one layer
 * @param uncodable the names of the uncodable labels of every layer
 * @param countUncodable whether uncodable is a label like any other, instead of being left out
 */
public record AgreementQuestion(
        List<String> raters, List<String> labels, boolean exclusive, Set<String> uncodable, boolean countUncodable) {}
