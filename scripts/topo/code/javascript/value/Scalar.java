package topo.code.javascript.value;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import topo.base.Json;

/** A number, a truth value, or nothing, which stands for both {@code null} and {@code undefined}. */
public record Scalar(JsonNode json) implements JsValue {
    public static final Scalar NOTHING = new Scalar(Json.NODES.nullNode());

    public static Scalar of(boolean truth) {
        return new Scalar(Json.NODES.booleanNode(truth));
    }

    public static Scalar of(int number) {
        return new Scalar(Json.NODES.numberNode(number));
    }

    public static JsValue of(Optional<Boolean> truth) {
        return truth.<JsValue>map(Scalar::of).orElse(Symbolic.UNKNOWN);
    }

    public boolean isNothing() {
        return json.isNull();
    }

    @Override
    public JsValue get(String key) {
        return this.isNothing() ? this : Symbolic.UNKNOWN;
    }

    @Override
    public List<JsValue> flat() {
        return isNothing() ? List.of() : List.of(this);
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(json.asBoolean() || json.asDouble() != 0);
    }
}
