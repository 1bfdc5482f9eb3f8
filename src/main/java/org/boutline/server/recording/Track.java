package org.boutline.server.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.server.Secrets;

/**
 * All that one placement of a subject recorded of one kind.
 *
 * @param version changes whenever the samples would
 */
public record Track(long placementId, String placement, StoredSignal signal, String version) {
    /** In the order of the placements, then of the kinds. */
    public static List<Track> of(List<RecordingUse> recordings, ChunkStore chunks) {
        Map<RecordingUse, List<RecordingUse>> groups = new TreeMap<>(
                Comparator.comparingLong(RecordingUse::placementId).thenComparing(RecordingUse::kind));
        recordings.forEach(
                use -> groups.computeIfAbsent(use, _ -> new ArrayList<>()).add(use));
        return groups.values().stream()
                .map(group -> new Track(
                        group.getFirst().placementId(),
                        group.getFirst().placement(),
                        new StoredSignal(
                                group.stream().map(use -> use.open(chunks)).toList()),
                        Secrets.sha256(group.toString()).substring(0, 16)))
                .toList();
    }

    /** As the methods take them. */
    public static Map<String, List<Signal>> signals(List<RecordingUse> recordings, ChunkStore chunks) {
        return of(recordings, chunks).stream()
                .collect(Collectors.groupingBy(
                        Track::placement, LinkedHashMap::new, Collectors.mapping(Track::signal, Collectors.toList())));
    }
}
