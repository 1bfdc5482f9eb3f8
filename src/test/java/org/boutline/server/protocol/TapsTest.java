package org.boutline.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.boutline.core.time.Micros;
import org.boutline.server.Lab;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.protocol.Tap.Kind;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every tap here was made ten minutes before it arrives. */
@QuarkusTest
class TapsTest extends Lab {
    private static final List<String> STEPS = List.of("lying", "sitting", "walking");

    @Inject
    Protocols protocols;

    @Inject
    Visits visits;

    @Inject
    RunSheets sheets;

    @Inject
    Taps taps;

    @Inject
    Labelling labelling;

    private final long zeroUs = Micros.of(Instant.now()) - 10 * Micros.MINUTE;
    private Person owner;
    private long study;
    private long subject;
    private long protocol;
    private long visit;

    private static ProtocolPlan plan(String... activities) {
        return new ProtocolPlan(
                "Short",
                0,
                0,
                List.of(),
                Stream.of(activities)
                        .map(name -> new ProtocolPlan.Step(name, "", 4, ProtocolPlan.Unit.SECONDS, 0, 0))
                        .toList());
    }

    @BeforeEach
    void bookAVisit() {
        owner = person();
        study = studies.create(owner.actor(), "Taps", ZoneOffset.UTC).id;
        subject = subjects.enrol(owner.actor(), study, SubjectDetails.of("S1")).id;
        protocol = protocols.add(owner.actor(), study, plan(STEPS.toArray(String[]::new)));
        visit = visits.schedule(owner.actor(), new Visits.Booking(subject, protocol, "lab", seconds(0, 60), "", false));
    }

    private Tap tap(Kind kind, int step, long second, Tap about) {
        return new Tap(
                UUID.randomUUID(),
                kind,
                zeroUs + second * Micros.SECOND,
                false,
                step,
                STEPS.get(step),
                about == null ? null : about.id().toString(),
                "Coughed");
    }

    private static Tap guessed(Tap tap) {
        return new Tap(tap.id(), tap.kind(), tap.atUs(), true, tap.step(), tap.activity(), tap.take(), tap.text());
    }

    private Tap send(Tap tap) {
        taps.apply(owner.actor(), visit, tap);
        return tap;
    }

    private List<String> labels() {
        return labelling.bouts(owner.actor(), subject, sheets.labelSetId(owner.actor(), visit)).stream()
                .map(bout -> schemes.get(owner.actor(), study).label(bout.label()).name + " "
                        + Micros.toSeconds(bout.startUs() - zeroUs) + " "
                        + bout.span().seconds())
                .toList();
    }

    @Test
    void aStepLastsAsLongAsItWasTimedAndNoTapCountsTwice() {
        Tap start = tap(Kind.START, 0, 0, null);
        Tap slip = tap(Kind.START, 1, 4, null);
        List<Tap> all = List.of(
                start,
                tap(Kind.STOP, 0, 4, start),
                slip,
                tap(Kind.STOP, 1, 9, slip),
                tap(Kind.DISCARD, 1, 10, slip),
                tap(Kind.SYNC, 0, 11, null),
                tap(Kind.SKIP, 2, 12, null),
                tap(Kind.NOTE, 2, 13, null),
                tap(Kind.FINISH, 0, 14, null));

        Collections.nCopies(2, all).stream()
                .flatMap(List::stream)
                .forEach(tap -> owner.api().post("/api/visits/" + visit + "/taps", tap));

        RunSheets.Sheet sheet = sheets.open(owner.actor(), visit);
        assertThat(labels()).containsExactly("lying 0.0 4.0");
        assertThat(sheet.takes())
                .map(take -> take.kind)
                .containsExactly(Take.Kind.PERFORMED, Take.Kind.SYNC_TAP, Take.Kind.SKIPPED);
        assertThat(sheet.notes()).isEqualTo(Map.of(2, "Coughed"));
        assertThat(sheet.entry().visit().done).isTrue();
        assertThat(visits.syncTaps(owner.actor(), subject)).containsExactly(zeroUs + 11 * Micros.SECOND);
    }

    @Test
    void anotherDevicesTimesAreNeverOverwrittenAndARefusedTapCanBeSentAgain() {
        Tap first = send(tap(Kind.START, 0, 10, null));
        assertThatThrownBy(() -> send(tap(Kind.START, 1, 12, null))).hasMessageContaining("still running");
        assertThatThrownBy(() -> send(tap(Kind.FINISH, 0, 12, null))).hasMessageContaining("still running");
        assertThatThrownBy(() -> send(tap(Kind.STOP, 0, 5, first))).hasMessageContaining("before the step's start");
        assertThatThrownBy(() -> send(tap(Kind.STOP, 0, 3_600, first))).hasMessageContaining("future");
        send(tap(Kind.STOP, 0, 20, first));
        assertThatThrownBy(() -> send(tap(Kind.STOP, 0, 30, first))).hasMessageContaining("stopped already");
        assertThatThrownBy(() -> send(tap(Kind.START, 1, 12, null))).hasMessageContaining("has this time");
        Tap stop = tap(Kind.STOP, 1, 15, send(tap(Kind.START, 1, 0, null)));
        assertThatThrownBy(() -> send(stop)).hasMessageContaining("has this time");
        assertThat(labels()).containsExactly("lying 10.0 10.0");

        send(tap(Kind.DISCARD, 0, 40, first));
        send(stop);
        assertThat(labels()).containsExactly("sitting 0.0 15.0");
    }

    @Test
    void aGuessedTimeCountsOnlyOnceItIsAccepted() {
        Tap start = send(tap(Kind.START, 0, 0, null));
        send(guessed(tap(Kind.STOP, 0, 4, start)));
        send(guessed(tap(Kind.SYNC, 0, 5, null)));
        assertThat(labels()).isEmpty();
        assertThat(visits.syncTaps(owner.actor(), subject)).isEmpty();

        send(tap(Kind.ACCEPT, 0, 9, start));
        assertThat(labels()).containsExactly("lying 0.0 4.0");
    }

    @Test
    void aTapKeepsItsActivityWhenTheProtocolWasChangedMeanwhile() {
        protocols.update(owner.actor(), protocol, plan("walking", "lying"));

        send(tap(Kind.STOP, 0, 4, send(tap(Kind.START, 0, 0, null))));
        send(tap(Kind.STOP, 1, 9, send(tap(Kind.START, 1, 4, null))));

        assertThat(labels()).containsExactly("lying 0.0 4.0", "sitting 4.0 5.0");
        assertThat(sheets.open(owner.actor(), visit).takes())
                .map(take -> take.step)
                .containsExactly(1, Take.NO_STEP);
    }

    @Test
    void aProtocolThatNoVisitCouldFollowIsRefused() {
        ProtocolPlan.Step endless = new ProtocolPlan.Step("lying", "", 1e300, ProtocolPlan.Unit.SECONDS, 0, 0);
        assertThatThrownBy(() -> protocols.update(
                        owner.actor(), protocol, new ProtocolPlan("P", 0, 0, List.of(), List.of(endless))))
                .hasMessageContaining("Step 1");
        assertThatThrownBy(() ->
                        protocols.update(owner.actor(), protocol, new ProtocolPlan("P", 1e18, 0, List.of(), List.of())))
                .hasMessageContaining("trim");
    }
}
