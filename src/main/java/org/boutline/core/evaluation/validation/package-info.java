/** Ways to split labelled time into training and test. */
@NullMarked
package org.boutline.core.evaluation.validation;

import org.jspecify.annotations.NullMarked;
