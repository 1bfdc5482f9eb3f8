package org.boutline.core.folder;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.bout.Layering;
import org.boutline.core.format.camera.CameraFolder;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelSource;
import org.boutline.core.study.VisitSpan;
import org.boutline.core.subject.SubjectColumns;
import org.jspecify.annotations.Nullable;

/**
 * A study folder or zip, with its tables read and checked against each other. The lists hold the good rows, and {@link
 * #problems} the rest: add the problems of the data files to it, then call {@link ProblemList#throwIfAny}.
 */
public final class StudyFolder implements AutoCloseable {
    private static final Column VISIT_KIND = Column.required("kind", "visit", "visit kind");
    private static final List<Column> VISIT_COLUMNS =
            List.of(CommonColumns.SUBJECT, VISIT_KIND, CommonColumns.START, CommonColumns.END, CommonColumns.DATE);

    private final FolderFiles files;
    private final @Nullable TempFolder unpacked;
    private final ProblemList problems = new ProblemList();
    private final List<Problem> warnings = new ArrayList<>();
    private final Roster roster = new Roster();
    private final List<RecordingRow> recordings = new ArrayList<>();
    private final List<RecordingRow> images = new ArrayList<>();
    private final List<LabelRow> labels = new ArrayList<>();
    private final List<VisitRow> visits = new ArrayList<>();
    private final StudyInfo info;

    private StudyFolder(FolderFiles files, @Nullable TempFolder unpacked) {
        this.files = files;
        this.unpacked = unpacked;
        // With a stand-in, the tables can still be checked.
        this.info = problems.attempt(() -> StudyInfo.read(files.description()
                        .orElseThrow(() -> missing(StudyInfo.FILE, "the study's name and timeZone"))))
                .orElse(new StudyInfo(
                        "Unnamed study", ZoneOffset.UTC, null, LabelSource.TRUSTWORTHY, MissingNode.getInstance()));
    }

    public static StudyFolder open(Path folderOrZip) {
        return open(folderOrZip, String.valueOf(folderOrZip.getFileName()), Progress.NONE);
    }

    /**
     * Unpacks a zip if need be, and reads the tables.
     *
     * @throws BadInputException only if this is neither a folder nor a zip that can be unpacked
     */
    public static StudyFolder open(Path folderOrZip, String displayName, Progress progress) {
        if (!Files.exists(folderOrZip)) {
            throw new BadInputException(Problem.inFile(displayName, "There is no such folder or zip. Check its name."));
        }
        TempFolder unpacked = Files.isDirectory(folderOrZip) ? null : TempFolder.create();
        boolean opened = false;
        try {
            if (unpacked != null) {
                Archive.unpack(folderOrZip, displayName, unpacked.path(), progress);
            }
            StudyFolder folder =
                    new StudyFolder(FolderFiles.within(unpacked == null ? folderOrZip : unpacked.path()), unpacked);
            folder.readTables();
            opened = true;
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!opened && unpacked != null) {
                unpacked.close();
            }
        }
    }

    public StudyInfo info() {
        return info;
    }

    /** The folder that holds study.json, for files that the caller reads itself. */
    public Path root() {
        return files.root();
    }

    public List<SubjectRow> subjects() {
        return roster.subjects();
    }

    public List<ActivityRow> activities() {
        return roster.activities();
    }

    public Layering layering() {
        return new Layering(
                activities().stream()
                        .map(ActivityRow::activity)
                        .collect(Collectors.toMap(Activity::name, Activity::layer)),
                activities().stream()
                        .filter(ActivityRow::multiple)
                        .map(row -> row.activity().layer())
                        .collect(Collectors.toSet()));
    }

    /** The rows of recordings.csv that name signal files. */
    public List<RecordingRow> recordings() {
        return List.copyOf(recordings);
    }

    /** The rows of recordings.csv that name a JPEG, or a zip or folder of them. */
    public List<RecordingRow> images() {
        return List.copyOf(images);
    }

    /** Of the signal files, in the order of their first use. */
    public List<String> placements() {
        return recordings.stream()
                .filter(row -> !row.adjustments().excluded())
                .map(RecordingRow::placement)
                .distinct()
                .toList();
    }

    /** Each has its activity's layer. */
    public List<LabelRow> labels() {
        return List.copyOf(labels);
    }

    public List<VisitRow> visits() {
        return List.copyOf(visits);
    }

    public ProblemList problems() {
        return problems;
    }

    /** What the user should know, though it stops nothing. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        if (unpacked != null) {
            unpacked.close();
        }
    }

    private void readTables() {
        problems.attempt(() -> files.table("subjects").map(this::readSubjects));
        problems.attempt(() -> files.table("recordings")
                        .orElseThrow(() -> missing("recordings.csv", "the columns subject, placement and file")))
                .flatMap(_ -> table("recordings", RecordingsTable.COLUMNS))
                .ifPresent(this::readRecordings);
        Optional<NamedTable> labelTable = table("labels", LabelsTable.COLUMNS);
        List<LabelRow> written = labelTable
                .map(table -> LabelsTable.parse(table, info.zone(), problems))
                .orElse(List.of());
        Names<String> labelledLayers = new Names<>();
        for (LabelRow label : written) {
            Optional.ofNullable(label.layer()).ifPresent(layer -> labelledLayers.obtain(label.activity(), () -> layer));
        }
        table("activities", ActivitiesTable.COLUMNS)
                .ifPresent(
                        table -> roster.listActivities(ActivitiesTable.parse(table, labelledLayers::find, problems)));
        labelTable.ifPresent(table -> resolveLabels(written, table.name()));
        table("visits", VISIT_COLUMNS).ifPresent(table -> visits.addAll(table.map(problems, row -> visit(row, table))));
    }

    private Optional<NamedTable> table(String stem, List<Column> columns) {
        Optional<NamedTable> table = problems.attempt(() -> files.table(stem)
                        .map(file -> NamedTable.read(file, file.getFileName().toString(), columns)))
                .flatMap(Function.identity());
        table.ifPresent(read -> warnings.addAll(read.warnings()));
        return table;
    }

    private NamedTable readSubjects(Path file) {
        NamedTable table = SubjectColumns.read(file, file.getFileName().toString());
        warnings.addAll(table.warnings());
        roster.listSubjects(new FolderSubjects(files, info).read(file, table, warnings, problems));
        warnings.addAll(0, ConsentCells.warnings(roster.subjects(), table.name()));
        return table;
    }

    private void readRecordings(NamedTable table) {
        Map<List<Object>, Long> firstRows = new HashMap<>();
        for (RecordingRow row : RecordingsTable.parse(table, files.root(), info.zone(), problems)) {
            problems.attempt(() -> {
                String subject = roster.subject(row.subject(), table.name(), row.row());
                long first = firstRows.computeIfAbsent(
                        List.of(subject, row.placement(), row.path(), row.hints()), _ -> row.row());
                boolean camera = CameraFolder.holdsImages(row.path());
                if (first != row.row() || (!camera && Files.isDirectory(row.path()))) {
                    throw new BadInputException(Problem.atRow(
                            table.name(),
                            row.row(),
                            first != row.row()
                                    ? "This repeats row " + first + ". Delete one of them."
                                    : Cells.quote(row.file()) + " is a folder without images. Name a file in it."));
                }
                return (camera ? images : recordings)
                        .add(new RecordingRow(
                                row.row(),
                                subject,
                                row.placement(),
                                row.file(),
                                row.path(),
                                row.hints(),
                                row.adjustments()));
            });
        }
    }

    private void resolveLabels(List<LabelRow> written, String table) {
        for (LabelRow label : written) {
            problems.attempt(() -> roster.resolve(label, table)).ifPresent(labels::add);
        }
        LabelsTable.checkOverlaps(labels, layering().multiple()::contains, table, problems);
    }

    private VisitRow visit(NamedRow row, NamedTable table) {
        return new VisitRow(
                row.rowNumber(),
                roster.subject(row.text(CommonColumns.SUBJECT), table.name(), row.rowNumber()),
                new VisitSpan(row.text(VISIT_KIND).toLowerCase(Locale.ROOT), CommonColumns.span(row, info.zone())),
                row.extras());
    }

    private static BadInputException missing(String file, String content) {
        return new BadInputException(
                Problem.inFile(file, "The study folder lacks this file. Add it at the top, with " + content + "."));
    }
}
