package topo.source.code.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;

/** What an expression is known to be while the code that builds routers is followed. */
interface Value {
    Value UNKNOWN = new Value() {};

    /** The value itself, after any work that was put off. */
    default Value force() {
        return this;
    }

    /** Its text, with gaps for what is unknown. */
    default String string() {
        return force() instanceof Text text ? text.text() : Strings.GAP;
    }

    /** The elements of a list, at any depth; else the value alone. */
    default List<Value> each() {
        return force() instanceof Items items
                ? items.values().stream().flatMap(item -> item.each().stream()).toList()
                : List.of(force());
    }

    /** A string. */
    record Text(String text) implements Value {}

    /** An array, a vector or a tuple. */
    record Items(List<Value> values) implements Value {}

    /** A struct of the project. */
    record Struct(Node item, Map<String, Value> fields) implements Value {}

    /** A function, or a closure with the variables around it. */
    record Closure(Node code, Frame frame) implements Value {}

    /** Something of another crate, known by the path that made it. */
    record Foreign(List<String> path) implements Value {}

    /** Handlers by HTTP method, before they have a path. */
    record Endpoints(Framework framework, List<Endpoint> all) implements Value {}

    /** A router, an application, a scope or a resource. */
    final class Router implements Value {
        private final Framework framework;
        private final Optional<Argument> path;
        private final List<String> methods = new ArrayList<>();

        /** Only a resource has a path of its own. */
        Router(Framework framework, Optional<Argument> path) {
            this.framework = framework;
            this.path = path;
        }

        Router(Framework framework) {
            this(framework, Optional.empty());
        }

        Framework framework() {
            return framework;
        }

        Optional<Argument> path() {
            return path;
        }

        /** The methods to which guards limit it. */
        List<String> methods() {
            return methods;
        }
    }

    /** A call that is worked out only if a route depends on it, which keeps the rest of a program unread. */
    final class Later implements Value {
        private final Supplier<Value> work;
        private @Nullable Value result;

        Later(Supplier<Value> work) {
            this.work = work;
        }

        @Override
        public Value force() {
            if (result == null) {
                result = UNKNOWN;
                result = work.get().force();
            }
            return result;
        }
    }
}
