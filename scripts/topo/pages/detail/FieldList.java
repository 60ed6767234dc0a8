package topo.pages.detail;

import java.util.ArrayList;
import java.util.List;
import topo.pages.detail.Field.Need;

/** The fields of the list that is being read. An item below another is its member, or one of its values. */
final class FieldList {
    private final List<Field> fields = new ArrayList<>();
    private final List<Integer> depths = new ArrayList<>();

    boolean isEmpty() {
        return fields.isEmpty();
    }

    void add(Field field, int depth) {
        int parent = fields.size() - 1;
        while (parent >= 0 && depths.get(parent) >= depth) {
            parent--;
        }
        if (parent < 0) {
            fields.add(field);
            depths.add(depth);
        } else if (isMarked(field)
                && TypeWords.schema(fields.get(parent).type())
                        .path("type")
                        .asText()
                        .matches("object|array")) {
            fields.add(field.named(fields.get(parent).name() + "." + field.name()));
            depths.add(depth);
        }
    }

    /** Takes a paragraph as more about the last field if it is indented below it. */
    boolean continueWith(String paragraph, int depth) {
        int last = fields.size() - 1;
        if (last < 0 || depth <= depths.get(last)) {
            return false;
        }
        fields.set(last, fields.get(last).or(FieldItem.described("", "", paragraph.replace('\n', ' '))));
        return true;
    }

    /** The fields so far. The list is empty afterwards. */
    List<Field> take() {
        List<Field> taken = List.copyOf(fields);
        fields.clear();
        depths.clear();
        return taken;
    }

    /** Whether a type or a word such as "required" shows that this is a field. */
    static boolean isMarked(Field field) {
        return !field.type().isEmpty() || field.need() != Need.UNSTATED;
    }
}
