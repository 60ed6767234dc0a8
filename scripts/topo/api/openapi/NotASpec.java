package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.text.Prose;

/** Says what a file is that is taken for a spec and is none, and what to give instead. A kind is one row. */
public final class NotASpec {
    /** What any refusal may end in. */
    public static final String GIVE = "Give an OpenAPI spec, a URL or file of API docs, or the folder of a codebase.";

    private static final String CONVERT =
            "Convert it to OpenAPI and give that, or give the API's docs page or codebase.";
    private static final String GRAPHQL = "GraphQL has no endpoints to design from. If the service also has a REST API,"
            + " give its OpenAPI spec or docs; else give the codebase of a client library.";
    private static final String EVENTS = "It describes messages, not requests. Give the OpenAPI spec of the HTTP API.";
    private static final int HEAD = 20_000;

    private record Kind<T>(String what, String remedy, Predicate<T> test) {
        BadInput refusal(Object input) {
            return new BadInput(input, "it is " + what + ", not an OpenAPI spec.", remedy);
        }
    }

    private NotASpec() {}

    /** For text that is neither a spec nor a page of docs, as its name or its first lines show. */
    public static Optional<BadInput> ofText(String text, String name) {
        if (text.isBlank()) {
            return Optional.of(new BadInput(name, "it is empty.", GIVE));
        }
        String head = text.substring(0, Math.min(text.length(), HEAD)).stripLeading();
        boolean page = name.matches("(?i).*\\.(md|mdx|markdown|rst|html?)") || head.contains("```");
        if (name.matches("(?i).*\\.(graphqls?|gql)")) {
            return Optional.of(new BadInput(name, "it is a GraphQL schema, not an OpenAPI spec.", GRAPHQL));
        }
        return textKinds().stream()
                .filter(kind -> !page && kind.test().test(head))
                .findFirst()
                .map(kind -> kind.refusal(name));
    }

    /** For JSON or YAML that declares no version of OpenAPI. */
    static BadInput ofTree(JsonNode tree, String name) {
        List<String> keys = Json.keys(tree).stream().map(Warnings::quoted).toList();
        String has = keys.isEmpty() ? "" : " Its keys are " + Prose.some(keys, 6) + ".";
        return treeKinds().stream()
                .filter(kind -> kind.test().test(tree))
                .findFirst()
                .map(kind -> kind.refusal(name))
                .orElseGet(() -> new BadInput(
                        name, "it is not an OpenAPI spec: it has no \"openapi\" or \"swagger\" version." + has, GIVE));
    }

    private static List<Kind<String>> textKinds() {
        return List.of(
                text("a PDF", "Save its text as Markdown or HTML and give that.", "\\A%PDF-"),
                text(
                        "an archive",
                        "Unpack it, and give the spec or the folder in it.",
                        "\\A(PK\\x03\\x04|\\x1F.\\x08)"),
                text("binary data", GIVE, "\\x00"),
                text("a Git LFS pointer", "Run git lfs pull and give it again.", "\\Aversion https://git-lfs"),
                text("RAML", CONVERT, "\\A#%RAML"),
                text("a WSDL description of a SOAP service", CONVERT, "\\A<\\?xml[^>]*>\\s*<(\\w+:)?definitions\\b"),
                text("a Protocol Buffers file", CONVERT, "(?m)^syntax *= *\"proto\\d\";"),
                text("an AsyncAPI document", EVENTS, "(?m)^[\"']?asyncapi[\"']?: *[\"']?\\d"),
                text("a GraphQL schema", GRAPHQL, "(?m)\\A(?!<)(?s:.*?)^(type (Query|Mutation)|schema) *\\{"));
    }

    private static List<Kind<JsonNode>> treeKinds() {
        return List.of(
                new Kind<>("an AsyncAPI document", EVENTS, tree -> tree.has("asyncapi")),
                new Kind<>(
                        "a Postman collection",
                        "Convert it to OpenAPI (Postman exports that; so does postman-to-openapi) and give the result.",
                        tree -> isPostman(tree) || isPostman(tree.path("collection"))),
                new Kind<>(
                        "a GraphQL introspection result",
                        GRAPHQL,
                        tree -> tree.has("__schema") || tree.path("data").has("__schema")),
                new Kind<>("an Insomnia export", CONVERT, tree -> tree.has("__export_format")),
                new Kind<>(
                        "a HAR recording of traffic",
                        CONVERT,
                        tree -> tree.path("log").has("entries")),
                new Kind<>("a Google Discovery document", CONVERT, tree -> tree.has("discoveryVersion")),
                new Kind<>("a Swagger 1.x description", CONVERT, tree -> tree.has("swaggerVersion")),
                new Kind<>("an OpenRPC document", CONVERT, tree -> tree.has("openrpc")),
                new Kind<>(
                        "an Arazzo workflow", "Give the spec in its sourceDescriptions.", tree -> tree.has("arazzo")),
                new Kind<>("an overlay", "Apply it to its spec and give the result.", tree -> tree.has("overlay")),
                new Kind<>(
                        "a list of MCP tools",
                        "Compare it with a design by gap_check --tools. " + GIVE,
                        tree -> tree.path("tools").path(0).has("inputSchema")),
                new Kind<>(
                        "an audit's tool spec",
                        "Give the folder of the audited code. The audit's corrections carry over from beside it.",
                        tree -> tree.at("/summary/analysis_date").isTextual()
                                || tree.at("/tools/0").has("source_function")),
                new Kind<>(
                        "a package manifest (package.json)",
                        "To design from the code, give the folder that holds it; else give the API's OpenAPI spec.",
                        NotASpec::isPackage),
                new Kind<>(
                        "a JSON Schema or one part of a spec",
                        "Give the spec's main file, the one with the \"openapi\" version.",
                        tree -> List.of("$schema", "properties", "components", "definitions", "get", "post").stream()
                                .anyMatch(tree::has)));
    }

    private static Kind<String> text(String what, String remedy, String regex) {
        return new Kind<>(
                what, remedy, head -> Pattern.compile(regex).matcher(head).find());
    }

    private static boolean isPostman(JsonNode tree) {
        return tree.path("info").has("_postman_id")
                || tree.path("info").path("schema").asText().contains("postman")
                || (tree.has("info") && tree.path("item").isArray());
    }

    private static boolean isPackage(JsonNode tree) {
        return (tree.has("dependencies") && !tree.has("properties"))
                || tree.has("devDependencies")
                || (tree.has("name") && (tree.has("version") || tree.has("scripts") || tree.has("main")));
    }
}
