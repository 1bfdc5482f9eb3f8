/** Whole studies, subjects and labels on their way in and out. */
@NullMarked
package org.boutline.server.exchange;

import org.jspecify.annotations.NullMarked;
