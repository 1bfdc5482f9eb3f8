package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import org.boutline.SimulatedFolder;
import org.boutline.server.camera.Cameras;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskPreviewTest extends TeamLab {
    @Inject
    Cameras cameras;

    private TaskPlanner.Order order(boolean onlyNeeded) {
        return new TaskPlanner.Order(
                List.of(), TaskPlanner.Cut.DAY, List.of(ann.actor().accountId()), 0, onlyNeeded);
    }

    @Test
    void aPreviewAssignsNothingAndSkipsWhatIsLabelledOrCannotBeSeen() throws IOException {
        SimulatedFolder folder = layered(2);
        open(folder.with("labels.csv", folder.text("labels.csv").replaceAll("(?m)^S2,.*\n", "")));
        long third = subjects.enrol(owner.actor(), study, SubjectDetails.of("S3")).id;
        long camera = cameras.receive(
                owner.actor(),
                third,
                List.of(owner.api()
                        .upload("camera.zip", SimulatedFolder.camera(3).zip())),
                ZoneId.of("UTC"));
        owner.api().settled(sql.number("select job_id from recording where id = ?", camera));

        TaskPlanner.Outcome preview = planner.preview(owner.actor(), study, order(true));

        assertThat(preview.assigned()).extracting(TaskPlanner.Line::subject).containsExactly("S2");
        assertThat(preview.skipped())
                .extracting(TaskPlanner.Line::subject, TaskPlanner.Line::fate)
                .containsExactlyInAnyOrder(
                        tuple("S1", "Labelled already"), tuple("S3", "Its images are not released yet"));
        assertThat(sql.number("select count(*) from task where study_id = ?", study))
                .isZero();
        assertThat(planner.plan(owner.actor(), study, order(true))).isEqualTo(preview);

        cameras.release(owner.actor(), camera, "");
        assertThat(planner.plan(owner.actor(), study, order(true)).assigned())
                .extracting(TaskPlanner.Line::subject)
                .containsExactly("S3");
        assertThat(planner.plan(owner.actor(), study, order(false)).assigned())
                .extracting(TaskPlanner.Line::subject)
                .containsExactly("S1");
    }
}
