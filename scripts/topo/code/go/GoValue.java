package topo.code.go;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import topo.code.model.PartialText;
import topo.code.syntax.Node;

/** What an expression is known to be while the code that builds routers is followed. */
interface GoValue {
    GoValue UNKNOWN = new GoValue() {};
    GoValue NIL = new GoValue() {};

    /** The value itself, after any work that was put off. */
    default GoValue force() {
        return this;
    }

    /** Its text, with gaps for what is unknown. */
    default PartialText string() {
        return force() instanceof Text text ? text.text() : PartialText.UNKNOWN;
    }

    /** A string or a number, perhaps with unknown parts. */
    record Text(PartialText text) implements GoValue {
        Text(String whole) {
            this(PartialText.of(whole));
        }
    }

    /** A slice, whose keys are unknown, or a map. */
    record Items(List<GoValue> keys, List<GoValue> values) implements GoValue {
        static Items of(List<GoValue> values) {
            return new Items(Collections.nCopies(values.size(), UNKNOWN), values);
        }
    }

    /** A struct, with the fields that were set. */
    record Struct(GoType type, Map<String, GoValue> fields) implements GoValue {}

    /** A function with the variables around it, or a method with its receiver. */
    record Closure(Node code, GoFrame frame, GoValue receiver) implements GoValue {}

    /** A router or a group of one. */
    final class Router implements GoValue {
        private final GoFramework framework;
        private final List<String> guards = new ArrayList<>();

        Router(GoFramework framework) {
            this.framework = framework;
        }

        GoFramework framework() {
            return framework;
        }

        /** The auth hints of the middleware added so far. */
        List<String> guards() {
            return guards;
        }
    }

    /** A call or a field that is worked out only if a route depends on it, which keeps the rest of a program unread. */
    final class Later implements GoValue {
        private final Node code;
        private final List<GoValue> arguments;
        private final Supplier<GoValue> work;
        private @Nullable GoValue result;

        Later(Node code, List<GoValue> arguments, Supplier<GoValue> work) {
            this.code = code;
            this.arguments = arguments;
            this.work = work;
        }

        Node code() {
            return code;
        }

        List<GoValue> arguments() {
            return arguments;
        }

        /** One step of the work, whose result may be put off in turn. */
        GoValue next() {
            if (result == null) {
                result = UNKNOWN;
                GoValue worked = work.get();
                result = worked.leadsTo(this) ? UNKNOWN : worked;
            }
            return result;
        }

        @Override
        public GoValue force() {
            return next().force();
        }

        @Override
        public boolean leadsTo(GoValue other) {
            return equals(other) || (result != null && result.leadsTo(other));
        }
    }

    /** Whether forcing it would pass through a value that is put off. */
    default boolean leadsTo(GoValue other) {
        return false;
    }
}
