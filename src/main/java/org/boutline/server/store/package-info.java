/**
 * Where the parts of blobs lie: in PostgreSQL, a folder or an S3 bucket. Plain JDBC, so that commands can use it without
 * the server.
 *
 * <p>Rows are the index. An object is announced in {@code loose_object}, then written durably, and only then does one
 * transaction add its part and take the announcement back. Deleting or moving a part announces its object again. So at
 * any instant each object is named by one of the two tables, and a part never lacks its bytes.
 */
@NullMarked
package org.boutline.server.store;

import org.jspecify.annotations.NullMarked;
