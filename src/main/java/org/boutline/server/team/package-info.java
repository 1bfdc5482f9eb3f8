/** Running the annotators: tasks, second opinions, certification, agreement and adjudication. */
@NullMarked
package org.boutline.server.team;

import org.jspecify.annotations.NullMarked;
