package org.boutline.core.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.signal.SignalKind;
import org.junit.jupiter.api.Test;

class AllowListTest {
    @Test
    void aColumnIsOutUntilItIsListed() {
        List<String> header = List.of("subject", "address", "note", "start");

        Columns columns = AllowList.columns("visits.csv", header);

        assertThat(columns.headings(header)).containsExactly("subject", "note", "start");
        assertThat(columns.cells(List.of("P1", "1 High Street", "Came with Jo", "09:00")))
                .containsExactly("P1", null, "09:00");
    }

    @Test
    void soIsATableOrAKindOfSignal() {
        assertThatThrownBy(() -> AllowList.columns("tasks.csv", List.of("subject")))
                .hasMessageContaining("tasks.csv");
        assertThat(Stream.of(SignalKind.values()).filter(kind -> AllowList.allows(kind.id())))
                .containsExactly(SignalKind.ACCELERATION, SignalKind.HEART_RATE, SignalKind.GYROSCOPE);
    }
}
