package org.boutline.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

public class PublicApiTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> listings = Files.list(Path.of("src/test/resources/api"))) {
            return listings.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theCoreKeepsWhatWasReleased(Path listing) throws IOException {
        assertThat(PublicApi.breaks(Files.readString(listing))).isEmpty();
    }

    @Test
    void aMissingTypeIsABreak() {
        assertThat(PublicApi.breaks("org.boutline.core.Absent\n  is a class\n"))
                .containsExactly("org.boutline.core.Absent is gone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Open  | Hidden         | is no longer public
            Open  | Final          | lost: can be extended
            Open  | Emptied        | lost: public int size()
            Open  | Retyped        | lost: public int size()
            Open  | Throwing       | lost: public int size()
            Open  | FinalMethod    | lost: can override size()
            Open  | Abstract       | lost: can be instantiated
            Open  | Abstract       | gained: abstract size()
            Open  | Abstract       | gained: abstract hook()
            Plug  | Sealed         | lost: can be extended
            Plug  | Demanding      | gained: abstract run()
            Plug  | Demanding      | gained: abstract name()
            Range | Swapped        | lost: public new(long start, long end)
            Range | Longer         | lost: public new(long start, long end)
            """)
    void aBreakIsFound(String released, String now, String expected) throws ClassNotFoundException {
        assertThat(breaks(released, now)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"Open, Inheriting", "Plug, Richer", "Range, Forwarding"})
    void anAdditionIsNoBreak(String released, String now) throws ClassNotFoundException {
        assertThat(breaks(released, now)).isEmpty();
    }

    private static List<String> breaks(String released, String now) throws ClassNotFoundException {
        String prefix = PublicApiTest.class.getName() + "$";
        return PublicApi.breaks(PublicApi.facts(Class.forName(prefix + released)), Class.forName(prefix + now));
    }

    public static class Open {
        public int size() {
            return 0;
        }
    }

    static class Hidden extends Open {}

    public static final class Final extends Open {}

    public static class Inheriting extends Open {}

    public static class Emptied {}

    public static class Retyped {
        public long size() {
            return 0;
        }
    }

    public static class Throwing {
        public int size() throws IOException {
            return 0;
        }
    }

    public static class FinalMethod {
        public final int size() {
            return 0;
        }
    }

    public abstract static class Abstract {
        public abstract int size();

        protected abstract void hook();
    }

    public interface Plug {
        default String name() {
            return "";
        }
    }

    public interface Richer extends Plug {
        default void run() {}
    }

    public interface Demanding extends Runnable {
        String name();
    }

    public sealed interface Sealed extends Plug {
        record Only() implements Sealed {}
    }

    public record Range(long start, long end) {}

    public record Swapped(long end, long start) {}

    public record Longer(long start, long end, int step) {}

    public record Forwarding(long start, long end, int step) {
        public Forwarding(long start, long end) {
            this(start, end, 1);
        }
    }
}
