package org.boutline.core.format.labels;

import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * How a file's labels meet a study's subjects and recordings, which shows a wrong year, zone or order of day and month.
 *
 * @param meeting the bouts that overlap a recording of their subject
 */
public record LabelFit(int meeting, List<String> warnings) {
    private static final int MOST_SUBJECTS_LISTED = 10;

    /**
     * Labels that name no subject, or one who is not enrolled, are held against everyone's recordings.
     *
     * @param recorded the spans of a subject's recordings, by the file's name for them; empty if nobody has that name
     */
    public static LabelFit of(
            List<ImportedLabel> labels,
            Function<String, Optional<List<Interval>>> recorded,
            List<Interval> anyones,
            ZoneId zone) {
        int meeting = 0;
        List<String> warnings = new ArrayList<>();
        Map<String, List<ImportedLabel>> bySubject = labels.stream()
                .collect(Collectors.groupingBy(
                        label -> Objects.toString(label.subject(), ""), LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<ImportedLabel>> own : bySubject.entrySet()) {
            String subject = own.getKey();
            Optional<List<Interval>> known = recorded.apply(subject);
            List<Interval> spans = Intervals.union(known.orElse(anyones));
            List<ImportedLabel> astray = own.getValue().stream()
                    .filter(label -> Intervals.within(spans, label.span()).isEmpty())
                    .toList();
            meeting += own.getValue().size() - astray.size();
            if (!astray.isEmpty()) {
                warnings.add(astray.size() + " of " + own.getValue().size()
                        + (subject.isEmpty() ? " bouts" : " bouts of " + subject)
                        + (astray.size() == 1 ? " meets" : " meet") + " no recording. The first is at "
                        + time(astray.getFirst().span().startUs(), zone)
                        + (spans.isEmpty()
                                ? ", and there are no recordings yet."
                                : ", and the recordings run from "
                                        + time(spans.getFirst().startUs(), zone) + " to "
                                        + time(spans.getLast().endUs(), zone)
                                        + ". Check the year, the date and the zone."));
            }
        }
        if (warnings.size() > MOST_SUBJECTS_LISTED) {
            int more = warnings.size() - MOST_SUBJECTS_LISTED;
            warnings.subList(MOST_SUBJECTS_LISTED, warnings.size()).clear();
            warnings.add(more + " more subjects have bouts that meet no recording.");
        }
        return new LabelFit(meeting, List.copyOf(warnings));
    }

    private static String time(long us, ZoneId zone) {
        return Micros.toInstant(us)
                .atZone(zone)
                .toLocalDateTime()
                .truncatedTo(ChronoUnit.MINUTES)
                .toString()
                .replace('T', ' ');
    }
}
