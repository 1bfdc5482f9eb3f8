/** Kernel discriminant analysis and a single neural network (Khan). */
@NullMarked
package org.boutline.core.method.kernel;

import org.jspecify.annotations.NullMarked;
