package org.boutline.core.method.auto;

/** The ways in which a {@link Panel}'s forests look at a row. They make different mistakes. */
enum View {
    BRIEF("Trees, 1.5 s"),
    MIDDLE("Trees, 6 s"),
    WIDE("Trees, 12 s"),
    TURN_FREE("Trees, any turn");

    final String words;

    View(String words) {
        this.words = words;
    }

    boolean sees(Column column) {
        return switch (this) {
            case BRIEF -> column.reachSeconds() <= 0.75;
            case MIDDLE -> column.reachSeconds() <= 3 && column.kind() != Column.Kind.PERSONAL;
            case WIDE -> true;
            case TURN_FREE -> column.turnFree();
        };
    }
}
