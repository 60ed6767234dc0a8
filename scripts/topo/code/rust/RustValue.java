package topo.code.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import topo.code.model.PartialText;
import topo.code.syntax.Node;

/** What an expression is known to be while the code that builds routers is followed. */
interface RustValue {
    RustValue UNKNOWN = new RustValue() {};

    /** The value itself, after any work that was put off. */
    default RustValue force() {
        return this;
    }

    /** Its text, with gaps for what is unknown. */
    default PartialText string() {
        return force() instanceof Text text ? text.text() : PartialText.UNKNOWN;
    }

    /** The elements of a list, at any depth; else the value alone. */
    default List<RustValue> each() {
        return force() instanceof Items items
                ? items.values().stream().flatMap(item -> item.each().stream()).toList()
                : List.of(force());
    }

    /** A string or a number, perhaps with unknown parts. */
    record Text(PartialText text) implements RustValue {
        Text(String whole) {
            this(PartialText.of(whole));
        }
    }

    /** An array, a vector or a tuple. */
    record Items(List<RustValue> values) implements RustValue {}

    /** A struct of the project. */
    record Struct(Node item, Map<String, RustValue> fields) implements RustValue {}

    /** A function, or a closure with the variables around it. */
    record Closure(Node code, RustFrame frame) implements RustValue {}

    /** Something of another crate, known by the path that made it. */
    record Foreign(List<String> path) implements RustValue {}

    /** Handlers by HTTP method, before they have a path. */
    record Endpoints(RustFramework framework, List<MethodHandler> all) implements RustValue {}

    /** A router, an application, a scope or a resource. */
    final class Router implements RustValue {
        private final RustFramework framework;
        private final Optional<RustArgument> path;
        private final List<String> methods = new ArrayList<>();

        /** Only a resource has a path of its own. */
        Router(RustFramework framework, Optional<RustArgument> path) {
            this.framework = framework;
            this.path = path;
        }

        Router(RustFramework framework) {
            this(framework, Optional.empty());
        }

        RustFramework framework() {
            return framework;
        }

        Optional<RustArgument> path() {
            return path;
        }

        /** The methods to which guards limit it. */
        List<String> methods() {
            return methods;
        }
    }

    /** A call that is worked out only if a route depends on it, which keeps the rest of a program unread. */
    final class Later implements RustValue {
        private final Supplier<RustValue> work;
        private @Nullable RustValue result;

        Later(Supplier<RustValue> work) {
            this.work = work;
        }

        @Override
        public RustValue force() {
            if (result == null) {
                result = UNKNOWN;
                result = work.get().force();
            }
            return result;
        }
    }
}
