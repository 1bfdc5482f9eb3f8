package org.boutline.server.study;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.time.ZoneId;
import org.boutline.server.Json;
import org.boutline.server.Row;

/** A study, which owns all its data. */
@Entity
public class Study extends Row {
    public String name;
    public String timeZone;
    public String credit = "";

    /** Its data was generated, not measured, and every page says so. */
    public boolean simulated;

    /** False until its import has succeeded. */
    public boolean ready = true;

    String settings = Json.write(StudySettings.DEFAULT);
    public Instant createdAt = Instant.now();

    public static Study get(long id) {
        return get(Study.class, id);
    }

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    public StudySettings settings() {
        return Json.read(settings, StudySettings.class);
    }

    public void configure(StudySettings chosen) {
        settings = Json.write(chosen);
    }
}
