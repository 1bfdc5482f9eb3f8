/** A study's one model: choosing it, moving it between studies, and applying it to recordings. */
@NullMarked
package org.boutline.server.model;

import org.jspecify.annotations.NullMarked;
