package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import java.util.List;

/** The names that the browser offers in every field that names this list. */
@Tag("datalist")
final class Suggestions extends Component {
    private List<String> offered = List.of();

    Suggestions(String id) {
        setId(id);
    }

    void offer(List<String> names) {
        if (!names.equals(offered)) {
            offered = names;
            getElement().removeAllChildren();
            names.forEach(name -> getElement().appendChild(new Element("option").setAttribute("value", name)));
        }
    }
}
