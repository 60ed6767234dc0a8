package topo.runtime.request;

import java.util.List;

/**
 * A secret with its place in a request.
 *
 * @param in {@code header}, {@code query} or {@code cookie}
 * @param shown what stands for it in a result, such as {@code Bearer ${SHOP_TOKEN}}
 * @param secret what is sent; empty while its variables are not set
 */
public record Credential(String in, String name, List<String> variables, String shown, String secret) {
    boolean isSet() {
        return !secret.isEmpty();
    }

    @Override
    public String toString() {
        return name + ": " + shown;
    }
}
