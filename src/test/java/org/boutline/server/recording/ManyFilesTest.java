package org.boutline.server.recording;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.core.Problem;
import org.boutline.core.folder.FileList;
import org.boutline.core.format.ColumnGuess;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.format.Units;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.StudyLab;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.dashboard.SubjectStarts;
import org.boutline.server.protocol.Visits;
import org.boutline.server.recording.Inbox.Arrival;
import org.boutline.server.recording.Inbox.Assignment;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ManyFilesTest extends StudyLab {
    private static final OffsetDateTime START = OffsetDateTime.parse("2025-03-03T10:00:00+01:00");
    private static final ReadHints AT_25_HZ =
            new ReadHints(null, 25.0, Units.METRES_PER_SECOND_SQUARED).withMapping(ColumnGuess.xyz(ColumnMapping.NONE));
    private static final String GPX = """
            <gpx><trk><trkseg><trkpt lat="1" lon="1"><time>2025-03-03T09:00:00Z</time></trkpt>
            <trkpt lat="1" lon="1"><time>2025-03-03T09:00:01Z</time></trkpt></trkseg></trk></gpx>""";

    @Inject
    Descriptions descriptions;

    @Inject
    FileLists lists;

    @Inject
    SubjectStarts starts;

    @Inject
    Visits visits;

    @Inject
    Qualities qualities;

    @Inject
    FlagReviews reviews;

    private Actor actor;
    private int tables;

    @BeforeEach
    void openStudy() {
        owner = person();
        actor = owner.actor();
        study = studies.create(actor, "Many files", BERLIN).id;
        subject = subjects.enrol(actor, study, SubjectDetails.of("P1")).id;
        subjects.enrol(actor, study, SubjectDetails.of("P2"));
    }

    @Test
    void filesWithOneProblemShareOneMessageAndAreDescribedTogether() {
        List<Long> ids = dropAll(Map.of("P1_hip.csv", untimed(), "P2_hip.csv", untimed()));
        assertThat(arrivals().stream().map(Obstacle::of).distinct())
                .extracting(Obstacle::message)
                .containsExactly("The table has no dates and times. Say when the recording started and how many samples"
                        + " it has a second, here or in a list of files.");

        descriptions.describe(actor, ids, AT_25_HZ, Map.of(ids.getFirst(), START, ids.getLast(), START.plusDays(1)));

        assertThat(arrivals())
                .extracting(each -> each.recording().span())
                .containsExactly(fourSecondsFrom(START), fourSecondsFrom(START.plusDays(1)));

        drop("P1_wrist.csv", untimed());
        Arrival later = arrivals().getLast();
        assertThat(later.recording().hints()).isEqualTo(AT_25_HZ.withMapping(null));
        assertThat(later.recording().hintsRecalled).isTrue();
        assertThat(Obstacle.of(later).message()).contains("started").doesNotContain("samples");

        descriptions.describe(actor, ids, AT_25_HZ, Map.of());
        assertThat(arrivals().get(1).recording().hints().start()).isAtSameInstantAs(START.plusDays(1));
    }

    @Test
    void oneDescriptionIsRefusedForOtherColumnsAndForDevicesDownloads() {
        List<Long> ids = dropAll(Map.of(
                "a.csv", untimed(),
                "b.csv", table("t,u,v,w", i -> i + ",0,0,1"),
                "c.gpx", GPX.getBytes(UTF_8)));

        assertThatThrownBy(() -> descriptions.describe(actor, ids.subList(0, 2), AT_25_HZ, Map.of()))
                .hasMessageStartingWith("b.csv has other columns than a.csv");
        assertThat(arrivals()).extracting(each -> each.recording().isTable()).containsExactly(true, true, false);
        Recording ofAnEarlierRelease = arrivals().getLast().recording();
        ofAnEarlierRelease.tableSignature = null;
        assertThat(ofAnEarlierRelease.isTable()).isFalse();

        inbox.discard(actor, ids);
        assertThat(arrivals()).isEmpty();
    }

    @Test
    void aSubjectsOnlyVisitGivesAStart() {
        visits.schedule(actor, new Visits.Booking(subject, null, "lab", seconds(0, 100), "", true));
        assertThat(starts.of(actor, study, SubjectStarts.Source.ONLY_VISIT))
                .isEqualTo(Map.of("P1", SimulatedFolder.START));
        visits.schedule(actor, new Visits.Booking(subject, null, "lab", seconds(200, 300), "", true));
        assertThat(starts.of(actor, study, SubjectStarts.Source.ONLY_VISIT)).isEmpty();
    }

    @Test
    void soDoesTheirFirstLabel() {
        open(SimulatedFolder.of(1, 5));
        assertThat(starts.of(owner.actor(), study, SubjectStarts.Source.FIRST_LABEL))
                .isEqualTo(Map.of("S1", SimulatedFolder.START));
    }

    @Test
    void aListFillsInItsFilesAndSaysWhatItMisses() {
        dropAll(Map.of(
                "a.csv", untimed(),
                "one/data.csv", untimed(),
                "two/data.csv", untimed(),
                "twice.csv", untimed(),
                "unlisted.csv", untimed()));
        String rows = """
                Files of the pilot
                File Name;Participant;Body site;Start;Rate (Hz);Units;Weather
                C:\\pilot\\A;P1;hip;03.03.2025 10:00;25;m/s²;fine
                TWO/data.csv;P2;Fuß;04.03.2025 10:00;12,5;m/s2;
                data.csv;P1;hip;;;;
                twice.csv;P1;hip;;;;
                twice.csv;P2;hip;;;;
                gone.csv;P1;hip;;;;
                unlisted.csv;P1;hip;;fast;;
                """;
        FileList list = lists.readUpload(actor, study, owner.api().upload("list.txt", rows.getBytes(UTF_16)));

        ListMatch match = lists.apply(actor, study, list);

        assertThat(list.problems()).extracting(Problem::place).containsExactly("row 9");
        assertThat(list.warnings()).singleElement().asString().contains("not used: Weather");
        assertThat(match.rowsWithoutFile()).extracting(FileList.Entry::file).containsExactly("gone.csv");
        assertThat(match.filesWithoutRow()).containsExactly("unlisted.csv");
        assertThat(match.ambiguities())
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("Row 5 fits both one/data.csv and two/data.csv"),
                        text -> assertThat(text).startsWith("Rows 6 and 7 both fit twice.csv"));
        assertThat(arrivals())
                .filteredOn(Arrival::mayBeConfirmed)
                .extracting(
                        Arrival::proposal,
                        each -> each.recording().startUs,
                        each -> each.recording().span().seconds())
                .containsExactly(
                        tuple(new Proposal("P1", "hip", "From the list of files"), micros(START), 4.0),
                        tuple(new Proposal("P2", "Fuß", "From the list of files"), micros(START.plusDays(1)), 8.0));
    }

    @Test
    void aListAmongTheFilesIsKnownForOne() {
        dropAll(Map.of("a.csv", untimed(), "list.csv", "file,subject,rate_hz\na.csv,P2,25\n".getBytes(UTF_8)));
        Arrival list = arrivals().getLast();

        assertThat(Obstacle.of(list).kind()).isEqualTo(Obstacle.Kind.LIST_OF_FILES);
        ListMatch match = lists.match(actor, study, lists.readArrival(actor, list.recording().id));
        assertThat(match.pairs()).hasSize(1);
        assertThat(match.filesWithoutRow()).isEmpty();
    }

    @Test
    void aConfirmedNameTeachesButNeverPutsTwoDevicesInOnePlace() {
        List<Long> ids =
                dropAll(Map.of("P1_sp.csv", timed(), "P1_sw.csv", timed(), "P2_sp.csv", timed(), "P2_sw.csv", timed()));

        inbox.confirm(actor, List.of(new Assignment(ids.get(1), "P1", "wrist")));

        assertThat(arrivals()).extracting(each -> each.proposal().placement()).containsExactly("", "", "wrist");
    }

    @Test
    void aTablesOtherSignalIsReadFromASecondCopy() {
        byte[] both = table("time,x,y,z,hr", i -> START.plusNanos(40_000_000L * i) + ",0,0,1,70");
        long first = drop("P1.csv", both);
        assertThat(inbox.preview(actor, first).recognised())
                .extracting(ColumnMapping::kind)
                .containsExactly(SignalKind.ACCELERATION, SignalKind.HEART_RATE);

        byte[] unknown = table("when,a,b,c,d", i -> START.plusNanos(40_000_000L * i) + ",0,0,1,70");
        long motion = drop("P2.csv", unknown);
        descriptions.describe(actor, List.of(motion), ReadHints.NONE.withMapping(ColumnGuess.xyz(0)), Map.of());
        settle();
        long copy = drop("P2.csv", unknown);
        ColumnMapping pulse =
                new ColumnMapping(SignalKind.HEART_RATE, ColumnMapping.NONE, 0, TimeFormat.AUTOMATIC, List.of(4), null);
        descriptions.describe(actor, List.of(copy), ReadHints.NONE.withMapping(pulse), Map.of());

        assertThat(arrivals())
                .filteredOn(each -> each.recording().id >= motion && each.mayBeConfirmed())
                .extracting(each -> each.recording().kind)
                .containsExactly(RecordingKind.ACCELERATION, RecordingKind.HEART_RATE);
    }

    @Test
    void aDescriptionThatFailsIsSaidBesideTheEarlierReading() {
        long id = drop("P1.csv", timed());

        descriptions.describe(
                actor, List.of(id), new ReadHints(null, null, Units.MILLI_G).withMapping(ColumnGuess.xyz(0)), Map.of());

        assertThat(Obstacle.of(arrivals().getFirst()).message()).startsWith("It was not read as you last described it");
    }

    @Test
    void aFlagIsReviewedUntilItChangesAndIsExported() throws IOException {
        List<Long> ids = dropAll(Map.of("a.csv", timed(), "b.csv", timed()));
        inbox.confirm(
                actor, ids.stream().map(id -> new Assignment(id, "P1", "hip")).toList());
        Flag overlap = flagsOf(ids.getFirst()).getFirst();
        assertThat(overlap.reason()).isEqualTo("It overlaps b.csv at this placement.");
        assertRefused(
                Refusal.Reason.FORBIDDEN,
                () -> reviews.mark(member(owner, study, Role.PI).actor(), List.of(overlap.id()), ""));

        reviews.mark(actor, List.of(overlap.id()), "=Two devices");

        assertThat(flagsOf(ids.getFirst()).getFirst().review().note()).isEqualTo("=Two devices");
        assertThat(qualities.inspect(actor, ids.getFirst()).verdict().needsReview())
                .isFalse();
        assertThat(sql.list("select detail from audit_event where study_id = ?", row -> row.getString(1), study))
                .contains("Recording " + ids.getFirst() + ": Reviewed the flag “Overlap”");
        assertThat(new String(bytes(reviews.csv(actor, study)), UTF_8).lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("P1,hip,a.csv,no,Overlap,")
                                .endsWith("'=Two devices"),
                        row -> assertThat(row)
                                .startsWith("P1,hip,b.csv,no,Overlap,")
                                .endsWith(",,,"));

        recordings.assign(
                actor, ids.stream().map(id -> new Assignment(id, "P1", "waist")).toList());

        assertThat(flagsOf(ids.getFirst()).getFirst().review()).isNull();
        assertRefused(Refusal.Reason.CONFLICT, () -> reviews.mark(actor, List.of(overlap.id()), ""));
        setConsent(owner, subject, false, null);
        assertThat(new String(bytes(reviews.csv(actor, study)), UTF_8)).hasLineCount(1);
        recordings.exclude(actor, ids, true);
        assertThat(ids).allMatch(id -> recordings.get(actor, id, Right.MANAGE).excluded);
    }

    private List<Flag> flagsOf(long recording) {
        return qualities.inspect(actor, recording).verdict().flags();
    }

    /** In the order of their names. */
    private List<Long> dropAll(Map<String, byte[]> files) {
        List<Long> uploads = new TreeMap<>(files)
                .entrySet().stream()
                        .map(file -> owner.api().upload(file.getKey(), file.getValue()))
                        .toList();
        List<Long> ids = inbox.receive(actor, study, uploads, BERLIN);
        settle();
        return ids;
    }

    private List<Arrival> arrivals() {
        settle();
        return inbox.arrivals(actor, study);
    }

    private byte[] untimed() {
        tables++;
        return table("x,y,z", _ -> tables / 100.0 + ",0.1,9.8");
    }

    private byte[] timed() {
        tables++;
        return table("time,x,y,z", i -> START.plusNanos(40_000_000L * i) + "," + tables / 100.0 + ",0,1");
    }

    private static byte[] table(String header, IntFunction<String> row) {
        return IntStream.range(0, 100)
                .mapToObj(row)
                .collect(Collectors.joining("\n", header + "\n", "\n"))
                .getBytes(UTF_8);
    }

    private static Interval fourSecondsFrom(OffsetDateTime start) {
        return new Interval(micros(start), micros(start.plusSeconds(4)));
    }

    private static long micros(OffsetDateTime time) {
        return Micros.of(time.toInstant());
    }
}
