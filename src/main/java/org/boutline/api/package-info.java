/** The HTTP API under {@code /api}. It calls services, and holds no rules. */
@NullMarked
package org.boutline.api;

import org.jspecify.annotations.NullMarked;
