/** What every recognition method is given and gives back. Each method has a package of its own below this one. */
@NullMarked
package org.boutline.core.method;

import org.jspecify.annotations.NullMarked;
