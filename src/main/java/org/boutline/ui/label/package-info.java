/** The timeline, annotators' queues, tasks, label sets and agreement. */
@NullMarked
package org.boutline.ui.label;

import org.jspecify.annotations.NullMarked;
