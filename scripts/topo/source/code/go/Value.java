package topo.source.code.go;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;

/** What an expression is known to be while the code that builds routers is followed. */
interface Value {
    Value UNKNOWN = new Value() {};
    Value NIL = new Value() {};

    /** The value itself, after any work that was put off. */
    default Value force() {
        return this;
    }

    /** Its text, with gaps for what is unknown. */
    default String string() {
        return force() instanceof Text text ? text.text() : Strings.GAP;
    }

    /** A string. */
    record Text(String text) implements Value {}

    /** A slice, whose keys are unknown, or a map. */
    record Items(List<Value> keys, List<Value> values) implements Value {
        static Items of(List<Value> values) {
            return new Items(Collections.nCopies(values.size(), UNKNOWN), values);
        }
    }

    /** A struct, with the fields that were set. */
    record Struct(Type type, Map<String, Value> fields) implements Value {}

    /** A function with the variables around it, or a method with its receiver. */
    record Closure(Node code, Frame frame, Value receiver) implements Value {}

    /** A router or a group of one. */
    final class Router implements Value {
        private final Framework framework;
        private final List<String> guards = new ArrayList<>();

        Router(Framework framework) {
            this.framework = framework;
        }

        Framework framework() {
            return framework;
        }

        /** The auth hints of the middleware added so far. */
        List<String> guards() {
            return guards;
        }
    }

    /** A call or a field that is worked out only if a route depends on it, which keeps the rest of a program unread. */
    final class Later implements Value {
        private final Node code;
        private final List<Value> arguments;
        private final Supplier<Value> work;
        private @Nullable Value result;

        Later(Node code, List<Value> arguments, Supplier<Value> work) {
            this.code = code;
            this.arguments = arguments;
            this.work = work;
        }

        Node code() {
            return code;
        }

        List<Value> arguments() {
            return arguments;
        }

        /** One step of the work, whose result may be put off in turn. */
        Value next() {
            if (result == null) {
                result = UNKNOWN;
                Value worked = work.get();
                result = worked.leadsTo(this) ? UNKNOWN : worked;
            }
            return result;
        }

        @Override
        public Value force() {
            return next().force();
        }

        @Override
        public boolean leadsTo(Value other) {
            return equals(other) || (result != null && result.leadsTo(other));
        }
    }

    /** Whether forcing it would pass through a value that is put off. */
    default boolean leadsTo(Value other) {
        return false;
    }
}
