package org.boutline.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.server.access.Right;
import org.boutline.server.study.Studies;

/** The side menu. Each role sees the pages that it can use. */
final class Navigation {
    private record Entry(String group, String title, String page, VaadinIcon icon, Right right) {}

    private static final List<Entry> STUDY_PAGES = List.of(
            new Entry("", "Overview", "", VaadinIcon.DASHBOARD, Right.ANALYSE),
            new Entry("Collect", "Subjects", "subjects", VaadinIcon.USERS, Right.ANALYSE),
            new Entry("Collect", "Protocols", "protocols", VaadinIcon.CLIPBOARD_TEXT, Right.ANALYSE),
            new Entry("Collect", "Visits", "visits", VaadinIcon.CALENDAR, Right.ANALYSE),
            new Entry("Collect", "Recordings", "recordings", VaadinIcon.UPLOAD, Right.ANALYSE),
            new Entry("Collect", "Camera images", "cameras", VaadinIcon.CAMERA, Right.MANAGE),
            new Entry("Collect", "Quality", "quality", VaadinIcon.CHECK_SQUARE_O, Right.ANALYSE),
            new Entry("Label", "My work", "work", VaadinIcon.PENCIL, Right.LABEL),
            new Entry("Label", "Label scheme", "scheme", VaadinIcon.TAGS, Right.ENTER),
            new Entry("Label", "Label sets", "labels", VaadinIcon.RECORDS, Right.ANALYSE),
            new Entry("Label", "Tasks", "tasks", VaadinIcon.TASKS, Right.ANALYSE),
            new Entry("Label", "Agreement", "agreement", VaadinIcon.SCALE, Right.ANALYSE),
            new Entry("Analyse", "Runs and reports", "runs", VaadinIcon.BAR_CHART, Right.ANALYSE),
            new Entry("Analyse", "Model", "model", VaadinIcon.MAGIC, Right.ANALYSE),
            new Entry("Analyse", "Export", "export", VaadinIcon.DOWNLOAD, Right.ANALYSE),
            new Entry("Study", "Team", "team", VaadinIcon.GROUP, Right.ANALYSE),
            new Entry("Study", "Imports", "imports", VaadinIcon.TABLE, Right.MANAGE),
            new Entry("Study", "Jobs", "jobs", VaadinIcon.COGS, Right.ANALYSE),
            new Entry("Study", "Audit log", "audit", VaadinIcon.FILE_SEARCH, Right.ANALYSE),
            new Entry("Study", "Settings", "settings", VaadinIcon.SLIDERS, Right.MANAGE));

    private Navigation() {}

    static List<Component> within(Studies.Membership membership) {
        Map<String, SideNav> groups = new LinkedHashMap<>();
        for (Entry entry : STUDY_PAGES) {
            if (membership.role().may(entry.right())) {
                String path = "studies/" + membership.study().id + (entry.page().isEmpty() ? "" : "/" + entry.page());
                SideNavItem item =
                        new SideNavItem(entry.title(), path, entry.icon().create());
                item.setMatchNested(!entry.page().isEmpty());
                groups.computeIfAbsent(entry.group(), group -> group.isEmpty() ? new SideNav() : new SideNav(group))
                        .addItem(item);
            }
        }
        return List.copyOf(groups.values());
    }

    static List<Component> outside(boolean admin) {
        SideNav nav = new SideNav();
        nav.addItem(
                new SideNavItem("Studies", "", VaadinIcon.FLASK.create()),
                new SideNavItem("Account", "account", VaadinIcon.USER.create()));
        if (admin) {
            nav.addItem(new SideNavItem("Administration", "administration", VaadinIcon.SERVER.create()));
        }
        return List.of(nav);
    }
}
