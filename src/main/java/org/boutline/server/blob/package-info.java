/** Large bytes, in whichever store the installation uses, and uploads that can be resumed. */
@NullMarked
package org.boutline.server.blob;

import org.jspecify.annotations.NullMarked;
