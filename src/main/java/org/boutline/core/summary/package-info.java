/** What a model's predictions amount to for each subject and calendar day. */
@NullMarked
package org.boutline.core.summary;

import org.jspecify.annotations.NullMarked;
