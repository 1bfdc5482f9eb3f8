package org.boutline.core.folder;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.GroundTruth;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.Ingest;
import org.boutline.core.format.SameDevice;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.ChunkSource;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.signal.store.TempFileChunks;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;

/** A study folder made ready for training without a database. Its signals are in temporary files until it is closed. */
public final class FolderStudy implements AutoCloseable {
    private record Loaded(RecordingRow row, SignalInfo info, StoredRecording recording, List<String> warnings) {}

    private final List<TempFileChunks> stores;
    private final StudyInfo info;
    private final StudyData data;
    private final List<Problem> warnings;

    private FolderStudy(StudyFolder folder, List<Loaded> loaded, List<TempFileChunks> stores) {
        this.stores = stores;
        this.info = folder.info();
        this.data = assemble(folder, loaded);
        List<String> refused = refused(folder);
        this.warnings = Stream.of(
                        refused.isEmpty()
                                ? Stream.<Problem>empty()
                                : Stream.of(Problem.of(ConsentCells.leftOut(refused))),
                        folder.warnings().stream(),
                        loaded.stream()
                                .flatMap(each -> each.warnings().stream()
                                        .map(warning ->
                                                Problem.inFile(each.row().file(), warning))))
                .flatMap(Function.identity())
                .toList();
    }

    /**
     * Reads the tables and every signal file, on all processors. Subjects who refused or withdrew consent are left
     * out, and their files are not read.
     *
     * @throws BadInputException with every problem of the tables and the data files
     */
    public static FolderStudy load(Path folderOrZip, Progress progress) {
        List<TempFileChunks> stores = Collections.synchronizedList(new ArrayList<>());
        String name = String.valueOf(folderOrZip.getFileName());
        try (StudyFolder folder = StudyFolder.open(folderOrZip, name, progress.part(0, 0.1))) {
            List<Loaded> loaded = ingestAll(folder, stores, progress.part(0.1, 1));
            folder.problems().throwIfAny();
            return new FolderStudy(
                    folder, loaded.stream().map(each -> following(each, loaded)).toList(), stores);
        } catch (RuntimeException e) {
            stores.forEach(TempFileChunks::close);
            throw e;
        }
    }

    public StudyInfo info() {
        return info;
    }

    public StudyData data() {
        return data;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        stores.forEach(TempFileChunks::close);
    }

    private static List<String> refused(StudyFolder folder) {
        return folder.subjects().stream()
                .filter(ConsentCells::refuses)
                .map(SubjectRow::code)
                .toList();
    }

    private static List<RecordingRow> usedRecordings(StudyFolder folder) {
        List<String> refused = refused(folder);
        return folder.recordings().stream()
                .filter(row -> !row.adjustments().excluded() && !refused.contains(row.subject()))
                .toList();
    }

    private static List<Loaded> ingestAll(StudyFolder folder, List<TempFileChunks> stores, Progress progress) {
        List<RecordingRow> rows = usedRecordings(folder);
        AtomicInteger done = new AtomicInteger();
        Progress shared = (_, message) -> progress.report((double) done.get() / rows.size(), message);
        try (ExecutorService pool =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
            List<Future<List<Loaded>>> tasks = rows.stream()
                    .map(row -> pool.submit(() -> {
                        try {
                            return ingest(row, folder.info().zone(), stores, shared);
                        } finally {
                            done.incrementAndGet();
                        }
                    }))
                    .toList();
            try {
                // In the table's order, so that neither the study nor its problems depend on timing.
                List<Loaded> loaded = new ArrayList<>();
                tasks.forEach(
                        task -> folder.problems().attempt(() -> await(task)).ifPresent(loaded::addAll));
                return loaded;
            } finally {
                tasks.forEach(task -> task.cancel(false));
            }
        }
    }

    private static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Loading the study was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    private static List<Loaded> ingest(RecordingRow row, ZoneId zone, List<TempFileChunks> stores, Progress progress) {
        FileReading reading = new FileReading(row.path(), row.file(), row.hints(), zone);
        Map<FileReading.Series, TempFileChunks> stored = new HashMap<>();
        Function<FileReading.Series, TempFileChunks> chunks = series -> stored.computeIfAbsent(series, _ -> {
            TempFileChunks store = new TempFileChunks();
            stores.add(store);
            return store;
        });
        List<Loaded> loaded = new ArrayList<>();
        for (FileReading.Part part : reading.read(
                reading.kinds(), (series, chunk) -> chunks.apply(series).accept(chunk), progress)) {
            Ingest.Result result = part.main();
            SignalKind kind = result.info().kind();
            List<String> warnings = new ArrayList<>(result.info().warnings());
            if (result.quality() != null) {
                result.quality().findings().stream()
                        .filter(finding ->
                                finding.topic() == Quality.Topic.UNITS || finding.topic() == Quality.Topic.NON_WEAR)
                        .forEach(finding -> warnings.add(finding.message()));
            }
            StoredRecording recording =
                    row.adjustments().applyTo(result.toRecording(chunks.apply(new FileReading.Series(kind, kind))));
            warnings.addAll(part.gyroscope().warnings());
            loaded.add(new Loaded(row, result.info(), recording, warnings));
            part.gyroscope().found().ifPresent(info -> {
                ChunkSource turning = chunks.apply(new FileReading.Series(kind, SignalKind.GYROSCOPE));
                loaded.add(new Loaded(row, info, gyroscopeOf(recording, info, turning), List.of()));
            });
        }
        return loaded;
    }

    /** A gyroscope in a file of its own takes the corrections and the non-wear of its device's acceleration. */
    private static Loaded following(Loaded each, List<Loaded> all) {
        if (each.info().kind() != SignalKind.GYROSCOPE) {
            return each;
        }
        List<Loaded> samePlace = all.stream()
                .filter(other -> other.row().subject().equals(each.row().subject())
                        && other.row().placement().equals(each.row().placement()))
                .toList();
        Loaded leader =
                SameDevice.accelerationOf(each.info(), samePlace, Loaded::info).orElse(null);
        if (leader == null
                || samePlace.stream()
                        .anyMatch(other ->
                                other.row().equals(each.row()) && other.info().kind() != SignalKind.GYROSCOPE)) {
            return each;
        }
        List<String> warnings = new ArrayList<>(each.warnings());
        if (each.row().adjustments().contradicts(leader.row().adjustments())) {
            warnings.add(Adjustments.overruledBy(leader.row().file()));
        }
        return new Loaded(
                each.row(),
                each.info(),
                gyroscopeOf(leader.recording(), each.info(), each.recording().chunks()),
                warnings);
    }

    private static StoredRecording gyroscopeOf(StoredRecording main, SignalInfo info, ChunkSource chunks) {
        return main.gyroscope(info.rateHz(), chunks, info.coverage(), info.filled());
    }

    private static StudyData assemble(StudyFolder folder, List<Loaded> loaded) {
        List<Activity> activities =
                folder.activities().stream().map(ActivityRow::activity).toList();

        var recordings =
                loaded.stream().collect(Collectors.groupingBy(each -> each.row().subject()));
        var labels = folder.labels().stream().collect(Collectors.groupingBy(LabelRow::subject));
        List<SubjectData> subjects = folder.subjects().stream()
                .filter(subject -> !ConsentCells.refuses(subject))
                .map(SubjectRow::code)
                .map(code -> new SubjectData(
                        code,
                        signals(recordings.getOrDefault(code, List.of())),
                        groundTruth(labels.getOrDefault(code, List.of()), folder),
                        folder.visits().stream()
                                .filter(visit -> visit.subject().equals(code))
                                .map(VisitRow::visit)
                                .toList()))
                .toList();
        return new StudyData(
                activities,
                usedRecordings(folder).stream()
                        .map(RecordingRow::placement)
                        .distinct()
                        .toList(),
                subjects);
    }

    private static Map<String, List<Signal>> signals(List<Loaded> loaded) {
        Map<String, Map<SignalKind, List<StoredRecording>>> grouped = new LinkedHashMap<>();
        for (Loaded each : loaded) {
            grouped.computeIfAbsent(each.row().placement(), _ -> new TreeMap<>())
                    .computeIfAbsent(each.recording().kind(), _ -> new ArrayList<>())
                    .add(each.recording());
        }
        Map<String, List<Signal>> signals = new LinkedHashMap<>();
        grouped.forEach((placement, byKind) -> signals.put(
                placement,
                byKind.values().stream().<Signal>map(StoredSignal::new).toList()));
        return signals;
    }

    private static List<Bout> groundTruth(List<LabelRow> labels, StudyFolder folder) {
        Map<LabelHome, List<Bout>> sets = labels.stream()
                .collect(Collectors.groupingBy(
                        LabelRow::home, LinkedHashMap::new, Collectors.mapping(LabelRow::bout, Collectors.toList())));
        List<List<List<Bout>>> ranks = folder.info().truthOrder().stream()
                .map(source -> sets.entrySet().stream()
                        .filter(set -> set.getKey().source() == source)
                        .map(Map.Entry::getValue)
                        .toList())
                .toList();
        return GroundTruth.resolve(ranks, folder.layering()).bouts();
    }
}
