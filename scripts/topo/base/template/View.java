package topo.base.template;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import topo.base.text.Markdown;

/** The named values that a template is filled with. Each setter says how its value is made safe. */
public final class View extends AbstractMap<String, Object> {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** A number, a flag, a view, or a text that is safe already or that an HTML template escapes. */
    public View with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    /** Any text, for Markdown. */
    public View text(String name, String raw) {
        return with(name, Markdown.text(raw));
    }

    /** A Markdown code span, or nothing for an empty text. */
    public View code(String name, String raw) {
        return with(name, raw.isEmpty() ? "" : Markdown.code(raw));
    }

    /** A list, and beside it the flag {@code any_NAME} for what stands once above its items. */
    public View list(String name, Collection<?> items) {
        return with(name, items).with("any_" + name, !items.isEmpty());
    }

    /** A list of any texts, for Markdown. */
    public View texts(String name, Collection<String> raws) {
        return list(name, raws.stream().map(Markdown::text).toList());
    }

    @Override
    public @Nullable Object get(Object name) {
        return values.get(name);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        return values.entrySet();
    }
}
