package org.boutline.core.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.rows.PlainTableFormat;
import org.boutline.core.format.rows.TableContents;
import org.boutline.core.format.rows.TableUnits;
import org.boutline.core.format.samples.GravityGauge;
import org.boutline.core.signal.SignalKind;

/**
 * Release 0.1.0 guessed a table's units on less evidence than is needed now, and did not write its guess into an
 * export. This finds that guess again, so that the export opens. Gravity still checks it, like any given units.
 */
public final class ExportedUnits {
    private ExportedUnits() {}

    /** The hints, with units if the file is a plain table of acceleration that was read by such a guess. */
    public static ReadHints addTo(ReadHints hints, Path file, String displayName) {
        if (hints.units() != null || !Files.isRegularFile(file)) {
            return hints;
        }
        try (Source source = Source.of(file, displayName);
                Probe probe = new Probe(source, null)) {
            if (probe.rows().isEmpty()
                    || !SignalFiles.detect(file, displayName, hints).format().equals(PlainTableFormat.ID)) {
                return hints;
            }
            return new TableContents(displayName, probe.layout(), hints)
                    .mappings().stream()
                            .filter(mapping -> mapping.kind() == SignalKind.ACCELERATION && mapping.units() == null)
                            .findFirst()
                            .flatMap(mapping -> nearest(probe.layout(), mapping.valueColumns()))
                            .map(hints::withUnits)
                            .orElse(hints);
        } catch (BadInputException e) {
            // Reading the file gives the same refusal, beside those of the other files.
            return hints;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Units> nearest(TableLayout layout, List<Integer> columns) {
        GravityGauge gauge = TableUnits.gauge(layout.data(), columns);
        if (gauge.proves(1) || TableUnits.isAboutAMidpoint(layout, columns)) {
            return Optional.empty();
        }
        return TableUnits.USUAL.stream()
                .filter(units -> gauge.size() * units.inG() > 0.6 && gauge.size() * units.inG() < 2)
                .filter(_ -> gauge.rests() || !gauge.swingsAboutZero())
                .findFirst();
    }
}
