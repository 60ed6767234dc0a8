package topo.audit;

import java.nio.file.Path;
import java.util.stream.Stream;
import topo.Scripts;
import topo.Scripts.Result;

/** Runs the audit of a codebase, with its files in a root. */
final class Audits {
    private Audits() {}

    static Result render(Path codebase, Path root, Object... options) {
        return Scripts.run(
                "render_tool_spec",
                Stream.concat(Stream.of(codebase, "--dir", root), Stream.of(options))
                        .toArray());
    }

    static Result correct(Path codebase, Path root, String patch) {
        return Scripts.pipe(patch, "render_tool_spec", codebase, "--dir", root, "--correct");
    }
}
