package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A table of things, with wrapping text. It never scrolls sideways: where its columns do not fit, rows become cards. */
public final class Listing<T> extends Grid<T> {
    private static final int MOST_ROWS_UNSCROLLED = 40;
    private static final int MOST_ROWS_MEASURED = 200;
    private static final double MENU_REM = 3.5;
    private static final double TICKS_AND_SCROLLBAR_REM = 4;

    private final List<T> sample;
    private double leastRem = TICKS_AND_SCROLLBAR_REM;

    /** Fetches one page of a long list. */
    @FunctionalInterface
    public interface Pages<T> {
        List<T> fetch(int offset, int limit);
    }

    private Listing(List<T> sample) {
        this.sample = sample;
        addAttachListener(_ -> getElement().executeJs("window.boutline.fitTable(this)"));
        addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT, GridVariant.LUMO_COMPACT);
        setSelectionMode(SelectionMode.NONE);
    }

    public static <T> Listing<T> of(List<T> items) {
        Listing<T> listing =
                new Listing<>(items.stream().limit(MOST_ROWS_MEASURED).toList());
        listing.setItems(items);
        listing.setAllRowsVisible(items.size() <= MOST_ROWS_UNSCROLLED);
        listing.setClassName("scrolling", items.size() > MOST_ROWS_UNSCROLLED);
        return listing;
    }

    public static <T> Listing<T> lazy(Pages<T> pages) {
        Listing<T> listing = new Listing<>(pages.fetch(0, MOST_ROWS_UNSCROLLED));
        listing.setItems(query -> pages.fetch(query.getOffset(), query.getLimit()).stream());
        listing.addClassName("scrolling");
        listing.setEmptyStateText("Nothing matches.");
        return listing;
    }

    public Listing<T> text(String header, Function<T, String> value) {
        return words(header, value, ColumnRoom.ofText(header, cells(value)));
    }

    /** A column that takes most of the room left over. */
    public Listing<T> prose(String header, Function<T, String> value) {
        return words(header, value, ColumnRoom.ofProse(header, cells(value)));
    }

    /** @param width what it would like, in rem */
    public Listing<T> part(String header, String width, Function<T, Component> content) {
        ColumnRoom room = ColumnRoom.ofPart(Double.parseDouble(width.replace("rem", "")));
        Column<T> column = addComponentColumn(item -> {
            Div cell = new Div(content.apply(item));
            cell.getElement().setAttribute("data-header", header);
            return cell;
        });
        size(column.setHeader(header), room).setPartNameGenerator(_ -> room.isWide() ? "wide" : "narrow");
        return this;
    }

    /** A last column with a menu of what can be done to each row. */
    public Listing<T> menu(BiConsumer<T, Menu> actions) {
        Column<T> column = addComponentColumn(item -> {
            Menu menu = new Menu(null);
            actions.accept(item, menu);
            return menu;
        });
        Span header = new Span("Actions");
        header.addClassName("unseen");
        size(column.setHeader(header), ColumnRoom.ofPart(MENU_REM))
                .setFlexGrow(0)
                .setPartNameGenerator(_ -> "menu");
        return this;
    }

    private Listing<T> words(String header, Function<T, String> value, ColumnRoom room) {
        Column<T> column = addColumn(LitRenderer.<T>of("<div data-header=${item.header}>${item.text}</div>")
                .withProperty("header", _ -> header)
                .withProperty("text", value::apply));
        size(column.setHeader(header), room)
                .setPartNameGenerator(
                        item -> value.apply(item).isEmpty() ? "blank" : room.isWide() ? "wide" : "narrow");
        return this;
    }

    private List<String> cells(Function<T, String> value) {
        return sample.stream().map(value).toList();
    }

    private Column<T> size(Column<T> column, ColumnRoom room) {
        leastRem += room.leastRem();
        getElement().setAttribute("data-least-rem", Double.toString(leastRem));
        return column.setWidth(room.leastRem() + "rem").setFlexGrow(room.share());
    }
}
