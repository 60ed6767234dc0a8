package topo.base;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Set;
import topo.base.text.Controls;

/** Stack traces, which are shown only to someone who asks for them. */
public final class Debug {
    public static final String VARIABLE = "MCP_TOPO_DEBUG";

    private Debug() {}

    /** Prints the trace on stderr if the variable is set. */
    public static void trace(Throwable failure) {
        if (!Set.of("", "0").contains(System.getenv().getOrDefault(VARIABLE, ""))) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            System.err.print(Controls.removed(trace.toString()));
        }
    }
}
