package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import topo.Loopback;
import topo.Scripts;
import topo.Scripts.Result;
import topo.base.Json;
import topo.base.TextFiles;

/** A docs site on loopback, and fetch_spec run against it. */
abstract class Served {
    static final String SPEC = """
        {"openapi": "3.0.3", "info": {"title": "Harbour", "version": "1"},
         "paths": {"/boats": {"get": {"responses": {"200": {"description": "Boats"}}}}}}\
        """;

    final Loopback site = new Loopback();

    @TempDir
    Path root = Path.of("");

    @AfterEach
    void stop() {
        site.close();
    }

    void page(String path, String body) {
        site.serve(path, "text/html", "<!doctype html><html><body>" + body);
    }

    /** Takes a path on the site, or a saved file. */
    Result fetch(Object source, Object... options) {
        List<Object> args = new ArrayList<>(
                List.of(source instanceof String path ? site.url(path) : source, "--dir", root, "--json"));
        args.addAll(List.of(options));
        return Scripts.run("fetch_spec", args.toArray());
    }

    Path save(String name, String text) {
        TextFiles.write(root.resolve(name), text);
        return root.resolve(name);
    }

    static List<String> routes(Result result) {
        return Pages.routes(Json.parse(written(result), "the spec"));
    }

    static String written(Result result) {
        return TextFiles.read(Path.of(result.ok().json().path("spec").asText()));
    }

    /** The files that the result says are unread. It must be complete just when there are none. */
    static List<String> unread(Result result) {
        List<String> files = new ArrayList<>();
        result.ok().json().path("unread").forEach(one -> files.addAll(Json.texts(one.path("files"))));
        assertThat(result.json().path("complete").asBoolean()).isEqualTo(files.isEmpty());
        return files;
    }

    static String warnings(Result result) {
        return String.join("\n", Json.texts(result.ok().json().path("warnings")));
    }
}
