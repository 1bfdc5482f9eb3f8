package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.server.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Listing} that can be searched, filtered and sorted, and whose rows can be ticked and acted on together. Only
 * the rows in view are sent to the browser, so it may be given thousands.
 */
public final class SearchableListing<T> extends Div {
    private static final Comparator<String> BLANKS_LAST =
            Comparator.comparing(String::isEmpty).thenComparing(NaturalOrder.TEXT);

    private final Search search;
    private final String noun;
    private final List<T> items;
    private final Function<T, Object> id;
    private final Listing<T> table;
    private final List<Function<T, String>> searched = new ArrayList<>();
    private final Map<String, Function<T, Collection<String>>> filters = new HashMap<>();
    private final Div bar = Parts.div("row search-bar");
    private final Span count = new Span();
    private final Div selectionBar = Parts.div("row selection-bar");
    private final Span selectionCount = new Span();

    /**
     * @param noun what one row is, such as "recording"
     * @param items in the order that they have until the user sorts them
     * @param id tells a row again after a refresh
     */
    public SearchableListing(Search search, String noun, List<T> items, Function<T, Object> id) {
        this.search = search;
        this.noun = noun;
        this.items = items;
        this.id = id;
        table = Listing.of(items);
        table.setEmptyStateText("No " + noun + " matches. Change the search or the filters.");
        table.addClassName("sortable");
        table.addSortListener(sorted -> keepOrder(sorted.getSortOrder()));
        count.addClassName("muted");
        count.getElement().setAttribute("role", "status");
        bar.add(searchField(), count);
        selectionBar.add(selectionCount);
        selectionBar.setVisible(false);
        addClassName("stack");
        add(bar, table, selectionBar);
        // Only by then are all the columns and filters known.
        addAttachListener(_ -> narrow());
    }

    /** A column that is searched, and sorted in natural order. */
    public SearchableListing<T> text(String header, Function<T, String> value) {
        table.text(header, value);
        return findBy(header, value, Comparator.comparing(value, BLANKS_LAST));
    }

    /** A column that takes the room left over, and wraps. */
    public SearchableListing<T> prose(String header, Function<T, String> value) {
        table.prose(header, value);
        return findBy(header, value, Comparator.comparing(value, BLANKS_LAST));
    }

    /** A column of numbers or times, which is searched as it is shown and sorted by its value. */
    public <V extends Comparable<? super V>> SearchableListing<T> value(
            String header, Function<T, String> shown, Function<T, @Nullable V> value) {
        table.text(header, shown);
        Comparator<@Nullable V> order = Comparator.nullsLast(Comparator.<V>naturalOrder());
        return findBy(header, shown, (a, b) -> order.compare(value.apply(a), value.apply(b)));
    }

    /** @param text what the cell says, for searching and sorting */
    public SearchableListing<T> part(
            String header, String width, Function<T, String> text, Function<T, Component> content) {
        table.part(header, width, content);
        return findBy(header, text, Comparator.comparing(text, BLANKS_LAST));
    }

    public SearchableListing<T> menu(BiConsumer<T, Menu> actions) {
        table.menu(actions);
        return this;
    }

    /** Offers the values that the rows have, each with its count. */
    public SearchableListing<T> filter(String label, Function<T, String> value) {
        return filterByAny(label, item -> List.of(value.apply(item)));
    }

    /** For what a row may have several of, or none. */
    public SearchableListing<T> filterByAny(String label, Function<T, Collection<String>> values) {
        Map<String, Integer> counts = new TreeMap<>(NaturalOrder.TEXT);
        items.forEach(item -> values.apply(item).forEach(value -> counts.merge(value, 1, Integer::sum)));
        String chosen = search.filters.get(label);
        if (chosen != null) {
            // It stays on show when its last row has gone, or the empty table would be a riddle.
            counts.putIfAbsent(chosen, 0);
        }
        counts.remove("");
        filters.put(label, values);
        if (!counts.isEmpty()) {
            bar.addComponentAtIndex(bar.getComponentCount() - 1, filterField(label, counts));
        }
        return this;
    }

    /** Something to do to the ticked rows. A row that the search hides is never among them. */
    public SearchableListing<T> bulk(String text, Consumer<List<T>> action) {
        if (table.getSelectionMode() != Grid.SelectionMode.MULTI) {
            table.setSelectionMode(Grid.SelectionMode.MULTI);
            table.addSelectionListener(changed -> keepSelection(changed.getAllSelectedItems()));
        }
        selectionBar.add(Parts.small(
                text,
                () -> action.accept(shown().stream().filter(this::isSelected).toList())));
        return this;
    }

    /** The rows that the search and the filters leave, in the order on show. */
    public List<T> shown() {
        return table.getListDataView().getItems().toList();
    }

    /** Makes a field look and act as this one's search does. */
    public static void setUpSearch(TextField field, String label) {
        field.setPlaceholder("Search");
        field.setAriaLabel(label);
        field.setPrefixComponent(VaadinIcon.SEARCH.create());
        field.setClearButtonVisible(true);
        field.setValueChangeMode(ValueChangeMode.LAZY);
    }

    private TextField searchField() {
        TextField field = new TextField();
        field.setValue(search.typed());
        setUpSearch(field, "Search the " + noun + "s");
        field.addValueChangeListener(typed -> {
            search.type(typed.getValue());
            narrow();
        });
        return field;
    }

    private Select<String> filterField(String label, Map<String, Integer> counts) {
        List<String> choices = new ArrayList<>(counts.keySet());
        choices.addFirst("");
        Select<String> field = Fields.select(
                "",
                choices,
                choice -> choice.isEmpty() ? label + ": all" : choice + " (" + counts.get(choice) + ")",
                search.filters.get(label));
        field.setAriaLabel("Filter by " + label);
        field.addValueChangeListener(chosen -> {
            search.filters.put(label, chosen.getValue());
            search.filters.values().remove("");
            narrow();
        });
        return field;
    }

    private SearchableListing<T> findBy(String header, Function<T, String> text, Comparator<T> order) {
        searched.add(text);
        Grid.Column<T> column = table.getColumns().getLast().setComparator(order);
        if (header.equals(search.sortedBy)) {
            table.sort(List.of(new GridSortOrder<>(
                    column, search.descending ? SortDirection.DESCENDING : SortDirection.ASCENDING)));
        }
        return this;
    }

    private void keepOrder(List<GridSortOrder<T>> order) {
        search.sortedBy = order.isEmpty() ? null : order.getFirst().getSorted().getHeaderText();
        search.descending = !order.isEmpty() && order.getFirst().getDirection() == SortDirection.DESCENDING;
    }

    private void keepSelection(Set<T> selected) {
        search.selectedIds.clear();
        selected.forEach(item -> search.selectedIds.add(id.apply(item)));
        selectionCount.setText(Formats.count(selected.size(), noun) + " selected");
        selectionBar.setVisible(!selected.isEmpty());
    }

    private boolean isSelected(T item) {
        return search.selectedIds.contains(id.apply(item));
    }

    private void narrow() {
        Set<T> found = items.stream().filter(this::matches).collect(Collectors.toSet());
        table.getListDataView().setFilter(found::contains);
        count.setText((found.size() == items.size() ? "" : found.size() + " of ") + Formats.count(items.size(), noun));
        if (table.getSelectionMode() == Grid.SelectionMode.MULTI) {
            Set<T> selected = found.stream().filter(this::isSelected).collect(Collectors.toSet());
            table.asMultiSelect().setValue(selected);
            keepSelection(selected);
        }
    }

    private boolean matches(T item) {
        return filters.entrySet().stream().allMatch(filter -> {
                    String chosen = search.filters.get(filter.getKey());
                    return chosen == null || filter.getValue().apply(item).contains(chosen);
                })
                && (!search.hasWords()
                        || search.finds(
                                searched.stream().map(text -> text.apply(item)).collect(Collectors.joining("\n"))));
    }
}
