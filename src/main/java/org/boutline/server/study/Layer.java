package org.boutline.server.study;

import jakarta.persistence.Entity;
import org.boutline.server.Row;

/** One aspect of what a subject does, such as posture. */
@Entity
public class Layer extends Row {
    public long studyId;
    public String name;

    /** At most one of its labels holds at a time. */
    public boolean exclusive;
}
