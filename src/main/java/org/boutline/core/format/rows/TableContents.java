package org.boutline.core.format.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.boutline.core.format.ColumnGuess;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.GyroscopeColumns;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TableLayout;
import org.boutline.core.signal.SignalKind;

/** Settles which signals a plain table holds, from its columns, its file's name and what the user says. */
public record TableContents(String fileName, TableLayout layout, ReadHints hints) {
    /** The main signal comes first. Gyroscope columns that the user named but that cannot be used are left out. */
    public List<ColumnMapping> mappings() {
        ColumnMapping chosen = hints.mapping();
        List<ColumnMapping> guessed = ColumnGuess.of(layout);
        List<ColumnMapping> others = new ArrayList<>(chosen == null ? guessed : List.of(chosen));
        if (chosen != null && chosen.kind() != SignalKind.ACCELERATION) {
            return others;
        }
        others.removeIf(mapping -> mapping.kind() == SignalKind.GYROSCOPE);
        List<Integer> gyroscope = gyroscopeColumns(guessed, chosen != null);
        if (gyroscope.isEmpty()) {
            return chosen == null && others.size() == 1 && isBareGyroscope(others.getFirst())
                    ? List.of(gyroscopeLike(others.getFirst(), others.getFirst().valueColumns()))
                    : others;
        }
        Optional<ColumnMapping> sharing = others.stream()
                .filter(mapping -> !Collections.disjoint(mapping.valueColumns(), gyroscope))
                .findFirst();
        if (chosen != null && sharing.isPresent()) {
            return others;
        }
        sharing.ifPresent(others::remove);
        if (others.isEmpty() && sharing.isEmpty()) {
            ColumnMapping alone = ColumnGuess.timed(layout, SignalKind.GYROSCOPE, gyroscope, null);
            return mayHideAcceleration(alone) ? List.of() : List.of(alone);
        }
        others.add(gyroscopeLike(sharing.orElseGet(others::getFirst), gyroscope));
        return others;
    }

    /** The first of the user's gyroscope columns that the table lacks, or that has another use. */
    Optional<String> unusableColumn() {
        List<String> names = Objects.requireNonNullElse(hints.gyroscope().columns(), List.of());
        Set<Integer> taken = new HashSet<>(Set.of(ColumnMapping.NONE));
        ColumnMapping chosen = hints.mapping();
        (chosen == null ? ColumnGuess.of(layout) : List.of(chosen)).forEach(each -> taken.add(each.timeColumn()));
        if (chosen != null) {
            taken.addAll(chosen.valueColumns());
        }
        List<Integer> columns = GyroscopeColumns.chosen(layout, names);
        for (int i = 0; i < names.size(); i++) {
            if (!taken.add(columns.get(i))) {
                return Optional.of(names.get(i));
            }
        }
        return Optional.empty();
    }

    private List<Integer> gyroscopeColumns(List<ColumnMapping> guessed, boolean accelerationChosen) {
        List<String> names = hints.gyroscope().columns();
        if (names != null && !names.isEmpty()) {
            return unusableColumn().isPresent() ? List.of() : GyroscopeColumns.chosen(layout, names);
        }
        if (accelerationChosen || hints.kind() == SignalKind.GYROSCOPE) {
            return GyroscopeColumns.besideAcceleration(layout);
        }
        return guessed.stream()
                .filter(mapping -> mapping.kind() == SignalKind.GYROSCOPE)
                .findFirst()
                .map(ColumnMapping::valueColumns)
                .orElse(List.of());
    }

    private boolean isBareGyroscope(ColumnMapping mapping) {
        return ColumnGuess.isBare(layout, mapping)
                && hints.gyroscope().columns() == null
                && (hints.kind() == SignalKind.GYROSCOPE
                        || (hints.kind() == null
                                && hints.units() == null
                                && GyroscopeColumns.isNamedAsGyroscope(fileName)));
    }

    /** Three more columns may be acceleration under unknown names, which reading the gyroscope alone would lose. */
    private boolean mayHideAcceleration(ColumnMapping gyroscope) {
        int times = (gyroscope.timeColumn() < 0 ? 0 : 1) + (gyroscope.dateColumn() < 0 ? 0 : 1);
        return hints.kind() != SignalKind.GYROSCOPE && !layout.isOwnExport() && layout.width() - times - 3 >= 3;
    }

    private static ColumnMapping gyroscopeLike(ColumnMapping other, List<Integer> columns) {
        return new ColumnMapping(
                SignalKind.GYROSCOPE, other.dateColumn(), other.timeColumn(), other.timeFormat(), columns, null);
    }
}
