/** The database before the server starts: where it is, the embedded PostgreSQL, and backups. */
@NullMarked
package org.boutline.server.database;

import org.jspecify.annotations.NullMarked;
