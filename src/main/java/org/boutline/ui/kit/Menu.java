package org.boutline.ui.kit;

import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import java.util.function.Function;
import org.boutline.server.Download;
import org.boutline.server.access.Actor;
import org.jspecify.annotations.Nullable;

/** A button that opens a list of actions. */
public final class Menu extends MenuBar {
    private final SubMenu items;

    /** @param title null for three dots */
    public Menu(@Nullable String title) {
        MenuItem opener = title == null ? addItem(VaadinIcon.ELLIPSIS_DOTS_H.create()) : addItem(title);
        if (title == null) {
            opener.setAriaLabel("Actions");
            addThemeVariants(MenuBarVariant.LUMO_TERTIARY_INLINE, MenuBarVariant.LUMO_SMALL);
        } else {
            addThemeVariants(MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
        }
        items = opener.getSubMenu();
    }

    public Menu item(String text, Runnable action) {
        items.addItem(text, _ -> action.run());
        return this;
    }

    public Menu itemIf(boolean offered, String text, Runnable action) {
        return offered ? item(text, action) : this;
    }

    public Menu download(String text, Function<Actor, Download> file) {
        return item(text, () -> Downloads.start(file));
    }
}
