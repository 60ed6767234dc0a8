package topo.base.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import topo.base.Json;

/**
 * What an unquoted scalar means: YAML 1.2's core schema, except that what looks like a code stays text. Such are
 * {@code 01234}, {@code +14155550100}, a long {@code 0x} address and {@code 12e45678}. So do {@code .inf} and
 * {@code .nan}, which JSON cannot hold.
 */
final class Scalars {
    private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d{0,998})|\\+(0|[1-9]\\d{0,5})");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?((0|[1-9]\\d{0,490})(\\.\\d{0,490}|(?=[eE]))|\\.\\d{1,490})([eE][-+]?\\d{1,3})?");
    private static final Pattern OTHER_BASE = Pattern.compile("0x\\p{XDigit}{1,16}|0o[0-7]{1,22}");

    private Scalars() {}

    static JsonNode plain(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> Json.NODES.nullNode();
            case "true", "True", "TRUE" -> Json.NODES.booleanNode(true);
            case "false", "False", "FALSE" -> Json.NODES.booleanNode(false);
            default -> text.charAt(0) <= '9' ? numberOrText(text) : Json.NODES.textNode(text);
        };
    }

    private static JsonNode numberOrText(String text) {
        if (INTEGER.matcher(text).matches()) {
            return integer(new BigInteger(text));
        }
        if (DECIMAL.matcher(text).matches()) {
            return DecimalNode.valueOf(new BigDecimal(text));
        }
        return OTHER_BASE.matcher(text).matches()
                ? integer(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8))
                : Json.NODES.textNode(text);
    }

    /** The narrowest node, as for JSON, so that the same number is equal from both. */
    private static JsonNode integer(BigInteger value) {
        if (value.bitLength() < Integer.SIZE) {
            return Json.NODES.numberNode(value.intValue());
        }
        return value.bitLength() < Long.SIZE ? Json.NODES.numberNode(value.longValue()) : Json.NODES.numberNode(value);
    }
}
