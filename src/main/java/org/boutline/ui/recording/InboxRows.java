package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boutline.server.NaturalOrder;
import org.boutline.server.job.JobStatus;
import org.boutline.server.recording.Inbox.Arrival;
import org.boutline.server.recording.Obstacle;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Search;
import org.boutline.ui.kit.Unsaved;

/** The inbox's rows, under one message for each problem. They change as files are read, and keep what was typed. */
final class InboxRows extends Div {
    static final int MOST_SHOWN = 200;
    private static final int MOST_PROGRESS_BARS = 4;

    /** What the rows ask of the page around them. */
    interface Host {
        /** @param arrivals gives the files that have the obstacle at that time */
        Component heading(Obstacle obstacle, int count, Supplier<List<Arrival>> arrivals);

        Component progress(JobStatus job);

        void discard(List<Arrival> arrivals);

        void selectionChanged();
    }

    private record Heading(int count, Component line) {}

    private final Host host;
    private final ZoneId zone;
    private final Map<Long, InboxRow> rows = new HashMap<>();
    private final Map<Obstacle, Heading> headings = new HashMap<>();
    private final Tick all = new Tick("Select all uploads", this::tickAll);
    private final Div head;
    private Map<Obstacle, List<Arrival>> groups = Map.of();
    private List<InboxRow> shown = List.of();

    InboxRows(Host host, ZoneId zone) {
        this.host = host;
        this.zone = zone;
        addClassName("inbox");
        head = Parts.div(
                "line head",
                all,
                new Span("File"),
                new Span("What was found"),
                Parts.div("names", new Span("Subject"), new Span("Placement")));
    }

    /** @param sought leaves only the files whose names have all its words */
    void show(List<Arrival> arrivals, String sought) {
        rows.keySet()
                .retainAll(arrivals.stream().map(each -> each.recording().id).collect(Collectors.toSet()));
        groups = grouped(arrivals, sought);
        headings.keySet().retainAll(groups.keySet());
        List<Component> lines = new ArrayList<>(List.of(head));
        List<InboxRow> inView = new ArrayList<>();
        // Files that can be confirmed get their share of the page, however many others there are.
        int ready = (int) groups.values().stream()
                .flatMap(List::stream)
                .filter(Arrival::mayBeConfirmed)
                .count();
        int roomForOthers = MOST_SHOWN - Math.min(ready, MOST_SHOWN * 3 / 4);
        groups.forEach((obstacle, group) -> {
            boolean confirmable = group.getFirst().mayBeConfirmed();
            int room = Math.min(group.size(), (confirmable ? MOST_SHOWN : roomForOthers) - inView.size());
            if ((room > 0 || headings.size() < MOST_SHOWN)
                    && (obstacle.kind() != Obstacle.Kind.NONE || groups.size() > 1)) {
                lines.add(heading(obstacle, group.size()));
            }
            for (int i = 0; i < room; i++) {
                inView.add(row(group.get(i), obstacle, i));
                lines.add(inView.getLast());
            }
        });
        shown = inView;
        arrange(lines);
        // The browser sees for itself what is typed in the rows on show.
        Unsaved.hold(
                this, rows.values().stream().anyMatch(row -> row.getParent().isEmpty() && row.isEdited()));
        selectionChanged();
    }

    List<InboxRow> shown() {
        return shown;
    }

    List<InboxRow> selected() {
        return shown.stream().filter(row -> row.tick().isTicked()).toList();
    }

    int matching() {
        return groups.values().stream().mapToInt(List::size).sum();
    }

    /** As typed, or else as proposed. */
    String subjectOf(Arrival arrival) {
        InboxRow row = rows.get(arrival.recording().id);
        return row == null ? arrival.proposal().subject() : row.assignment().subject();
    }

    /** In place of what was typed. An empty name changes nothing. */
    void assign(long recordingId, String subject, String placement) {
        Optional.ofNullable(rows.get(recordingId)).ifPresent(row -> row.assign(subject, placement));
    }

    void tickAll(boolean ticked) {
        shown.forEach(row -> row.tick().set(ticked));
        selectionChanged();
    }

    private void selectionChanged() {
        all.set(!shown.isEmpty() && selected().size() == shown.size());
        host.selectionChanged();
    }

    private static Map<Obstacle, List<Arrival>> grouped(List<Arrival> arrivals, String sought) {
        Search search = Search.of(sought);
        Map<Obstacle, List<Arrival>> groups = new TreeMap<>(Comparator.comparing(Obstacle::kind)
                .thenComparing(Obstacle::message)
                .thenComparing(Obstacle::columns));
        arrivals.stream()
                .filter(arrival -> search.finds(arrival.recording().fileName))
                .sorted(Comparator.comparing(
                        arrival -> arrival.isBeingRead() ? "" : arrival.recording().fileName, NaturalOrder.TEXT))
                .forEach(arrival -> groups.computeIfAbsent(Obstacle.of(arrival), _ -> new ArrayList<>())
                        .add(arrival));
        return groups;
    }

    private Component heading(Obstacle obstacle, int count) {
        Heading heading = headings.get(obstacle);
        if (heading == null || heading.count != count) {
            heading = new Heading(count, host.heading(obstacle, count, () -> groups.getOrDefault(obstacle, List.of())));
            headings.put(obstacle, heading);
        }
        return heading.line;
    }

    private InboxRow row(Arrival arrival, Obstacle obstacle, int position) {
        InboxRow row = rows.computeIfAbsent(
                arrival.recording().id,
                _ -> new InboxRow(arrival, this::selectionChanged, one -> host.discard(List.of(one))));
        JobStatus job = arrival.job();
        boolean followed =
                obstacle.kind() == Obstacle.Kind.STOPPED || (arrival.isBeingRead() && position < MOST_PROGRESS_BARS);
        row.show(arrival, obstacle, zone, job != null && followed ? () -> host.progress(job) : null);
        return row;
    }

    /** Moves as little as it can, since a field that is moved loses the cursor. */
    private void arrange(List<Component> lines) {
        Set<Component> wanted = new HashSet<>(lines);
        getChildren().filter(line -> !wanted.contains(line)).toList().forEach(this::remove);
        Map<Component, Integer> places = new HashMap<>();
        lines.forEach(line -> places.put(line, places.size()));
        int next = lines.size();
        // A row that has been read leaves the top for a later group, so the rows below it stay.
        for (Component line : getChildren().toList().reversed()) {
            int place = places.getOrDefault(line, next);
            if (place < next) {
                next = place;
            } else {
                remove(line);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).getParent().isEmpty()) {
                getElement().insertChild(i, lines.get(i).getElement());
            }
        }
    }
}
