/** Mail to the people who use the server, where a mail server is set. */
@NullMarked
package org.boutline.server.mail;

import org.jspecify.annotations.NullMarked;
