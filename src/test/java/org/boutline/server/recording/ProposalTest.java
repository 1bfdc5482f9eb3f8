package org.boutline.server.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalTest {
    private static final List<String> CODES = List.of("1", "3", "7", "30", "P2", "AX6");

    @ParameterizedTest
    @CsvSource({
        "7.gt3x, 7",
        "3.gt3x, 3",
        "9.GT3X.gz, ''",
        "7_day3.csv, 7",
        "week 1/subject7 (3).cwa, 7",
        "7_AX3_30Hz.csv, 7",
        "9_1sec.csv, ''",
        "P2_visit-30.gt3x, P2",
        "AX6.cwa, AX6"
    })
    void aNamesOtherNumbersAreNoSubjects(String path, String subject) {
        assertThat(propose(CODES, "", path).subject()).isEqualTo(subject);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            acc_exp01_user01.txt P01 a; acc_exp03_user02.txt P02 a | acc_exp61_user30.txt | P30
            acc_exp01_user01.txt P01 a; acc_exp03_user02.txt P02 a | gyro_exp07_user04.txt | P04
            acc_exp01_user01.txt P01 a                             | acc_exp03_user02.txt | ''
            e1_u1.txt P01 a; e2_u2.txt P02 a                       | e5_u4.txt | ''
            t1.csv P01 a; t2.csv P02 a; t3.csv P01 a               | t4.csv | ''
            run5_id1.csv 1 a; run9_id3.csv 3 a                     | run30_id07.csv | 7
            red_hip.csv P01 a; blue_hip.csv P02 a                  | blue_arm.csv | P02
            red_hip.csv P01 a; blue_arm.csv P02 b                  | green_hip.csv | ''
            red_hip.csv P01 a                                      | blue_hip.csv | ''
            a/2024-03-01_u1.csv P01 a; b/2024-03-02_u2.csv P02 a   | c/2024-03-09_u4.csv | P04
            """)
    void subjectsAreLearntOnlyWhereConfirmedNamesLeaveNoDoubt(String confirmed, String path, String subject) {
        assertThat(propose(List.of("P01", "P02", "P30", "1", "3", "7", "30"), confirmed, path)
                        .subject())
                .isEqualTo(subject);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s01_01_sw.csv S01 wrist                            | s02_07_sw.csv | wrist
            s01_01_sw.csv S01 wrist                            | s02_07_sp.csv | ''
            s01_01_sw.csv S01 wrist; s01_01_sp.csv S01 pocket  | s02_07_sp.csv | pocket
            S01_1.csv S01 hip; S01_2.csv S01 wrist             | S02_2.csv | wrist
            S01_1.csv S01 hip; S01_2.csv S01 wrist             | S02_3.csv | ''
            S01_L_a.csv S01 one; S01_R_a.csv S01 two           | S02_L_b.csv | ''
            links/AB.csv AB one; rechts/AB.csv AB two          | rechts/CD.csv | two
            mon/S01_li.csv S01 one                             | tue/S02_li.csv | one
            S01_x.csv S01 one; S02_x.csv S02 two               | S03_x.csv | ''
            S01_left-arm.csv S01 biceps                        | S02_left-arm.csv | biceps
            ''                                                 | S02_left-arm.csv.gz | left-arm
            """)
    void placementsAreLearntLikewise(String confirmed, String path, String placement) {
        assertThat(propose(List.of("S01", "S02", "S03", "AB", "CD"), confirmed, path)
                        .placement())
                .isEqualTo(placement);
    }

    @Test
    void whatIsLearntSaysWhence() {
        assertThat(propose(List.of("S01", "S02"), "a/s01_sw.csv S01 wrist", "a/s02_sw.csv"))
                .isEqualTo(new Proposal("S02", "wrist", "From the file's name and names like s01_sw.csv"));
    }

    /** @param confirmed a path, a subject and a placement for each, parted by semicolons */
    private static Proposal propose(List<String> codes, String confirmed, String path) {
        List<NamePatterns.Example> examples = Arrays.stream(confirmed.split("; ", -1))
                .filter(each -> !each.isEmpty())
                .map(each -> each.split(" ", -1))
                .map(parts -> new NamePatterns.Example(parts[0], parts[1], parts[2]))
                .toList();
        return new Proposer(codes, List.of(), examples)
                .of(new Proposer.Clues(path, path, null, Proposal.NONE, Proposal.NONE))
                .proposal();
    }
}
