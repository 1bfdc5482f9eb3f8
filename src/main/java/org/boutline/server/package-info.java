/** What every feature of the server shares. Each subpackage is a feature, with its entities and services. */
@NullMarked
package org.boutline.server;

import org.jspecify.annotations.NullMarked;
