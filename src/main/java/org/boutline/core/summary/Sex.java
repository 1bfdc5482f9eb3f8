package org.boutline.core.summary;

import org.boutline.core.format.table.Cells;

/** The sex of a subject, as far as free text tells it. */
public enum Sex {
    FEMALE,
    MALE,
    /** Anything else, or nothing. */
    OTHER;

    public static Sex of(String text) {
        return switch (Cells.key(text.replace("♀", "f").replace("♂", "m"))) {
            case "f",
                    "fem",
                    "female",
                    "woman",
                    "girl",
                    "w",
                    "weiblich",
                    "femme",
                    "feminin",
                    "femenino",
                    "feminino",
                    "femmina",
                    "mujer",
                    "mulher",
                    "vrouw",
                    "kvinna",
                    "kvinne",
                    "kvinde",
                    "女",
                    "女性" -> FEMALE;
            case "m",
                    "male",
                    "man",
                    "boy",
                    "mannlich",
                    "maennlich",
                    "mann",
                    "mand",
                    "homme",
                    "masculin",
                    "masculino",
                    "maschio",
                    "hombre",
                    "homem",
                    "男",
                    "男性" -> MALE;
            default -> OTHER;
        };
    }
}
