package topo.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import topo.base.Json;

/** Ties the user's approval to the design that they saw, by a digest of it. */
public final class Approval {
    private static final String KEY = "approved_design";

    private Approval() {}

    /** A file without a digest is in the older format, where the status alone means approved. */
    public static boolean holds(State state) {
        return state.status().isAfter(Status.REVIEWING)
                && (state.text(KEY).isEmpty() || state.text(KEY).equals(digest(state)));
    }

    /** The digest of the design that was approved; else empty. */
    public static String given(State state) {
        return state.text(KEY);
    }

    public static void give(State state) {
        state.tree().put(KEY, digest(state));
    }

    /** Sends an approved design back to review. */
    public static void withdraw(State state) {
        state.tree().remove(List.of(KEY, ApprovedApi.KEY));
        if (state.status().isAfter(Status.REVIEWING)) {
            state.moveTo(Status.REVIEWING);
        }
    }

    /** Changes with the categories, the effect of what they hold and the server's settings, but not with layout. */
    public static String digest(State state) {
        StringBuilder design = new StringBuilder();
        append(state.tree().path(State.CATEGORIES), design);
        for (String key : List.of("instructions", "auth", "arguments", "notes")) {
            if (state.tree().path(State.SERVER).has(key)) {
                append(state.tree().path(State.SERVER).path(key), design.append(key));
            }
        }
        state.placedCapabilities().stream()
                .map(capability -> capability.id() + capability.effect())
                .sorted()
                .forEach(design::append);
        return checksum(design.toString());
    }

    /** It guards against accidents, not forgery, and these two sums start far faster than a cryptographic one. */
    public static String checksum(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        high.update(bytes);
        low.update(bytes);
        return Long.toHexString((high.getValue() << 32) | low.getValue());
    }

    private static void append(JsonNode node, StringBuilder text) {
        if (node.isObject()) {
            Json.keys(node).stream().sorted().forEach(key -> append(node.path(key), text.append(key)));
        } else if (node.isArray()) {
            node.forEach(item -> append(item, text));
        } else {
            text.append(node.asText());
        }
        text.append('\0');
    }
}
