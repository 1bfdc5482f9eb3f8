package org.boutline.core.report.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.chart.Markup;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as an xlsx workbook: a sheet of contents, then a sheet for each. Text is never a formula. */
public final class Spreadsheet {
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;

    private Spreadsheet() {}

    public static void write(List<Block.Table> tables, String about, OutputStream out) {
        TableBuilder contents =
                new TableBuilder(Column.text("Sheet"), Column.text("Table"), Column.text("Explanation"));
        contents.row("", about, "");
        for (int i = 0; i < tables.size(); i++) {
            contents.row(
                    sheetName(i, tables.get(i)),
                    tables.get(i).title(),
                    tables.get(i).caption());
        }
        try (Workbook workbook = new Workbook(out, "Boutline", null)) {
            fill(workbook.newWorksheet("Contents"), contents.build("", ""));
            for (int i = 0; i < tables.size(); i++) {
                fill(workbook.newWorksheet(sheetName(i, tables.get(i))), tables.get(i));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The number keeps names distinct after they are cut to Excel's length and letters. */
    private static String sheetName(int index, Block.Table table) {
        String words = table.title().replaceAll("[^A-Za-z0-9-]+", " ");
        return cut((index + 1) + " " + words, LONGEST_SHEET_NAME).strip();
    }

    private static void fill(Worksheet sheet, Block.Table table) {
        List<List<@Nullable Object>> rows = FlatTable.of(table);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Object cell = rows.get(row).get(column);
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (cell != null) {
                    sheet.value(row, column, cut(Markup.printable(cell.toString()), LONGEST_TEXT));
                }
            }
        }
        if (!table.columns().isEmpty()) {
            sheet.range(0, 0, 0, rows.getFirst().size() - 1).style().bold().set();
        }
        sheet.freezePane(1, 1);
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }
}
