/** What a method shows of its workings, as plain data in a few generic shapes. */
@NullMarked
package org.boutline.core.method.insight;

import org.jspecify.annotations.NullMarked;
