package org.boutline.server.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.folder.FileList.Entry;
import org.boutline.core.format.table.Cells;

/**
 * Which waiting file each row of a list means. A row that fits two files counts for neither, nor do two rows that differ about one file.
 *
 * @param ambiguities why some were not paired, in words
 */
public record ListMatch(
        List<Pair> pairs, List<Entry> rowsWithoutFile, List<String> filesWithoutRow, List<String> ambiguities) {
    /** @param recordings one for each kind of signal in the file */
    public record Pair(Entry row, List<Recording> recordings) {}

    /** An upload, with its path in parts that are fit to compare. */
    private record File(String path, long storedId, List<String> parts) {}

    static ListMatch of(List<Entry> rows, List<Recording> waiting) {
        Map<File, List<Recording>> files = waiting.stream()
                .collect(Collectors.groupingBy(
                        each -> new File(each.fileName, each.original().id, parts(each.fileName)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<String, List<File>> byName = byName(files.keySet());
        Map<File, List<Entry>> rowsOf = new HashMap<>();
        List<Entry> rowsWithoutFile = new ArrayList<>();
        List<String> ambiguities = new ArrayList<>();
        Set<File> contested = new HashSet<>();
        for (Entry row : rows) {
            List<File> meant = meantBy(parts(row.file()), byName);
            if (meant.isEmpty()) {
                rowsWithoutFile.add(row);
            } else if (meant.stream().map(File::storedId).distinct().count() > 1) {
                contested.addAll(meant);
                ambiguities.add("Row " + row.row() + " fits both " + meant.getFirst().path + " and "
                        + meant.getLast().path + ". Write the file's folder and ending too.");
            } else {
                meant.forEach(file ->
                        rowsOf.computeIfAbsent(file, _ -> new ArrayList<>()).add(row));
            }
        }
        List<Pair> pairs = new ArrayList<>();
        List<String> filesWithoutRow = new ArrayList<>();
        files.forEach((file, recordings) -> {
            List<Entry> own = rowsOf.getOrDefault(file, List.of());
            Entry differing = own.stream()
                    .filter(row -> !sayTheSame(row, own.getFirst()))
                    .findFirst()
                    .orElse(null);
            if (own.isEmpty()) {
                if (!contested.contains(file)) {
                    filesWithoutRow.add(file.path);
                }
            } else if (differing != null) {
                ambiguities.add("Rows " + own.getFirst().row() + " and " + differing.row() + " both fit " + file.path
                        + ", and differ. Delete one, or drop the files with their folders.");
            } else {
                pairs.add(new Pair(own.getFirst(), recordings));
            }
        });
        return new ListMatch(pairs, rowsWithoutFile, filesWithoutRow, ambiguities);
    }

    /** Under its name, and under that name less each ending, as lists often leave endings out. */
    private static Map<String, List<File>> byName(Iterable<File> files) {
        Map<String, List<File>> byName = new HashMap<>();
        for (File file : files) {
            String name = file.parts.getLast();
            for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
                if (end == name.length() || Character.isLetter(name.charAt(Math.min(end + 1, name.length() - 1)))) {
                    byName.computeIfAbsent(name.substring(0, end), _ -> new ArrayList<>())
                            .add(file);
                }
            }
        }
        return byName;
    }

    private static List<File> meantBy(List<String> listed, Map<String, List<File>> byName) {
        List<File> named = byName.getOrDefault(listed.getLast(), List.of()).stream()
                .filter(file -> foldersAgree(listed, file.parts))
                .toList();
        List<File> inFull = named.stream()
                .filter(file -> file.parts.getLast().equals(listed.getLast()))
                .toList();
        return inFull.isEmpty() ? named : inFull;
    }

    /** As far back as both go. */
    private static boolean foldersAgree(List<String> one, List<String> other) {
        int shared = Math.min(one.size(), other.size());
        return one.reversed().subList(1, shared).equals(other.reversed().subList(1, shared));
    }

    private static boolean sayTheSame(Entry one, Entry other) {
        return one.subject().equalsIgnoreCase(other.subject())
                && one.placement().equalsIgnoreCase(other.placement())
                && one.hints().equals(other.hints());
    }

    private static List<String> parts(String path) {
        List<String> parts = Arrays.stream(
                        Cells.tidy(path).toLowerCase(Locale.ROOT).split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        return parts.isEmpty() ? List.of("") : parts;
    }
}
