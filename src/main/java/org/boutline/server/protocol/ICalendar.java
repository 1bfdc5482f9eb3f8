package org.boutline.server.protocol;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.boutline.core.time.Micros;
import org.boutline.server.study.Study;

/** Visits as an iCalendar file (RFC 5545). */
final class ICalendar {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int LINE_OCTETS = 75;

    private ICalendar() {}

    static String write(Study study, List<Visits.Entry> visits, Instant now) {
        List<String> lines =
                new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Boutline//Visits//EN"));
        for (Visits.Entry entry : visits) {
            Visit visit = entry.visit();
            lines.addAll(List.of(
                    "BEGIN:VEVENT",
                    "UID:boutline-" + study.createdAt.toEpochMilli() + "-" + visit.id,
                    "DTSTAMP:" + UTC.format(now),
                    "DTSTART:" + UTC.format(Micros.toInstant(visit.startUs)),
                    "DTEND:" + UTC.format(Micros.toInstant(visit.endUs)),
                    "SUMMARY:" + escape(study.name + ": " + entry.subject() + ", " + visit.kind + " visit"),
                    "DESCRIPTION:" + escape((entry.protocol() + "\n" + visit.note).strip()),
                    "END:VEVENT"));
        }
        lines.add("END:VCALENDAR");
        return lines.stream().map(ICalendar::fold).collect(Collectors.joining());
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cntrl}", " ");
    }

    private static String fold(String line) {
        StringBuilder folded = new StringBuilder();
        int octets = 0;
        for (String letter : line.codePoints().mapToObj(Character::toString).toList()) {
            int size = letter.getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > LINE_OCTETS) {
                folded.append("\r\n ");
                octets = 1;
            }
            folded.append(letter);
            octets += size;
        }
        return folded.append("\r\n").toString();
    }
}
