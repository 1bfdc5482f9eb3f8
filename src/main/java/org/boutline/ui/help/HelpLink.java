package org.boutline.ui.help;

import static java.util.Map.entry;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import java.util.Map;

/** Leads to the part of the manual that explains a page. It opens a tab of its own, so nothing typed is lost. */
public final class HelpLink extends Anchor {
    /** By the name of the page's class, since the pages depend on this package. */
    static final Map<String, String> TOPICS = Map.ofEntries(
            entry("AccountView", "privacy#accounts"),
            entry("AdministrationView", "privacy#accounts"),
            entry("AgreementView", "coordinator#agreement"),
            entry("AuditView", "coordinator#settings-jobs-and-the-audit-log"),
            entry("CamerasView", "coordinator#camera-images"),
            entry("ExportView", "pi#getting-data-out"),
            entry("ImportsView", "imports"),
            entry("JobsView", "coordinator#settings-jobs-and-the-audit-log"),
            entry("LabelSetsView", "coordinator#labels"),
            entry("LoginView", "privacy#accounts"),
            entry("ModelView", "pi#putting-a-model-to-work"),
            entry("NewRunView", "pi#starting-a-run"),
            entry("OverviewView", "coordinator"),
            entry("ProtocolsView", "coordinator#protocols-and-visits"),
            entry("QualityView", "data-quality"),
            entry("RecordingView", "data-quality"),
            entry("RecordingsView", "coordinator#recordings"),
            entry("ReportView", "pi#reading-the-report"),
            entry("ReviewView", "coordinator#camera-images"),
            entry("RunSheetView", "coordinator#protocols-and-visits"),
            entry("RunsView", "pi#starting-a-run"),
            entry("SchemeView", "coordinator#labels"),
            entry("SettingsView", "coordinator#settings-jobs-and-the-audit-log"),
            entry("StudiesView", "coordinator"),
            entry("SubjectsView", "coordinator#subjects"),
            entry("TasksView", "coordinator#the-team"),
            entry("TeamView", "coordinator#the-team"),
            entry("TimelineView", "annotator"),
            entry("VisitsView", "coordinator#protocols-and-visits"),
            entry("WelcomeView", "privacy#accounts"),
            entry("WorkView", "annotator"));

    public HelpLink() {
        setText("Help");
        setTarget(AnchorTarget.BLANK);
        setAriaLabel("Help, in a new tab");
        addClassName("help");
    }

    public HelpLink about(Component page) {
        setHref("help/" + TOPICS.getOrDefault(page.getClass().getSimpleName(), Manual.PAGES.getFirst()));
        return this;
    }
}
