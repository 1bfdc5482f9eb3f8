package org.boutline.core.method.lifelog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.junit.jupiter.api.Test;

class LifeLogTest {
    @Test
    void countsOneStepPerCycleAndNoneAtRest() {
        SubjectData subject = SimulatedStudy.subject(0, 4, 100, 50);
        Signal hip = subject.signal("hip", SignalKind.ACCELERATION).orElseThrow();
        Map<String, List<Interval>> time = Bouts.byActivity(subject.bouts());

        assertThat(StepCounter.count(hip, time.get("walking"))).isCloseTo(180, within(1L));
        assertThat(StepCounter.count(hip, time.get("lying"))).isZero();
    }

    @Test
    void followsThePapersFormulas() {
        LifeLog log = LifeLog.of(3000, 1800, new LifeLog.Body(25.0, false, 180.0, 80.0));

        assertThat(log.distanceM()).isCloseTo(2287.44, within(0.01));
        assertThat(log.speedMPerMin()).isCloseTo(76.248, within(0.001));
        assertThat(log.mets()).isCloseTo(3.274, within(0.001));
        assertThat(log.kcal()).isCloseTo(137.5, within(0.1));
        assertThat(log.notes()).isEmpty();
    }

    @Test
    void flagsTheNearestAgeGroupAndGivesAReasonForEachBlank() {
        LifeLog old = LifeLog.of(1000, 600, new LifeLog.Body(80.0, true, 160.0, null));

        assertThat(old.distanceM()).isCloseTo(648.8, within(0.01));
        assertThat(old.kcal()).isNull();
        assertThat(old.notes())
                .hasSize(2)
                .anyMatch(note -> note.contains("nearest group"))
                .anyMatch(note -> note.contains("weight"));
        assertThat(LifeLog.of(1000, 600, new LifeLog.Body(null, null, null, 70.0))
                        .notes())
                .singleElement()
                .asString()
                .contains("height");
    }
}
