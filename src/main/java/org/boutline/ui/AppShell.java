package org.boutline.ui;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.theme.lumo.Lumo;
import org.boutline.core.report.Blocks;
import org.boutline.ui.kit.Theme;

/** The HTML page that every view lives in. */
@Push
@StyleSheet("/" + Lumo.STYLESHEET)
@StyleSheet("/styles/shell.css")
@StyleSheet("/styles/pages.css")
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Boutline");
        settings.addFavIcon("icon", "logo.svg", "any");
        settings.addInlineWithContents(Blocks.CSS, Inline.Wrapping.STYLESHEET);
        settings.addInlineWithContents(
                "addEventListener('popstate', (event) => window.beforeRouter?.(event));", Inline.Wrapping.JAVASCRIPT);
        settings.addInlineWithContents(Theme.SCRIPT, Inline.Wrapping.JAVASCRIPT);
    }
}
