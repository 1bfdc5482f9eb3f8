package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.method.lifelog.LifeLog;
import org.boutline.core.summary.DaySummary;
import org.junit.jupiter.api.Test;

class DayTableTest {
    @Test
    void showsEachDayWithTheReasonForItsBlanks() {
        LifeLog log = LifeLog.of(900, 600, new LifeLog.Body(null, null, null, null));
        DaySummary day = new DaySummary(
                LocalDate.of(2025, 3, 3),
                540,
                List.of(new DaySummary.ActivityTime("walking", 10, 2)),
                4,
                List.of(new DaySummary.Movement("hip", 21.5)),
                log,
                log.notes());

        Block.Table table = DayTable.block(new LinkedHashMap<>(Map.of("026", List.of(day))), 10);

        assertThat(SimulatedResults.csv(table)).last().isEqualTo("026,2025-03-03,9,no,900,,,,,[1],4,21.5,10,2");
        assertThat(table.caption())
                .contains("[1] Distance, speed and energy need the subject's height.", "not checked");
    }

    @Test
    void unfamiliarMinutesStandBesideTheWearAndAreBlankWhereNotChecked() {
        List<DaySummary.ActivityTime> walking = List.of(new DaySummary.ActivityTime("walking", 10, 2));
        List<DaySummary> days = List.of(
                new DaySummary(LocalDate.of(2025, 3, 3), 60, walking, null, List.of(), null, List.of(), 4.5),
                new DaySummary(LocalDate.of(2025, 3, 4), 60, walking, null, List.of(), null, List.of()));

        assertThat(SimulatedResults.csv(DayTable.block(new LinkedHashMap<>(Map.of("026", days)), 10)))
                .map(line -> line.split(",", -1)[4])
                .containsExactly("Unfamiliar (min)", "4.5", "");
    }
}
