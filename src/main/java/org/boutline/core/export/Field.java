package org.boutline.core.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A column of an exported table, with its entry in the data dictionary. */
record Field(String name, Type type, String unit, String meaning) {
    static final Field SUBJECT = new Field("subject", Type.TEXT, "", "The subject's code.");

    /** Each type takes one Java class: String, Long, Float, Double, Boolean, LocalDate and LocalDateTime. */
    enum Type {
        TEXT("text", "VARCHAR"),
        INTEGER("integer", "BIGINT"),
        FLOAT("number", "FLOAT"),
        DOUBLE("number", "DOUBLE"),
        BOOLEAN("true or false", "BOOLEAN"),
        DATE("date", "DATE"),
        CLOCK_TIME("date and time", "TIMESTAMP");

        final String title;
        final String sql;

        Type(String title, String sql) {
            this.title = title;
            this.sql = sql;
        }
    }

    /** Renames columns until statistics packages take them as they are: letters, digits and underscores, all distinct. */
    static List<Field> withPlainNames(List<Field> fields) {
        Set<String> taken = new HashSet<>();
        List<Field> renamed = new ArrayList<>();
        for (Field field : fields) {
            String plain = field.name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_");
            String name = plain;
            for (int copy = 2; !taken.add(name); copy++) {
                name = plain + "_" + copy;
            }
            renamed.add(new Field(name, field.type, field.unit, field.meaning));
        }
        return renamed;
    }
}
