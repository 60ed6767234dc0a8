package topo.code.go;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import topo.code.go.GoValue.Router;
import topo.code.go.GoValue.Struct;
import topo.code.model.Wiring;
import topo.code.syntax.Node;

/** Fields and package variables that one function fills and another reads, with no call between the two. */
final class SharedVariables {
    private final GoProgram program;
    private final GoFrameworks frameworks;
    private final Wiring<Router> wiring;
    private final Map<Node, GoValue> handlers = new HashMap<>();
    private final Map<Node, Router> standIns = new HashMap<>();
    private final Map<String, Map<Node, List<Node>>> assignmentsByFolder = new HashMap<>();

    SharedVariables(GoProgram program, GoFrameworks frameworks, Wiring<Router> wiring) {
        this.program = program;
        this.frameworks = frameworks;
        this.wiring = wiring;
    }

    /** For a slot of a router's type, a router that stands wherever the first one put there does. */
    GoValue read(Node declaration) {
        GoType type = declaration.exists() ? program.types().declared(declaration) : GoType.UNKNOWN;
        Optional<GoFramework> framework = frameworks.ofType(type);
        if (framework.isPresent()) {
            return standIns.computeIfAbsent(declaration, key -> new Router(framework.get()));
        }
        return program.types().fields(type).isEmpty() ? GoValue.UNKNOWN : new Struct(type, new HashMap<>());
    }

    boolean holdsHandler(Node field) {
        return field.exists()
                && program.types().qualified(program.types().declared(field)).equals("net/http.Handler");
    }

    /** The handler that was last put into a field of any struct of its type. */
    GoValue takeHandler(Node field) {
        return Objects.requireNonNullElse(handlers.remove(field), GoValue.UNKNOWN);
    }

    void fill(Node declaration, GoValue value) {
        if (holdsHandler(declaration)) {
            handlers.put(declaration, value);
        }
        if (value instanceof Router router && read(declaration) instanceof Router standIn && !standIn.equals(router)) {
            wiring.alias(standIn, router, router.guards());
        }
    }

    /** The expression that a function of its package assigns to a package variable or a field. */
    Node assignedElsewhere(Node declaration) {
        return assignmentsByFolder
                .computeIfAbsent(
                        declaration.file().folder(),
                        folder ->
                                Origins.assignments(program, program.packages().siblings(declaration.file())))
                .getOrDefault(declaration, List.of(Node.NONE))
                .get(0);
    }
}
