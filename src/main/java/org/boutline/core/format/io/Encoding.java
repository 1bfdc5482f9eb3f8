package org.boutline.core.format.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * How a text file's bytes stand for letters.
 *
 * @param markBytes the length of its byte-order mark
 */
public record Encoding(Charset charset, int markBytes, Certainty certainty) {
    /** Only Unicode shows what it is; older code pages can at best be guessed. */
    public enum Certainty {
        KNOWN,
        LIKELY,
        UNKNOWN
    }

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Enough letters outside ASCII for their statistics to mean something. */
    private static final int FEWEST_TO_DETECT = 200;

    /** What text in another code page looks like when it is read as Western European. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7F]{3}"
            + "|[^\\x00-\\x7FÀ-ÿ\\u00A0°²³µ€£§±©®«»–—‘’“”„…•]"
            + "|[a-z][À-Þ]|\\p{L}[‘“”„…•§±£µ]\\p{L}");

    public static Encoding detect(byte[] head) {
        for (Charset marked : List.of(
                StandardCharsets.UTF_32LE,
                StandardCharsets.UTF_32BE,
                UTF_8,
                StandardCharsets.UTF_16LE,
                StandardCharsets.UTF_16BE)) {
            byte[] mark = "\uFEFF".getBytes(marked);
            if (Arrays.equals(head, 0, Math.min(head.length, mark.length), mark, 0, mark.length)) {
                return new Encoding(marked, mark.length, Certainty.KNOWN);
            }
        }
        if (zeroesAtEveryOther(head, 0) != zeroesAtEveryOther(head, 1)) {
            Charset wide = zeroesAtEveryOther(head, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            return new Encoding(wide, 0, Certainty.KNOWN);
        }
        if (!UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError()) {
            return new Encoding(UTF_8, 0, Certainty.KNOWN);
        }
        if (!NOT_WESTERN.matcher(new String(head, WESTERN)).find()) {
            return new Encoding(WESTERN, 0, Certainty.LIKELY);
        }
        return byStatistics(head);
    }

    public String decode(byte[] head) {
        return new String(head, markBytes, head.length - markBytes, charset);
    }

    public Reader open(Source source) throws IOException {
        InputStream in = source.open();
        in.skipNBytes(markBytes);
        return new InputStreamReader(in, charset);
    }

    private static Encoding byStatistics(byte[] head) {
        if (IntStream.range(0, head.length).filter(i -> head[i] < 0).count() >= FEWEST_TO_DETECT) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(head);
            detector.dataEnd();
            String name = detector.getDetectedCharset();
            if (name != null && Charset.isSupported(name)) {
                return new Encoding(Charset.forName(name), 0, Certainty.LIKELY);
            }
        }
        return new Encoding(WESTERN, 0, Certainty.UNKNOWN);
    }

    private static boolean zeroesAtEveryOther(byte[] head, int first) {
        int pairs = Math.min(head.length / 2, 200);
        return IntStream.range(0, pairs).filter(i -> head[2 * i + first] == 0).count() > 0.6 * pairs;
    }
}
