package topo.code.python.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The arguments of a call, with {@code *} and {@code **} spread. */
public record PyArguments(List<PyValue> positional, Map<String, PyValue> keywords) {
    public static PyArguments of(PyValue... positional) {
        return new PyArguments(List.of(positional), Map.of());
    }

    public PyValue get(String keyword) {
        return keywords.getOrDefault(keyword, PyValue.ABSENT);
    }

    public PyValue get(int position) {
        return position < positional.size() ? positional.get(position) : PyValue.ABSENT;
    }

    public PyValue get(int position, String keyword) {
        return keywords.getOrDefault(keyword, get(position));
    }

    public PyArguments after(PyValue first) {
        return new PyArguments(
                Stream.concat(Stream.of(first), positional.stream()).toList(), keywords);
    }

    public PyArguments withoutFirst() {
        return new PyArguments(positional.stream().skip(1).toList(), keywords);
    }

    /** With more keywords, which win over those it has. */
    public PyArguments with(Map<String, PyValue> more) {
        Map<String, PyValue> all = new LinkedHashMap<>(keywords);
        all.putAll(more);
        return new PyArguments(positional, all);
    }
}
