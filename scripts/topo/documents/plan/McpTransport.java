package topo.documents.plan;

import java.util.Locale;
import topo.base.BadInput;

/** How clients reach the server that a plan describes. */
public enum McpTransport {
    STDIO,
    HTTP;

    /** An empty name means stdio. */
    public static McpTransport named(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "", "stdio" -> STDIO;
            case "http", "streamable-http" -> HTTP;
            default ->
                throw new BadInput(
                        "transport " + name, "the plan knows no such transport.", "Give --transport stdio or http.");
        };
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
