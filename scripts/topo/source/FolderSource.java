package topo.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.base.BadInput;
import topo.base.text.Prose;
import topo.code.CodeSource;
import topo.pages.DocsSource;
import topo.pages.site.DocsFolder;

/** Reads a folder as code, unless it is mostly pages and those give far more endpoints than its code has routes. */
final class FolderSource {
    private FolderSource() {}

    static ApiDocument read(Path path, SourceOptions options, Consumer<String> progress, boolean amended) {
        DocsFolder folder = new DocsFolder(path);
        Supplier<ApiDocument> code = () -> CodeSource.read(path, progress, amended);
        Supplier<ApiDocument> docs = () -> DocsSource.read(folder, options.fetcher(path.toUri()), progress, amended);
        if (!folder.isMostlyPages()) {
            return code.get();
        }
        if (!folder.hasCode()) {
            return docs.get();
        }
        ApiDocument documented;
        try {
            documented = docs.get();
        } catch (BadInput noReference) {
            return warned(code.get(), "The folder was read as code. As docs, " + noReference.problem());
        }
        List<Operations.Entry> endpoints = Operations.of(documented.openapi());
        ApiDocument program;
        try {
            program = code.get();
        } catch (BadInput noProgram) {
            return documented;
        }
        // A program's README may list its endpoints, and a client's those of its server.
        long pages = endpoints.stream()
                .map(entry -> Prefixes.file(entry.operation()))
                .distinct()
                .count();
        return pages > 1
                        && endpoints.size()
                                > 2 * Operations.of(program.openapi()).size()
                ? warned(documented, "The folder was read as docs. To read its code, give the code's own folder.")
                : warned(
                        program,
                        "The folder was read as code. Its pages give " + Prose.count(endpoints.size(), "endpoint")
                                + "; to read those, give the page or its folder.");
    }

    private static ApiDocument warned(ApiDocument document, String warning) {
        List<String> warnings = new ArrayList<>(document.warnings());
        warnings.add(0, warning);
        return new ApiDocument(document.kind(), document.openapi(), document.origin(), warnings);
    }
}
