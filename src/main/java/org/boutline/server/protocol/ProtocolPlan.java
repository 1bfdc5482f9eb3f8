package org.boutline.server.protocol;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Duration;
import java.util.List;
import org.boutline.server.Json;
import org.boutline.server.recording.RecordingKind;

/**
 * What subjects are asked to do, and what they wear for it.
 *
 * @param trimSeconds left unlabelled at each end of a step, while the subject gets going and stops
 * @param wearDays the length of a free-living wear; 0 for a session
 */
public record ProtocolPlan(String name, double trimSeconds, int wearDays, List<Device> devices, List<Step> steps) {
    public record Device(String placement, RecordingKind kind) {}

    /** @param beepSeconds between pacing beeps; 0 for none */
    public record Step(
            String activity, String instructions, double amount, Unit unit, int restSeconds, double beepSeconds) {}

    public enum Unit {
        SECONDS,
        REPETITIONS,
        METRES
    }

    /** A published protocol, with the id of the label scheme that it needs. */
    public record Template(String scheme, ProtocolPlan plan) {
        public static final List<Template> ALL =
                Json.resource("/templates/protocols.json", new TypeReference<List<Template>>() {});
    }

    /** How long to book a visit for. Counted steps are reckoned at a minute each. */
    public Duration length() {
        double seconds = steps.stream()
                .mapToDouble(step -> (step.unit == Unit.SECONDS ? step.amount : 60) + step.restSeconds)
                .sum();
        return wearDays > 0
                ? Duration.ofDays(wearDays)
                : Duration.ofMinutes(15 * (long) Math.max(2, Math.ceil(seconds / 900)));
    }
}
