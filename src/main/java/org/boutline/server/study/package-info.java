/** Studies, their subjects, placements and label schemes. */
@NullMarked
package org.boutline.server.study;

import org.jspecify.annotations.NullMarked;
