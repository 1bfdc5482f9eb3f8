package org.boutline.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.junit.jupiter.api.Test;

class BandsTest {
    @Test
    void everyFigureStaysUnderItsHeaderAndBesideItsName() {
        List<Column> columns = IntStream.range(0, 25)
                .mapToObj(i -> i < 2 ? Column.text("c" + i) : Column.number("c" + i, 0))
                .toList();
        List<Object> row = columns.stream().<Object>map(Column::title).toList();

        List<Block.Table> bands = Bands.of(new Block.Table("Days", "", columns, List.of(row), false));

        assertThat(bands)
                .hasSize(3)
                .allSatisfy(band -> assertThat(band.rows().getFirst())
                        .startsWith("c0", "c1")
                        .isEqualTo(band.columns().stream().map(Column::title).toList()));
        assertThat(bands.stream().flatMap(band -> band.columns().stream().skip(2)))
                .isEqualTo(columns.subList(2, 25));
    }
}
