/** What Khan's three systems share: autoregressive features, and a projection followed by a neural network. */
@NullMarked
package org.boutline.core.method.khan;

import org.jspecify.annotations.NullMarked;
