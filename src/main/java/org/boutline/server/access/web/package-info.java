/** How HTTP requests say who they are: the sign-in form's cookie, HTTP Basic, tokens and OpenID Connect. */
@NullMarked
package org.boutline.server.access.web;

import org.jspecify.annotations.NullMarked;
