/** Digital filters on evenly sampled channels without gaps. */
@NullMarked
package org.boutline.core.signal.filter;

import org.jspecify.annotations.NullMarked;
