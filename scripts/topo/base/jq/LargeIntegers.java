package topo.base.jq;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Keeps large ids apart. jackson-jq compares numbers as doubles, so two ids beyond 2^53 can count as equal, and
 * {@code select(.id == $in.id)} would pick another record. Here each such integer gets a double of its own.
 */
final class LargeIntegers {
    private static final int EXACT_BITS = 52;

    private final Map<BigInteger, Double> doubles = new HashMap<>();
    private final Set<Double> taken = new HashSet<>();

    /** The value, with each large integer in it replaced. */
    JsonNode within(JsonNode value) {
        if (value instanceof ObjectNode object) {
            object.properties().forEach(field -> field.setValue(within(field.getValue())));
        } else if (value instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
                list.set(i, within(list.get(i)));
            }
        } else if (value.isIntegralNumber()
                && !value.isInt()
                && value.bigIntegerValue().bitLength() > EXACT_BITS) {
            return new Distinct(
                    value.bigIntegerValue(), doubles.computeIfAbsent(value.bigIntegerValue(), this::freeDouble));
        }
        return value;
    }

    private double freeDouble(BigInteger integer) {
        double near = integer.doubleValue();
        while (!taken.add(near) && Double.isFinite(near)) {
            near = Math.nextUp(near);
        }
        return near;
    }

    /** An integer that is written exactly, and compared by its own double. */
    private static final class Distinct extends BigIntegerNode {
        private static final long serialVersionUID = 1L;

        private final double compared;

        Distinct(BigInteger value, double compared) {
            super(value);
            this.compared = compared;
        }

        @Override
        public double doubleValue() {
            return compared;
        }
    }
}
