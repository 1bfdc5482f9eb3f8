/** Large bytes, kept in PostgreSQL in parts, and uploads that can be resumed. */
@NullMarked
package org.boutline.server.blob;

import org.jspecify.annotations.NullMarked;
