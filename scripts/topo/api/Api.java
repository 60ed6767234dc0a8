package topo.api;

import java.util.List;

/**
 * A whole API.
 *
 * @param questions what the source does not say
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
        String language,
        String testFramework) {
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
                language,
                testFramework);
    }
}
