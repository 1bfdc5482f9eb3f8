package org.boutline.e2e;

import java.io.IOException;
import java.util.List;
import java.util.Random;

/** The palette with a simulated scheme of 1,000 nested labels. */
public final class PaletteBenchmark {
    /** For each letter typed, the time until the list is laid out anew. */
    private static final String TYPE = """
            async (texts) => {
              const palette = document.querySelector('bout-workspace').shadowRoot.querySelector('label-palette');
              const times = [];
              for (const text of texts) {
                for (let length = 1; length <= text.length; length++) {
                  await new Promise((done) => setTimeout(() => requestAnimationFrame(done), 30));
                  const start = performance.now();
                  palette.search(text.slice(0, length));
                  await palette.updateComplete;
                  palette.shadowRoot.querySelector('.labels').getBoundingClientRect();
                  times.push(performance.now() - start);
                }
              }
              return times;
            }""";

    private PaletteBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Installation lab = new Installation().serve()) {
            SimulatedDay day = new SimulatedDay(lab, 1_000, 100, 10);
            List<String> texts = new Random(1)
                    .ints(30, 0, day.paths.size())
                    .mapToObj(day.paths::get)
                    .map(path -> path.split(";"))
                    .map(levels -> levels[2].substring(0, 4) + " " + levels[0])
                    .toList();
            try (Visitor visitor = new Visitor(lab).signIn("admin")) {
                visitor.open("studies/" + day.study + "/subjects/" + day.subject + "?for=label")
                        .seesTimeline();
                Stopwatch watch = new Stopwatch();
                ((List<?>) visitor.page.evaluate(TYPE, texts)).forEach(ms -> watch.add(((Number) ms).doubleValue()));
                System.out.println("A letter typed, among " + day.paths.size() + " labels: " + watch);
            }
        }
    }
}
