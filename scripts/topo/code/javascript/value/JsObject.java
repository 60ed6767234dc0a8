package topo.code.javascript.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.syntax.Node;

/** An object, or anything else that has properties. */
public class JsObject implements JsValue {
    private final Map<String, JsValue> properties = new LinkedHashMap<>();
    private final Set<Gap> gaps = new LinkedHashSet<>(0);
    private boolean open;

    /** Something unknown that was spread into an object, and where. */
    public record Gap(JsValue source, Node at) {}

    /** Says that it may have more properties than are known. */
    public final void open() {
        open = true;
    }

    public final void put(String key, JsValue value) {
        properties.put(key, value);
    }

    /** As {@link #put}, but what is known outlasts what is not: it is the default of a setting. */
    public final void assign(String key, JsValue value) {
        JsValue old = properties.get(key);
        put(key, old == null || value.isKnown() ? value : JsValue.either(value, Link.follow(old)));
    }

    public final void putAll(JsValue source) {
        spread(source, Node.NONE);
    }

    public final void spread(JsValue source, Node at) {
        source.entries().forEach(this::assign);
        if (source instanceof JsObject other) {
            open |= other.open;
            gaps.addAll(other.gaps());
        } else if (!source.isKnown()) {
            open = true;
            gaps.add(new Gap(source, at));
        }
    }

    public final List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    /** Its own keys, those of types among them. */
    public final Set<String> keys() {
        return Collections.unmodifiableSet(properties.keySet());
    }

    /** Whether one of the keys is its own. */
    public final boolean has(String... keys) {
        return Stream.of(keys).anyMatch(properties::containsKey);
    }

    /** A property, if it is known to be there. */
    public Optional<JsValue> find(String key) {
        return Optional.ofNullable(properties.get(key)).map(Link::follow);
    }

    @Override
    public JsValue get(String key) {
        return find(key).orElse(open ? Symbolic.UNKNOWN : Scalar.NOTHING);
    }

    @Override
    public Map<String, JsValue> entries() {
        Map<String, JsValue> entries = new LinkedHashMap<>(properties);
        entries.keySet().removeIf(Declared::isKey);
        entries.replaceAll((key, value) -> Link.follow(value));
        return entries;
    }

    final boolean isEmptyLiteral() {
        return properties.isEmpty() && getClass() == JsObject.class;
    }
}
