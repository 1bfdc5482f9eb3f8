/** Where a study and each of its subjects stand. */
@NullMarked
package org.boutline.server.dashboard;

import org.jspecify.annotations.NullMarked;
