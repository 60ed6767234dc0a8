package topo.source.code.go;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import topo.source.code.go.Value.Router;
import topo.source.code.go.Value.Struct;
import topo.source.code.model.Wiring;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.SourceFile;

/** Fields and package variables that one function fills and another reads, with no call between the two. */
final class Slots {
    private final Program program;
    private final Frameworks frameworks;
    private final Wiring wiring;
    private final Map<Node, Value> handlers = new HashMap<>();
    private final Map<Node, Router> standIns = new HashMap<>();
    private final Map<String, Map<Node, Node>> assignmentsByFolder = new HashMap<>();

    Slots(Program program, Frameworks frameworks, Wiring wiring) {
        this.program = program;
        this.frameworks = frameworks;
        this.wiring = wiring;
    }

    /** For a slot of a router's type, a router that stands wherever the first one put there does. */
    Value read(Node declaration) {
        Type type = declaration.exists() ? program.types().declared(declaration) : Type.UNKNOWN;
        Optional<Framework> framework = frameworks.ofType(type);
        if (framework.isPresent()) {
            return standIns.computeIfAbsent(declaration, key -> new Router(framework.get()));
        }
        return program.types().fields(type).isEmpty() ? Value.UNKNOWN : new Struct(type, new HashMap<>());
    }

    boolean holdsHandler(Node field) {
        return field.exists()
                && program.types().qualified(program.types().declared(field)).equals("net/http.Handler");
    }

    /** The handler that was last put into a field of any struct of its type. */
    Value takeHandler(Node field) {
        return Objects.requireNonNullElse(handlers.remove(field), Value.UNKNOWN);
    }

    void fill(Node declaration, Value value) {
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
                .computeIfAbsent(declaration.file().folder(), folder -> {
                    Map<Node, Node> assignments = new HashMap<>();
                    for (SourceFile file : program.packages().siblings(declaration.file())) {
                        for (Node statement : file.root().descendants("assignment_statement")) {
                            Node target = statement.field("left").child(0);
                            assignments.putIfAbsent(program.types().declaration(target), Syntax.initializer(target));
                        }
                        for (Node entry : file.root().descendants("keyed_element")) {
                            Type struct = Type.of(entry.parent().parent().field("type"));
                            assignments.putIfAbsent(
                                    program.types()
                                            .member(struct, entry.field("key").text()),
                                    entry.field("value"));
                        }
                    }
                    return assignments;
                })
                .getOrDefault(declaration, Node.NONE);
    }
}
