package topo.pages.detail;

import java.util.List;

/**
 * A named value that a table's row or a list's item describes. What the page does not say is empty.
 *
 * @param name as written; a nested field's is a dotted path
 * @param type in the page's own words
 * @param fallback the default value
 * @param choices the values allowed
 */
public record Field(
        String name,
        FieldLocation place,
        String type,
        Need need,
        String description,
        String fallback,
        List<String> choices) {
    /** Whether a value must be given. It is implied where a list marks its optional fields and not this one. */
    public enum Need {
        REQUIRED,
        IMPLIED,
        OPTIONAL,
        UNSTATED
    }

    /** A field known only by its name. */
    public static Field bare(String name, FieldLocation place) {
        return new Field(name, place, "", Need.UNSTATED, "", "", List.of());
    }

    public boolean required() {
        return need == Need.REQUIRED || need == Need.IMPLIED;
    }

    public Field named(String other) {
        return new Field(other, place, type, need, description, fallback, choices);
    }

    public Field in(FieldLocation other) {
        return new Field(name, other, type, need, description, fallback, choices);
    }

    public Field typed(String other) {
        return new Field(name, place, other, need, description, fallback, choices);
    }

    public Field with(Need other) {
        return new Field(name, place, type, other, description, fallback, choices);
    }

    /** This field, with its gaps filled from another account of it. */
    public Field or(Field other) {
        return new Field(
                name,
                place,
                type.isEmpty() ? other.type : type,
                need == Need.UNSTATED ? other.need : need,
                description.isEmpty() ? other.description : description,
                fallback.isEmpty() ? other.fallback : fallback,
                choices.isEmpty() ? other.choices : choices);
    }
}
