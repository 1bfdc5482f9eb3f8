/** Label sets with their history, annotators' tasks, and the ground truth that follows from them. */
@NullMarked
package org.boutline.server.annotation;

import org.jspecify.annotations.NullMarked;
