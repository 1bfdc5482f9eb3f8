/** Settings that describe themselves, so that forms and API schemas can be derived from them. */
@NullMarked
package org.boutline.core.method.setting;

import org.jspecify.annotations.NullMarked;
