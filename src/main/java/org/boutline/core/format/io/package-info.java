/** The bytes of users' files: gzip, zip, text encodings and XML, each within limits. */
@NullMarked
package org.boutline.core.format.io;

import org.jspecify.annotations.NullMarked;
