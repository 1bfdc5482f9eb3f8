package org.boutline.core.export;

import java.util.List;

/** What the {@link AllowList} lets out of a table. */
record AllowedTable(ExportTable whole) implements ExportTable {
    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public List<Field> fields() {
        return columns().headings(whole.fields());
    }

    @Override
    public void writeRows(Rows rows) {
        Columns columns = columns();
        whole.writeRows(row -> rows.add(columns.cells(row)));
    }

    private Columns columns() {
        return AllowList.columns(
                name(), whole.fields().stream().map(Field::name).toList());
    }
}
