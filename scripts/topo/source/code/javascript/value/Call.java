package topo.source.code.javascript.value;

import java.util.List;
import topo.source.code.syntax.Node;

/**
 * A call or a {@code new}, with its parts evaluated.
 *
 * @param receiver what stands before the dot, or {@code undefined}
 * @param name the method or the function as it is called here; {@link Text#HOLE} for a computed one that is not known
 */
public record Call(Value callee, Value receiver, String name, List<Value> arguments, Node node, Scope scope) {
    public Value argument(int index) {
        return Items.at(arguments, index);
    }

    public List<Value> argumentsFrom(int index) {
        return arguments.subList(Math.min(index, arguments.size()), arguments.size());
    }

    /** The package that the callee comes from, or "". */
    public String module() {
        return callee instanceof Term term ? term.module() : "";
    }

    /** The callee's dotted name inside its package, whatever it was imported as. */
    public String path() {
        return callee instanceof Term term ? term.path() : name;
    }

    /** The same place calling something else. */
    public Call redirected(Value function, Value self, List<Value> with) {
        return new Call(function, self, name, with, node, scope);
    }
}
