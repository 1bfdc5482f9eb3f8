package org.boutline.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.boutline.ui.kit.Theme;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The pages of {@code docs/}, which the build puts in the jar, as HTML. */
final class Manual {
    /** In the order of the table of contents. */
    static final List<String> PAGES = List.of(
            "coordinator",
            "imports",
            "privacy",
            "annotator",
            "pi",
            "reports",
            "methods",
            "results",
            "formats",
            "data-quality",
            "study-folder",
            "api",
            "operations",
            "performance",
            "architecture");

    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    private final SequencedMap<String, Node> documents = new LinkedHashMap<>();
    private final HtmlRenderer renderer = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(_ -> Manual::adjust)
            .build();

    Manual() {
        Parser parser = Parser.builder().extensions(EXTENSIONS).build();
        for (String name : PAGES) {
            documents.put(name, parser.parse(new String(read(name + ".md").orElseThrow(), StandardCharsets.UTF_8)));
        }
    }

    Optional<String> page(String name) {
        return Optional.ofNullable(documents.get(name))
                .map(document -> frame(name, title(document), renderer.render(document)));
    }

    String missingPage() {
        return frame("", "Nothing here", "<h1>Nothing here</h1><p>The manual has no page at this address.</p>");
    }

    static Optional<byte[]> picture(String fileName) {
        return fileName.matches("[a-z0-9-]+\\.png") ? read("images/" + fileName) : Optional.empty();
    }

    private String frame(String name, String title, String body) {
        String contents = documents.entrySet().stream()
                .map(page -> "<a href=\"%s\"%s>%s</a>"
                        .formatted(
                                page.getKey(),
                                page.getKey().equals(name) ? " aria-current=\"page\"" : "",
                                title(page.getValue())))
                .collect(Collectors.joining());
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s · Boutline manual</title>
                <link rel="icon" href="../logo.svg">
                <link rel="stylesheet" href="../styles/manual.css">
                <script>%s</script>
                </head>
                <body>
                <header><a href="../"><img src="../logo.svg" alt="">Boutline</a><a href="#contents">Contents</a></header>
                <main>%s</main>
                <nav id="contents" aria-label="Contents"><h2>The manual</h2>%s</nav>
                </body>
                </html>
                """.formatted(title, Theme.SCRIPT, body, contents);
    }

    private static String title(Node document) {
        return StringEscapeUtils.escapeHtml4(text(document.getFirstChild()));
    }

    private static String text(Node node) {
        return TextContentRenderer.builder().build().render(node).strip();
    }

    private static void adjust(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Heading) {
            // As GitHub names them, so that a link works in both places.
            attributes.put(
                    "id",
                    text(node)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\p{L}\\d _-]", "")
                            .replace(' ', '-'));
        }
        attributes.computeIfPresent("href", (_, href) -> href.replaceFirst("^([a-z-]+)\\.md", "$1"));
        if (tag.equals("pre") || tag.equals("table")) {
            // They may scroll sideways, and so must be within reach of the keyboard.
            attributes.put("tabindex", "0");
        }
    }

    private static Optional<byte[]> read(String path) {
        try (InputStream in = Manual.class.getResourceAsStream("/manual/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
