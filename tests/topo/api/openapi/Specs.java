package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import topo.api.ApiDocument;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;
import topo.source.SourceOptions;
import topo.source.Sources;

/** Small specs for tests, written to a folder and read through the front door. */
public final class Specs {
    public static final String HEAD = "openapi: 3.0.3\ninfo: {title: Kiln, version: '1'}\n";
    public static final String SWAGGER_HEAD = "swagger: '2.0'\ninfo: {title: Kiln, version: '1'}\n";
    /** A sound spec with one operation. */
    public static final String SMALL =
            HEAD + "paths: {/pots: {get: {operationId: listPots, responses: {200: {description: Fine}}}}}\n";

    private Specs() {}

    public static Path write(Path folder, String name, String text) {
        TextFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    public static ApiDocument load(Object source) {
        return Sources.load(source.toString(), Path.of(""), new SourceOptions(), step -> {});
    }

    public static ApiDocument read(Path folder, String text) {
        return load(write(folder, "api.yaml", text));
    }

    /** A spec whose one operation takes a body of this schema. */
    public static String posting(String schema) {
        return HEAD + "paths: {/pots: {post: {operationId: make, requestBody: {content: {application/json: {schema: "
                + schema + "}}}, responses: {200: {description: Fine}}}}}\n";
    }

    /** The body's schema in a document made from {@link #posting}. */
    public static JsonNode posted(ApiDocument document) {
        return document.openapi().at("/paths/~1pots/post/requestBody/content/application~1json/schema");
    }

    public static JsonNode yaml(String text) {
        return Yaml.parse(text, "expected");
    }
}
