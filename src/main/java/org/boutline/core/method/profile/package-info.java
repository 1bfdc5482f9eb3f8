/** The Continuous Profile Model: each activity is one latent trace, of which every example is a warped, noisy copy. */
@NullMarked
package org.boutline.core.method.profile;

import org.jspecify.annotations.NullMarked;
