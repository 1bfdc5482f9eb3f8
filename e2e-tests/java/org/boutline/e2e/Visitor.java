package org.boutline.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ReducedMotion;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One person at the system's Chromium, with their own cookies and storage. */
public final class Visitor implements AutoCloseable {
    private static final double PATIENCE_MS = 60_000;
    private static final Browser CHROMIUM = Chromium.launch();

    static {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
    }

    public final Page page;
    private final URI base;
    private final List<String> errors = new ArrayList<>();
    private int actions;
    private int addressesOpened;

    public Visitor(Installation server) {
        this(
                server.base(),
                CHROMIUM.newContext(new Browser.NewContextOptions()
                        .setViewportSize(1366, 768)
                        .setReducedMotion(ReducedMotion.REDUCE)
                        .setIgnoreHTTPSErrors(true)));
    }

    private Visitor(URI base, BrowserContext context) {
        this.base = base;
        page = context.newPage();
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(errors::add);
    }

    public Visitor newTab() {
        return new Visitor(base, page.context());
    }

    public Visitor signIn(String username) {
        open("login");
        page.fill("input[name=username]", username);
        page.fill("input[name=password]", Installation.PASSWORD);
        page.keyboard().press("Enter");
        page.waitForSelector(".page");
        return this;
    }

    public Visitor open(String path) {
        addressesOpened++;
        page.navigate(base.resolve(path).toString());
        page.waitForSelector(".page, .doorway");
        return settle();
    }

    /** As a link in the app would, which is much quicker than loading it anew. */
    public Visitor go(String path) {
        page.evaluate("""
                address => new Promise(arrived => {
                  const {pathname, search, hash} = new URL(address);
                  addEventListener('vaadin-router-location-changed', () => arrived(), {once: true});
                  dispatchEvent(new CustomEvent('vaadin-router-go', {detail: {pathname, search, hash}}));
                })""", base.resolve("/" + path).toString());
        return settle();
    }

    /** Waits until Vaadin has nothing under way. */
    public Visitor settle() {
        page.waitForFunction(
                "() => window.Vaadin?.Flow?.clients && Object.values(window.Vaadin.Flow.clients).every(client => !client.isActive?.())");
        return this;
    }

    /** The last one, since a dialog lies after the page that it covers. */
    public Visitor click(String name) {
        return press(page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .last());
    }

    public Visitor follow(String name) {
        return press(page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .last());
    }

    public Visitor menu(String... path) {
        for (String name : path) {
            press(page.getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName(name))
                    .last());
        }
        return this;
    }

    public Visitor press(Locator control) {
        actions++;
        control.click();
        return settle();
    }

    public Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, textarea"))
                .last();
    }

    public Visitor fill(String label, String value) {
        Locator field = field(label);
        actions++;
        field.fill(value);
        field.blur();
        return settle();
    }

    /** Picks from the list of a combo box or a select. */
    public Visitor choose(String label, String option) {
        press(page.locator("vaadin-select, vaadin-combo-box, vaadin-multi-select-combo-box")
                .filter(new Locator.FilterOptions().setHas(page.locator("label:text-is('" + label + "')")))
                .last()
                .locator("[part~=toggle-button]"));
        return press(page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .last());
    }

    public Visitor drop(Map<String, byte[]> files) {
        pick().setInputFiles(files.entrySet().stream()
                .map(file -> new FilePayload(file.getKey(), "application/octet-stream", file.getValue()))
                .toArray(FilePayload[]::new));
        return this;
    }

    /** The browser reads these from the disk itself, which for large files is far quicker than being sent them. */
    public Visitor drop(Collection<Path> files) {
        pick().setInputFiles(files.stream().map(Path::toAbsolutePath).toArray(Path[]::new));
        return this;
    }

    private Locator pick() {
        actions++;
        return page.locator("file-drop input#files").last();
    }

    public Visitor keys(String... keys) {
        actions += keys.length;
        Stream.of(keys).forEach(page.keyboard()::press);
        return this;
    }

    /** Counts the clicks, filled fields, file picks and keys of a way that uses only what the pages offer. */
    public int actionsIn(Runnable way) {
        int actionsBefore = actions;
        int addressesBefore = addressesOpened;
        way.run();
        if (addressesOpened > addressesBefore) {
            throw new AssertionError("A page was opened by its address, which is no action that can be counted.");
        }
        return actions - actionsBefore;
    }

    public Visitor sees(String text) {
        assertThat(page.getByText(text)
                        .filter(new Locator.FilterOptions().setVisible(true))
                        .first())
                .isVisible();
        return this;
    }

    /** Waits until the timeline is drawn with all its tiles. */
    public Visitor seesTimeline() {
        page.waitForSelector("bout-workspace[aria-busy=false]");
        return this;
    }

    public Visitor seesSaved() {
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        assertThat(page.locator(".save")).hasText("Saved");
        return this;
    }

    /** Keeps a picture of the page as it is now. */
    public Visitor snap(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
        return this;
    }

    /** Fails if any script on the page did. The last sight of the page is kept, to help with a failed test. */
    @Override
    public void close() {
        snap(Long.toString(System.currentTimeMillis()));
        page.close();
        if (!errors.isEmpty()) {
            throw new AssertionError("Errors in the browser: " + errors);
        }
    }
}
