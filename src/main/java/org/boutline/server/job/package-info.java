/** Background work that any worker may take, with progress, cancelling and retrying. */
@NullMarked
package org.boutline.server.job;

import org.jspecify.annotations.NullMarked;
