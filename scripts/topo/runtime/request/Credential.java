package topo.runtime.request;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A secret with its place in a request.
 *
 * @param in {@code header}, {@code query} or {@code cookie}
 * @param shown what stands for it in a result, such as {@code Bearer ${SHOP_TOKEN}}
 * @param secret what is sent; empty while its variables are not set
 * @param grant how to obtain the secret, where the user gave an OAuth client in its place
 */
public record Credential(
        String in,
        String name,
        List<String> variables,
        String shown,
        String secret,
        @Nullable ClientGrant grant) {
    Credential(String in, String name, List<String> variables, String shown, String secret) {
        this(in, name, variables, shown, secret, null);
    }

    boolean isSet() {
        return !secret.isEmpty() || grant != null;
    }

    Credential with(String obtained, @Nullable ClientGrant way) {
        return new Credential(in, name, variables, shown, obtained, way);
    }

    @Override
    public String toString() {
        return name + ": " + shown;
    }
}
