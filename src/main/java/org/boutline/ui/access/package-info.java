/** Signing in, accounts, the team and the audit log. */
@NullMarked
package org.boutline.ui.access;

import org.jspecify.annotations.NullMarked;
