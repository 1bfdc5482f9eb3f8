/** Protocols, the visits at which subjects follow them, and run sheets. */
@NullMarked
package org.boutline.server.protocol;

import org.jspecify.annotations.NullMarked;
