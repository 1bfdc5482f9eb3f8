package org.boutline.server.training;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectCodesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   {"notes":["Not tested: 1, 12, 21."]}                  | {"notes":["Not tested: 12, 21."]}
   {"warnings":["Not tested: 2, 1 and more."]}           | {"warnings":["Not tested: 2 and more."]}
   {"notes":["No signal at hip: left: 1, 2."]}           | {"notes":["No signal at hip: left: 2."]}
   {"notes":["Not tested: 1.","Only 1 was tested."]}     | {"notes":["Only 1 was tested."]}
   {"warnings":["Done by one subject alone: 1, 2."]}     | {"warnings":["Done by one subject alone: 1, 2."]}
   {"settings":{"subjects":"1, 12","seed":"1"}}          | {"settings":{"subjects":"12","seed":"1"}}
   {"specs":[{"settings":{"subjects":"1"}}]}             | {"specs":[{"settings":{"subjects":"(withdrawn)"}}]}
   {"settings":{"values":{"snippets":"1@a/b;21@c/d"}}}   | {"settings":{"values":{"snippets":"21@c/d"}}}
   """)
    void aCodeGoesAndNumbersThatLookLikeItStay(String json, String kept) {
        assertThat(SubjectCodes.erase(json, "1")).isEqualTo(kept);
    }
}
