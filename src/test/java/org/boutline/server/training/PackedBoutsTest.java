package org.boutline.server.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;
import org.junit.jupiter.api.Test;

class PackedBoutsTest {
    @Test
    void boutsComeBackAsTheyWere() {
        List<Bout> bouts = List.of(
                new Bout(Interval.ALWAYS, "indoors"),
                new Bout(-5, 7, "Gehen, zügig 🚶"),
                new Bout(3, 4, "indoors"),
                new Bout(1_741_000_000_000_001L, 1_741_000_000_000_002L, ""));

        assertThat(PackedBouts.unpack(PackedBouts.pack(bouts))).isEqualTo(bouts);
        assertThat(PackedBouts.unpack(PackedBouts.pack(List.of()))).isEmpty();
    }
}
