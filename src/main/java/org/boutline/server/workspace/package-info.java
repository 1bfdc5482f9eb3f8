/** Gathers all that the timeline shows of one subject, within what its viewer may see. */
@NullMarked
package org.boutline.server.workspace;

import org.jspecify.annotations.NullMarked;
