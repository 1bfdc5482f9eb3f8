package org.boutline.server.blob;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.util.Arrays;
import org.boutline.SimulatedFolder;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.StudyLab;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RangeTest extends StudyLab {
    private String route;
    private byte[] whole;

    private HttpResponse<byte[]> ask(String range) {
        return owner.api().with("Range", range).send("GET", route, null);
    }

    private void assertPart(String range, int from, int last) {
        HttpResponse<byte[]> answer = ask(range);
        assertThat(answer.statusCode()).as(range).isEqualTo(206);
        assertThat(answer.headers().firstValue("Content-Range"))
                .hasValue("bytes " + from + "-" + last + "/" + whole.length);
        assertThat(answer.body()).isEqualTo(Arrays.copyOfRange(whole, from, last + 1));
    }

    @Test
    void anOriginalIsGivenInRangesUnderTheSameGuardsAsTheWhole() {
        open(SimulatedFolder.of(1, 10));
        long recording = sql.number("select min(id) from recording where study_id = ?", study);
        route = "/api/recordings/" + recording + "/original";
        whole = owner.api().bytes(route);
        int size = whole.length;

        assertPart("bytes=0-0", 0, 0);
        assertPart("bytes=10-99", 10, 99);
        assertPart("bytes=100-", 100, size - 1);
        assertPart("bytes=-7", size - 7, size - 1);
        assertPart("bytes=5-99999999999999999999999", 5, size - 1);
        assertThat(ask("bytes=" + size + "-").statusCode()).isEqualTo(416);
        assertThat(ask("bytes=-0").headers().firstValue("Content-Range")).hasValue("bytes */" + size);
        for (String ignored : new String[] {"bytes=9-3", "bytes=0-1,5-6", "lines=1-2", "bytes=-"}) {
            assertThat(ask(ignored).statusCode()).as(ignored).isEqualTo(200);
            assertThat(ask(ignored).body()).isEqualTo(whole);
        }
        assertThat(owner.api()
                        .with("Range", "bytes=0-0")
                        .with("If-Range", "\"old\"")
                        .bytes(route))
                .isEqualTo(whole);

        Download.Content prepared =
                recordings.original(owner.actor(), recording).ranges().slicer().slice(0, 1);
        setConsent(owner, subject, false, null);
        assertThat(ask("bytes=0-0").statusCode())
                .isEqualTo(owner.api().status(route))
                .isBetween(400, 409);
        assertRefused(Refusal.Reason.CONFLICT, () -> prepared.writeTo(OutputStream.nullOutputStream()));
    }
}
