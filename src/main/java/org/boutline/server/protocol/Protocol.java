package org.boutline.server.protocol;

import jakarta.persistence.Entity;
import org.boutline.server.Row;

/** A stored {@link ProtocolPlan}. Its steps and devices are rows of their own, which follow renamed labels and placements. */
@Entity
public class Protocol extends Row {
    public long studyId;
    public String name;
    double trimSeconds;
    int wearDays;
}
