/** A simulated study that shows every feature. */
@NullMarked
package org.boutline.server.demo;

import org.jspecify.annotations.NullMarked;
