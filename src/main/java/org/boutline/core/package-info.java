/** Plain Java with no framework: what every other part of the core shares. */
@NullMarked
package org.boutline.core;

import org.jspecify.annotations.NullMarked;
