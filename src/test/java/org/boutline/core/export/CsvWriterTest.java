package org.boutline.core.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void guardsTextThatBeginsLikeAFormula() {
        assertThat(row("=1+1", "+a", "-5", "@x", "\tt", "''=b", "'plain", "'", "a=b"))
                .isEqualTo("'=1+1,'+a,'-5,'@x,'\tt,'''=b,'plain,',a=b\r\n");
        assertThat(row("\rx")).isEqualTo("\"'\rx\"\r\n");
    }

    @Test
    void keepsNumbersPlainAndLeavesTheMissingEmpty() {
        assertThat(row(-5, -0.25, 3.0, 1e-7, 1.5e10, 0.1f, null, Double.NaN, "é, \"ü\""))
                .isEqualTo("-5,-0.25,3,0.0000001,15000000000,0.1,,,\"é, \"\"ü\"\"\"\r\n");
    }

    private static String row(Object... cells) {
        ByteArrayOutputStream out = new StaysOpen();
        try (CsvWriter csv = new CsvWriter(out)) {
            csv.row(cells);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
