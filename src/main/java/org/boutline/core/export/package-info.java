/** Tables for other software, streamed as CSV or Parquet with a data dictionary. */
@NullMarked
package org.boutline.core.export;

import org.jspecify.annotations.NullMarked;
