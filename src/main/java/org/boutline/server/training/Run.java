package org.boutline.server.training;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.study.Activity;
import org.boutline.server.Json;
import org.boutline.server.Row;

/** One request to train and score. It keeps all that it was given, so that it can be repeated exactly. */
@Entity
public class Run extends Row {
    public long studyId;
    public long jobId;
    public String title;
    String spec;
    String setting;

    /** How many of its subjects have withdrawn since. */
    public int withdrawals;

    public Instant createdAt = Instant.now();

    /**
     * The study as it was when the run started.
     *
     * @param withoutConsent how many subjects were left out for that reason
     */
    public record Setting(
            List<Activity> activities,
            List<String> placements,
            long labelRevision,
            String softwareVersion,
            String startedBy,
            int withoutConsent) {}

    /** What it was asked, with the form that its methods then had. */
    public RunSpec spec() {
        return inItsForm(Json.read(spec, RunSpec.class));
    }

    /** Any spec that was stored for this run, such as that of a job which still waited at an upgrade. */
    RunSpec inItsForm(RunSpec stored) {
        return setting().softwareVersion().equals("0.1.0") ? stored.inFirstForm() : stored;
    }

    public Setting setting() {
        return Json.read(setting, Setting.class);
    }
}
