package org.boutline.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Starts the Chromium that {@code ./boutline test} chose, or else the system's, or else Playwright's own. */
final class Chromium {
    private Chromium() {}

    static Browser launch() {
        // Made on a daemon thread, so that Playwright's own threads are daemons too and let a benchmark end.
        return CompletableFuture.supplyAsync(
                        () -> Playwright.create(
                                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"))),
                        Thread.ofPlatform().daemon()::start)
                .join()
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable().orElse(null))
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-software-rasterizer",
                                "--disable-quic",
                                "--no-first-run",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
    }

    private static Optional<Path> executable() {
        String chosen = System.getenv("BOUTLINE_CHROMIUM");
        if (chosen != null) {
            return chosen.isEmpty() ? Optional.empty() : Optional.of(Path.of(chosen));
        }
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
