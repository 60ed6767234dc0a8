package topo.code.servers.value;

import java.util.List;
import java.util.Optional;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;

/** What an object of a Python or JavaScript class has from its constructor and from the classes above it. */
final class Instances {
    private final Evaluator evaluator;
    private final Lookup lookup;

    Instances(Evaluator evaluator, Lookup lookup) {
        this.evaluator = evaluator;
        this.lookup = lookup;
    }

    /** The arguments are those that a subclass hands up; the ones that come from outside are not known. */
    Value member(Code type, String name, Value arguments) {
        Optional<Value> declared = lookup.ofClass(type, name);
        Value constructor = lookup.ofClass(type, "__init__")
                .or(() -> lookup.ofClass(type, "constructor"))
                .orElse(Value.ABSENT);
        Scope scope = constructor instanceof Code code ? evaluator.bind(code, arguments) : Scope.EMPTY;
        List<Node> stores = type.at().descendants("assignment", "assignment_expression").stream()
                .filter(store -> store.field("left").textIs("self." + name)
                        || store.field("left").textIs("this." + name))
                .toList();
        if (!stores.isEmpty()) {
            boolean once = stores.size() == 1 && constructor.at().contains(stores.get(0));
            return once ? evaluator.of(stores.get(0).field("right"), scope) : new Unknown(stores.get(0));
        }
        if (declared.isPresent() || !(evaluator.of(base(type.at()), type.scope()) instanceof Code above)) {
            return declared.orElse(Value.ABSENT);
        }
        Value handedUp = constructor.at().descendants("call", "call_expression").stream()
                .filter(call -> call.field("function").text().matches("super(\\(\\)\\.__init__)?"))
                .<Value>map(call -> evaluator.arguments(call, scope))
                .findFirst()
                .orElse(arguments);
        return evaluator.guarded(above.at(), () -> member(above, name, handedUp));
    }

    private static Node base(Node type) {
        Node heritage = type.child("class_heritage").child(0);
        return heritage.is("extends_clause")
                ? heritage.child(0)
                : heritage.exists() ? heritage : type.field("superclasses").child(0);
    }
}
