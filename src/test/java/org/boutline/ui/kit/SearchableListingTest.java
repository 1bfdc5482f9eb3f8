package org.boutline.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.server.NaturalOrder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SearchableListingTest {
    private record Person(
            String code, String site, @Nullable Double age) {}

    private static final List<Person> PEOPLE = List.of(
            new Person("S10", "Zürich", 9.0),
            new Person("S2", "Leeds", 100.0),
            new Person("s1", "Zürich", null),
            new Person("S21", "Zürich", 30.5));

    private final Search search = new Search();
    private final List<Person> actedOn = new ArrayList<>();
    private SearchableListing<Person> listing = listing(PEOPLE);

    @Test
    void codesSortAsPeopleCount() {
        List<String> ordered = List.of("9", "10", "99999999999999999999", "P", "p1", "P02", "P2", "P2a", "P10", "Q0");
        assertThat(ordered.reversed().stream().sorted(NaturalOrder.TEXT)).containsExactlyElementsOf(ordered);
        table().sort(GridSortOrder.asc(table().getColumns().getFirst()).build());
        assertThat(codes()).containsExactly("s1", "S2", "S10", "S21");
    }

    @Test
    void numbersSortByValueAndBlanksComeLast() {
        table().sort(GridSortOrder.asc(table().getColumns().getLast()).build());
        assertThat(codes()).containsExactly("S10", "S21", "S2", "s1");
    }

    @Test
    void everyTypedWordMustBeInTheRowWhateverItsCaseOrAccents() {
        find(TextField.class).setValue(" zurich  Ｓ2");
        assertThat(codes()).containsExactly("S21");
    }

    @Test
    void searchFilterOrderAndSelectionOutlastARefresh() {
        find(TextField.class).setValue("s1");
        site().setValue("Zürich");
        table().sort(GridSortOrder.desc(table().getColumns().getLast()).build());
        table().select(PEOPLE.getFirst());

        listing = listing(PEOPLE);

        assertThat(codes()).containsExactly("s1", "S10");
        assertThat(find(TextField.class).getValue()).isEqualTo("s1");
        assertThat(table().getSelectedItems()).containsExactly(PEOPLE.getFirst());
    }

    @Test
    void aFilterWhoseLastRowHasGoneStaysOnShow() {
        site().setValue("Leeds");
        listing = listing(PEOPLE.subList(2, 4));
        assertThat(codes()).isEmpty();
        assertThat(site().getValue()).isEqualTo("Leeds");
        site().setValue("");
        assertThat(codes()).hasSize(2);
    }

    @Test
    void aHiddenRowIsNeverActedOn() {
        PEOPLE.forEach(table()::select);
        site().setValue("Leeds");
        find(Button.class).click();
        assertThat(actedOn).containsExactly(PEOPLE.get(1));
    }

    private SearchableListing<Person> listing(List<Person> people) {
        SearchableListing<Person> made = new SearchableListing<>(search, "subject", people, Person::code)
                .text("Code", Person::code)
                .text("Site", Person::site)
                .value("Age", person -> Formats.number(person.age(), 1), Person::age)
                .filter("Site", Person::site)
                .bulk("Act", actedOn::addAll);
        ComponentUtil.fireEvent(made, new AttachEvent(made, true));
        return made;
    }

    private List<String> codes() {
        return listing.shown().stream().map(Person::code).toList();
    }

    @SuppressWarnings("unchecked")
    private Grid<Person> table() {
        return find(Grid.class);
    }

    @SuppressWarnings("unchecked")
    private Select<String> site() {
        return find(Select.class);
    }

    private <C> C find(Class<C> type) {
        return within(listing)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Component> within(Component parent) {
        return Stream.concat(Stream.of(parent), parent.getChildren().flatMap(SearchableListingTest::within));
    }
}
