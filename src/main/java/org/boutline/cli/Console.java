package org.boutline.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import org.boutline.core.Progress;
import org.boutline.server.Json;

/** What the commands print besides their own text. */
final class Console {
    private Console() {}

    /** Always as UTF-8, whatever the terminal's encoding. */
    static void printJson(Object value) {
        PrintStream out = System.out;
        out.writeBytes((Json.write(value) + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** One line on standard error that rewrites itself, and is wiped at the end; nothing unless a person is watching. */
    @SuppressWarnings("SystemConsoleNull") // It is null again without a terminal, since JDK 25.
    static Progress progress() {
        if (System.console() == null) {
            return Progress.NONE;
        }
        AtomicInteger shown = new AtomicInteger(-1);
        return (fraction, message) -> {
            int percent = (int) (100 * fraction);
            if (shown.getAndSet(percent) != percent) {
                System.err.print("\r\033[K" + (percent < 100 ? percent + "% " + message : ""));
            }
        };
    }
}
