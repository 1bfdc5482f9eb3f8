/** The commands. They call the core and the services, and hold no rules. */
@NullMarked
package org.boutline.cli;

import org.jspecify.annotations.NullMarked;
