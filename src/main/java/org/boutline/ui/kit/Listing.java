package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A table of things, with wrapping text. */
public final class Listing<T> extends Grid<T> {
    private static final int MOST_ROWS_UNSCROLLED = 40;

    /** Fetches one page of a long list. */
    @FunctionalInterface
    public interface Pages<T> {
        List<T> fetch(int offset, int limit);
    }

    private Listing() {
        addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT, GridVariant.LUMO_COMPACT);
        setSelectionMode(SelectionMode.NONE);
    }

    public static <T> Listing<T> of(List<T> items) {
        Listing<T> listing = new Listing<>();
        listing.setItems(items);
        listing.setAllRowsVisible(items.size() <= MOST_ROWS_UNSCROLLED);
        listing.setClassName("scrolling", items.size() > MOST_ROWS_UNSCROLLED);
        return listing;
    }

    public static <T> Listing<T> lazy(Pages<T> pages) {
        Listing<T> listing = new Listing<>();
        listing.setItems(query -> pages.fetch(query.getOffset(), query.getLimit()).stream());
        listing.addClassName("scrolling");
        listing.setEmptyStateText("Nothing matches.");
        return listing;
    }

    public Listing<T> text(String header, Function<T, String> value) {
        addColumn(value::apply).setHeader(header).setAutoWidth(true);
        return this;
    }

    /** A column that takes the room left over, and wraps. */
    public Listing<T> prose(String header, Function<T, String> value) {
        addColumn(value::apply).setHeader(header).setWidth("11rem").setFlexGrow(6);
        return this;
    }

    public Listing<T> part(String header, String width, Function<T, Component> content) {
        addComponentColumn(content::apply).setHeader(header).setWidth(width);
        return this;
    }

    /** A last column with a menu of what can be done to each row. */
    public Listing<T> menu(BiConsumer<T, Menu> actions) {
        addComponentColumn(item -> {
                    Menu menu = new Menu(null);
                    actions.accept(item, menu);
                    return menu;
                })
                .setWidth("4rem")
                .setFlexGrow(0)
                .setFrozenToEnd(true);
        return this;
    }
}
