package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutline.e2e.DemoServer.SERVER;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class DemoIT {
    /** The subject with the free-living day walks at the tempo at which the others climb stairs. */
    @Test
    void theRunWithAFreeLivingDayFindsItsWalking() {
        // The windows that are sampled follow the dates, and those follow today, so the bounds are wide.
        JsonNode results = SERVER.admin().get("/api/runs/2/report").get("results");

        assertThat(results.at("/0/activities/walking/recall").asDouble())
                .as("hip")
                .isGreaterThan(0.5);
        assertThat(results.at("/1/activities/walking/recall").asDouble())
                .as("wrist")
                .isGreaterThan(0.5);
        assertThat(results.at("/2/activities/walking/recall").asDouble())
                .as("both")
                .isGreaterThan(0.8);
        try (Visitor pi = new Visitor(SERVER).signIn("admin")) {
            pi.page.setViewportSize(1366, 1180);
            pi.open(DemoServer.STUDY + "/runs/2")
                    .sees("F1 by activity and placement")
                    .snap("report");
            pi.open(DemoServer.STUDY + "/model").sees("Up to a tenth is usual");
            pi.page.getByText("Unfamiliar (min)").first().scrollIntoViewIfNeeded();
            pi.snap("model-days");
        }
    }
}
