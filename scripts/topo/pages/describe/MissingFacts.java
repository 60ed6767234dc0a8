package topo.pages.describe;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.text.Prose;

/** Doubts, each with what it is about: the fields of one operation, or the operations of an API. */
final class MissingFacts {
    private static final int SHOWN = 5;

    private final Map<MissingFact, Set<String>> subjects = new EnumMap<>(MissingFact.class);

    /** The subject is empty for a doubt about the whole. */
    void add(MissingFact doubt, String subject) {
        Set<String> known = subjects.computeIfAbsent(doubt, key -> new LinkedHashSet<>());
        if (!subject.isEmpty()) {
            known.add(Prose.cut(subject, 80));
        }
    }

    void addAll(MissingFacts ofOperation, String operation) {
        ofOperation.subjects.keySet().forEach(doubt -> add(doubt, operation));
    }

    List<String> notes() {
        return subjects.entrySet().stream()
                .map(entry -> entry.getKey().note
                        + (entry.getValue().isEmpty() ? "" : ": " + Prose.some(entry.getValue(), SHOWN)))
                .toList();
    }

    /** Of one operation. A plan asks them only if it uses that. */
    List<String> questions() {
        return subjects.keySet().stream()
                .map(doubt -> doubt.question)
                .filter(question -> !question.isEmpty())
                .map(question -> question.contains("?") ? question : question + "?")
                .toList();
    }

    /** Of an API: each question with its operations. */
    List<String> warnings() {
        return subjects.entrySet().stream()
                .filter(entry -> !entry.getKey().question.isEmpty())
                .map(entry -> entry.getKey().question + (entry.getKey().question.contains("?") ? ": " : "? ")
                        + Prose.some(entry.getValue(), SHOWN) + ".")
                .toList();
    }
}
