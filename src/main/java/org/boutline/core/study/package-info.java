/** A study as the methods see it, whether it comes from a folder or from the database. */
@NullMarked
package org.boutline.core.study;

import org.jspecify.annotations.NullMarked;
