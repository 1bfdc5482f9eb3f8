package org.boutline.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.vaadin.flow.router.Route;
import java.io.File;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ManualTest {
    private final Manual manual = new Manual();

    @Test
    void itHasEveryFileOfTheDocs() {
        assertThat(Manual.PAGES.stream().map(name -> name + ".md"))
                .containsExactlyInAnyOrder(new File("docs").list((_, name) -> name.endsWith(".md")));
    }

    @Test
    void everyPageOfTheAppHasItsPart() {
        assertThat(new ClassFileImporter()
                        .importPackages("org.boutline.ui").stream()
                                .filter(type -> type.isAnnotatedWith(Route.class))
                                .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrderElementsOf(HelpLink.TOPICS.keySet());
        HelpLink.TOPICS.forEach(this::assertResolves);
    }

    @Test
    void everyLinkAndPictureResolves() {
        for (String name : Manual.PAGES) {
            Document page = page(name);
            page.select("main a, nav a")
                    .eachAttr("href")
                    .forEach(href -> assertResolves(name, href.startsWith("#") ? name + href : href));
            page.select("main img")
                    .eachAttr("src")
                    .forEach(source -> assertThat(Manual.picture(source.replaceFirst("^images/", "")))
                            .as(source)
                            .isPresent());
        }
        assertThat(page("coordinator").select("main a, main img")).hasSizeGreaterThan(5);
    }

    @Test
    void otherNamesAreNotFound() {
        assertThat(manual.page("nothing")).isEmpty();
        assertThat(Manual.picture("../coordinator.md")).isEmpty();
    }

    private void assertResolves(String from, String link) {
        String[] parts = link.split("#", 2);
        assertThat(Manual.PAGES).as("%s in %s", link, from).contains(parts[0]);
        if (parts.length > 1) {
            assertThat(page(parts[0]).getElementById(parts[1]))
                    .as("%s in %s", link, from)
                    .isNotNull();
        }
    }

    private Document page(String name) {
        return Jsoup.parse(manual.page(name).orElseThrow());
    }
}
