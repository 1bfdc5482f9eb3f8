package org.boutline.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            14:30 = 2:30 pm|2:30PM|2.30 p.m.|2:30 P. M.|2:30p|230pm|2 30 pm|1430|1430 hrs|14h30|14 h 30|14h30m|14.30|14:30 Uhr|14:30 pm|１４：３０|2:30\u202fPM
            14:00 = 2pm|2 p.m.|14|14h|1400
            02:30 = 2:30|02:30|2:30 am|0230|230
            00:05 = 12:05 am|0:05|0005
            12:00 = 12 pm|noon|12 noon|12
            14:30:05 = 2:30:05 pm|143005|14.30.05|14h30m05s
            14:30:05.250 = 14:30:05.25|14:30:05,250|2:30:05.25pm
            """)
    void aTimeIsReadHoweverItIsSpelt(LocalTime meant, String spellings) {
        assertThat(Stream.of(spellings.split("\\|")))
                .allSatisfy(
                        typed -> assertThat(Typed.timeOfDay(typed)).as(typed).contains(meant));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "14:30 am",
                "0:30 pm",
                "24:00",
                "14:60",
                "14:30:60",
                "2.5",
                "14:3",
                "14305",
                "1O:30",
                "14:30 EST",
                "14:30+02",
                "2-3pm",
                "half past two",
                "midnight",
                "5 min",
                ""
            })
    void aTimeThatIsWrongOrMayMeanTwoThingsIsNotRead(String typed) {
        assertThat(Typed.timeOfDay(typed)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {"72,5=72.5", "72.5=72.5", "−3=-3", "+.5=0.5", "0,125=0.125", "1e3=1000", "７２=72"})
    void aNumberIsReadWithAPointOrAComma(String typed, double meant) {
        assertThat(number(typed).optional()).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1O2", "72 kg", "1,500", "1.500,5", "5'10", "1e999", "NaN", "1d", "-", "1 2"})
    void whatIsNoNumberIsRefusedByNameAndNotTakenForEmpty(String typed) {
        assertThatThrownBy(number(typed)::optional).hasMessageContainingAll("“Weight”", typed);
    }

    @Test
    void onlyABlankFieldIsEmptyAndNoFractionIsCutOff() {
        assertThat(number(" ").optional()).isEmpty();
        assertThatThrownBy(number("")::needed).hasMessage("Fill in “Weight”.");
        assertThatThrownBy(number("10.5")::whole).hasMessageContaining("whole number");
        assertThatThrownBy(() -> number("120").between(-12, 14)).hasMessageContaining("between -12 and 14");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-10-26T00:30:00Z", "2025-10-26T01:30:00Z", "2025-03-03T09:00:05.000250Z"})
    void aStoredInstantComesBackAsItWasEvenFromTheHourThatIsRepeated(Instant stored) {
        assertThat(Fields.time("Starts", stored, ZoneId.of("Europe/Berlin")).optional())
                .contains(stored);
    }

    private static NumberInput number(String typed) {
        NumberInput field = Fields.number("Weight", 70.0);
        field.setValue(typed);
        return field;
    }
}
