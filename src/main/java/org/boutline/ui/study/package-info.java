/** Studies, their overview, subjects, label scheme, jobs and settings. */
@NullMarked
package org.boutline.ui.study;

import org.jspecify.annotations.NullMarked;
