package topo.design.rules;

import java.util.HashSet;
import java.util.Set;
import topo.api.survey.Search;

/** Compares texts by the stems of their words. */
final class Words {
    /** Words that name no task and no thing in particular. */
    static final Set<String> GENERIC = of("thing stuff data resource item record object entity entry operation "
            + "action tool api endpoint various related general misc miscellaneous other info information only");

    private Words() {}

    static Set<String> of(String text) {
        return new HashSet<>(Search.terms(text));
    }

    /** The share of the first set that is in the second. */
    static double covered(Set<String> words, Set<String> by) {
        return words.isEmpty()
                ? 0
                : (double) words.stream().filter(by::contains).count() / words.size();
    }

    /** The share of all their items that two sets have in common. */
    static double overlap(Set<String> one, Set<String> other) {
        long shared = one.stream().filter(other::contains).count();
        return shared == 0 ? 0 : (double) shared / (one.size() + other.size() - shared);
    }
}
