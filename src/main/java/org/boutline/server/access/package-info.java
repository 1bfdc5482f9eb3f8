/** Accounts, sign-in, membership of studies, and the audit log. */
@NullMarked
package org.boutline.server.access;

import org.jspecify.annotations.NullMarked;
