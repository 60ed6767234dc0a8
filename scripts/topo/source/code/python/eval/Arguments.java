package topo.source.code.python.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The arguments of a call, with {@code *} and {@code **} spread. */
public record Arguments(List<Value> positional, Map<String, Value> keywords) {
    public static Arguments of(Value... positional) {
        return new Arguments(List.of(positional), Map.of());
    }

    public Value get(String keyword) {
        return keywords.getOrDefault(keyword, Value.ABSENT);
    }

    public Value get(int position) {
        return position < positional.size() ? positional.get(position) : Value.ABSENT;
    }

    public Value get(int position, String keyword) {
        return keywords.getOrDefault(keyword, get(position));
    }

    public Arguments after(Value first) {
        return new Arguments(
                Stream.concat(Stream.of(first), positional.stream()).toList(), keywords);
    }

    public Arguments withoutFirst() {
        return new Arguments(positional.stream().skip(1).toList(), keywords);
    }

    /** With more keywords, which win over those it has. */
    public Arguments with(Map<String, Value> more) {
        Map<String, Value> all = new LinkedHashMap<>(keywords);
        all.putAll(more);
        return new Arguments(positional, all);
    }
}
