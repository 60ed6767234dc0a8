package topo.api.survey;

import java.util.List;
import java.util.Set;
import topo.api.Effect;
import topo.api.Operation;
import topo.base.text.Names;

/**
 * Tells an operation's effect from its method and its verbs. A client may repeat a read without asking, so in doubt
 * it is a write.
 */
public final class Effects {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS", "TRACE", "QUERY");
    /** These are seldom nouns, so they show a GET that changes something. */
    private static final Set<String> PLAIN_CHANGES = Set.of(("create add update set put modify edit insert register "
                    + "attach detach associate disassociate enable disable send stop reboot restart logout reset")
            .split(" "));
    /** Posted, these still only look. A {@code check} or a {@code view} is as often something to create. */
    private static final Set<String> PLAIN_READS =
            Set.of("get", "list", "describe", "read", "fetch", "retrieve", "count", "search", "find", "lookup");

    private static final Set<String> SECRETS = Set.of("token", "credentials", "session", "password", "otp");
    private static final Set<String> SETTINGS =
            Set.of("setting", "config", "configuration", "preference", "permission", "policy", "protection");

    private Effects() {}

    /** For an endpoint of which only this much is known. The id and the summary may be empty. */
    public static Effect of(String method, String path, String id, String summary) {
        Operation operation = new Operation(
                "",
                Operation.Kind.HTTP,
                method,
                path,
                id,
                summary,
                "",
                List.of(),
                false,
                List.of(),
                null,
                List.of(),
                List.of(),
                List.of(),
                "",
                "",
                List.of(),
                "");
        return inferred(operation, Resource.of(operation));
    }

    static Effect ofVerb(String verb) {
        Resource none = new Resource(List.of(""), "", false);
        return Verbs.reads(verb) ? look(verb, "", none) : change(verb, "", none);
    }

    static Effect inferred(Operation operation, Resource resource) {
        String method = operation.method();
        if (method.equals("DELETE")) {
            return Effect.DELETE;
        }
        List<String> named = Names.words(operation.id().replaceFirst("^(GET|POST|[Pp]ost(?=[A-Z_-]))|^.*/", ""));
        List<String> summary = Names.words(operation.summary());
        String told = summary.isEmpty() ? "" : Verbs.base(summary.get(0));
        String verb = named.stream().filter(Verbs::isVerb).findFirst().orElse(resource.verb());
        if (SAFE_METHODS.contains(method)) {
            boolean looks = Verbs.reads(told) || named.stream().anyMatch(Verbs::reads) || Verbs.reads(resource.verb());
            boolean ordered = verb.equals(resource.verb()) || verb.equals(told);
            boolean changes = ordered && (PLAIN_CHANGES.contains(verb) || Verbs.DESTROY.contains(verb));
            return changes && !looks ? change(verb, told, resource) : look(verb, told, resource);
        }
        boolean mayLook = !method.equals("PUT") && !method.equals("PATCH");
        return mayLook && onlyLooks(operation, named, verb.isEmpty() ? told : verb, told)
                ? look(verb, told, resource)
                : change(verb.isEmpty() ? told : verb, told, resource);
    }

    private static boolean onlyLooks(Operation operation, List<String> named, String verb, String told) {
        return PLAIN_READS.contains(verb)
                && !Verbs.changes(told)
                && !named.contains("and")
                && !named.contains("or")
                && named.stream().noneMatch(word -> word.equals("create") || Verbs.DESTROY.contains(word))
                && named.stream().noneMatch(SECRETS::contains)
                && Names.words(operation.path()).stream().noneMatch(SECRETS::contains)
                && operation.replies().stream()
                        .noneMatch(reply -> reply.status().equals("201"));
    }

    private static Effect look(String verb, String told, Resource resource) {
        boolean searches = Verbs.SEARCH.contains(verb)
                || Verbs.SEARCH.contains(told)
                || resource.nouns().contains("search");
        return searches ? Effect.SEARCH : Effect.READ;
    }

    private static Effect change(String verb, String told, Resource resource) {
        if (Verbs.DESTROY.contains(verb) || Verbs.DESTROY.contains(told) || Verbs.DESTROY.contains(resource.verb())) {
            return Effect.DELETE;
        }
        String thing = resource.entity().substring(resource.entity().lastIndexOf(' ') + 1);
        if (Verbs.CONFIGURE.contains(verb) || SETTINGS.contains(thing)) {
            return Effect.CONFIGURE;
        }
        return Verbs.EXECUTE.contains(verb) || Verbs.EXECUTE.contains(resource.verb()) ? Effect.EXECUTE : Effect.WRITE;
    }
}
