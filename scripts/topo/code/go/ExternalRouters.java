package topo.code.go;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.go.GoValue.Router;
import topo.code.model.Wiring;
import topo.code.syntax.Node;

/** Routers that come from code that is not read, such as a library's. Their type or their handlers give them away. */
final class ExternalRouters {
    private static final Pattern SERVES =
            Pattern.compile("(?s).*\\b(?:gin\\.Context|echo\\.Context|chi\\.Router|http\\.Request)\\b.*");

    private final GoProgram program;
    private final GoFrameworks frameworks;
    private final Wiring<Router> wiring;
    private final Map<Node, Router> routers = new HashMap<>();

    ExternalRouters(GoProgram program, GoFrameworks frameworks, Wiring<Router> wiring) {
        this.program = program;
        this.frameworks = frameworks;
        this.wiring = wiring;
    }

    /** The router on which a method is called, if it is one. */
    GoValue router(Node call, List<GoValue> arguments) {
        Node owner = GoSyntax.callee(call).field("operand");
        Optional<GoFramework> framework =
                frameworks.ofType(program.types().of(owner)).or(() -> byUse(call, arguments));
        if (framework.isEmpty()) {
            return GoValue.UNKNOWN;
        }
        Node declaration = program.types().declaration(owner);
        Node origin = declaration.exists() ? declaration : owner;
        wiring.unresolved("the prefix of a router that is made elsewhere, whose routes are listed without it", origin);
        return routers.computeIfAbsent(origin, key -> new Router(framework.get()));
    }

    private Optional<GoFramework> byUse(Node call, List<GoValue> arguments) {
        Node callee = GoSyntax.callee(call);
        String method = GoSyntax.lastName(callee);
        if (arguments.isEmpty()
                || GoSyntax.isFunction(program.types().declaration(callee).parent())
                || !arguments.get(0).string().start().matches("([A-Z]+ )?/.*")) {
            return Optional.empty();
        }
        boolean routes = method.equals("Group")
                || arguments.stream()
                        .skip(1)
                        .anyMatch(argument -> (argument instanceof Router && method.matches("Mount|Handle"))
                                || SERVES.matcher(GoHandlers.function(argument)
                                                .field("parameters")
                                                .text())
                                        .matches());
        return routes ? frameworks.importedWith(method, call.file()) : Optional.empty();
    }
}
