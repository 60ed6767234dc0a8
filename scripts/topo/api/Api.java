package topo.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import topo.base.text.Prose;

/**
 * A whole API.
 *
 * @param questions what the source does not say
 * @param askedOf what it does not say of single operations: each question with their references
 * @param language the language of a codebase, else empty
 * @param testFramework the test framework of a codebase, else empty
 */
public record Api(
        String title,
        String version,
        String description,
        List<Server> servers,
        List<AuthScheme> auth,
        List<Operation> operations,
        Schemas schemas,
        List<String> questions,
        Map<String, List<String>> askedOf,
        String language,
        String testFramework) {
    private static final int NAMED = 5;

    /** The questions about the whole API, and those about these operations. */
    public List<String> questions(Collection<String> refs) {
        List<String> all = new ArrayList<>(questions);
        askedOf.forEach((question, about) -> {
            List<String> named = about.stream().filter(refs::contains).toList();
            if (!named.isEmpty()) {
                all.add(question + (question.endsWith("?") ? " " : ": ") + Prose.some(named, NAMED) + ".");
            }
        });
        return all;
    }

    /** For use on another thread. */
    public Api withOwnSchemas() {
        return new Api(
                title,
                version,
                description,
                servers,
                auth,
                operations,
                schemas.afresh(),
                questions,
                askedOf,
                language,
                testFramework);
    }
}
