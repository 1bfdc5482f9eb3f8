package org.boutline.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Says how many tests ran, failed and were skipped, and why, from their JUnit XML reports. */
public final class TestSummary {
    private final List<String> failed = new ArrayList<>();
    private final Map<String, List<String>> skippedByReason = new TreeMap<>();
    private int passed;

    private TestSummary() {}

    /** Takes the folders of reports, and fails if a test was skipped where none may be. */
    public static void main(String[] folders) throws IOException {
        TestSummary summary = of(Stream.of(folders).map(Path::of).toList());
        System.out.print(summary.text());
        if (summary.skipped() > 0 && forbidsSkips(System.getenv())) {
            System.out.println("That is a failure: with CI=true and the shared data present, no test may be skipped.");
            System.exit(1);
        }
    }

    static boolean forbidsSkips(Map<String, String> environment) {
        return "true".equals(environment.get("CI"))
                && Files.isDirectory(Path.of(environment.getOrDefault("BOUTLINE_SHARED", "../shared")));
    }

    static TestSummary of(List<Path> folders) throws IOException {
        TestSummary summary = new TestSummary();
        for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.sorted().toList()) {
                    if (file.getFileName().toString().matches("TEST-.*\\.xml")) {
                        summary.read(file);
                    }
                }
            }
        }
        return summary;
    }

    int skipped() {
        return skippedByReason.values().stream().mapToInt(List::size).sum();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        failed.forEach(test -> text.append("Failed: ").append(test).append('\n'));
        text.append("Tests: %d passed, %d failed, %d skipped.\n".formatted(passed, failed.size(), skipped()));
        skippedByReason.forEach((reason, suites) -> {
            Set<String> distinct = new LinkedHashSet<>(suites);
            text.append("  %d skipped in %s: %s\n".formatted(suites.size(), String.join(", ", distinct), reason));
        });
        return text.toString();
    }

    private void read(Path report) throws IOException {
        NodeList tests;
        try {
            tests = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(report.toFile())
                    .getElementsByTagName("testcase");
        } catch (SAXException | ParserConfigurationException e) {
            failed.add(report + " cannot be read; its tests may have been cut off");
            return;
        }
        for (int i = 0; i < tests.getLength(); i++) {
            Element test = (Element) tests.item(i);
            String suite = test.getAttribute("classname").replaceFirst("^org\\.boutline\\.([a-z0-9]+\\.)*", "");
            if (test.getElementsByTagName("skipped").item(0) instanceof Element skip) {
                skippedByReason
                        .computeIfAbsent(reason(skip), _ -> new ArrayList<>())
                        .add(suite);
            } else if (has(test, "failure") || has(test, "error")) {
                failed.add(suite + " " + test.getAttribute("name"));
            } else {
                passed++;
            }
        }
    }

    private static boolean has(Element test, String tag) {
        return test.getElementsByTagName(tag).getLength() > 0;
    }

    /** A disabled test has a message, and a failed assumption may have only its stack trace. */
    private static String reason(Element skip) {
        return (skip.getAttribute("message") + "\n" + skip.getTextContent())
                .strip()
                .lines()
                .findFirst()
                .orElse("no reason was given")
                .replaceFirst("^([\\w.]+Exception: )?(Assumption failed: )?", "");
    }
}
