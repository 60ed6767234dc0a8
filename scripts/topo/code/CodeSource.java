package topo.code;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import topo.api.ApiDocument;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.Feature.Kind;
import topo.code.facts.TestFramework;
import topo.code.facts.UnreadRoutes;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** Turns a folder of source code into an API: what the project offers, with its modules as domains. */
public final class CodeSource {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

    private CodeSource() {}

    public static ApiDocument read(Path folder, Consumer<String> progress) {
        Scan scan = Scanner.scan(folder, Set.of(), progress);
        List<Feature> features = scan.surface().features();
        boolean hasCommands = features.stream().anyMatch(feature -> feature.is(Kind.COMMAND));
        if (features.isEmpty() || (scan.unread().isPresent() && !hasCommands)) {
            throw nothingFound(folder, scan);
        }
        List<String> warnings = new ArrayList<>();
        scan.specs().forEach(spec -> warnings.add(spec.offer()));
        warnings.addAll(scan.warnings());
        scan.unresolved()
                .forEach(one -> warnings.add(
                        one.place() + ": only running the code would tell " + one.what() + ": " + one.code()));
        return new ApiDocument(
                "codebase",
                document(scan, features, warnings),
                folder.toAbsolutePath().normalize().toString(),
                warnings);
    }

    private static ObjectNode document(Scan scan, List<Feature> features, List<String> warnings) {
        ObjectNode document = Json.object().put("openapi", "3.1.0");
        document.putObject("info")
                .put("title", scan.name())
                .put("version", "")
                .put(
                        "description",
                        "The " + scan.surface().kind() + " " + scan.name() + ", as read from its source code.");
        ObjectNode paths = document.putObject("paths");
        Security security = new Security(scan.project());
        Map<String, Long> uses =
                features.stream().collect(Collectors.groupingBy(Feature::ownName, Collectors.counting()));
        for (Feature feature : features) {
            ObjectNode operation = Json.object();
            if (!feature.ownName().isEmpty() && uses.getOrDefault(feature.ownName(), 0L) == 1) {
                operation.put("operationId", feature.ownName());
            }
            operation.setAll(OperationWriter.of(feature));
            String method = feature.httpMethod().toLowerCase(Locale.ROOT);
            if (!feature.is(Kind.ROUTE)) {
                ObjectNode calls = document.withObjectProperty(ApiDocument.CALLS);
                String reference = feature.kind().label() + " " + feature.call();
                calls.set(calls.has(reference) ? feature.kind().label() + " " + feature.id() : reference, operation);
            } else if (METHODS.contains(method)) {
                security.of(feature.handler().auth()).ifPresent(requirement -> operation.set("security", requirement));
                paths.withObjectProperty(feature.name()).set(method, operation);
            } else {
                warnings.add(
                        feature.place() + ": " + feature.id() + " is left out, since OpenAPI 3.1 has no such method.");
            }
        }
        if (!security.schemes().isEmpty()) {
            document.putObject("components").set("securitySchemes", security.schemes());
        }
        document.set(ApiDocument.PROJECT, project(scan.project(), features));
        return document.set(ApiDocument.QUESTIONS, Json.array(questions(scan, security)));
    }

    /** The language is that of most of what is offered, which need not be that of most lines. */
    private static ObjectNode project(Project project, List<Feature> features) {
        Map<Language, List<String>> files = new TreeMap<>();
        for (Feature feature : features) {
            String file = feature.place().file();
            Language.ofFile(file)
                    .ifPresent(language -> files.computeIfAbsent(language, key -> new ArrayList<>())
                            .add(file));
        }
        ObjectNode json = Json.object();
        files.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .ifPresent(most -> json.put("language", most.getKey().id())
                        .put(
                                "test_framework",
                                TestFramework.of(
                                        project,
                                        most.getKey(),
                                        Project.folderOf(most.getValue().get(0)))));
        return json;
    }

    private static List<String> questions(Scan scan, Security security) {
        List<String> questions = new ArrayList<>();
        security.question().ifPresent(questions::add);
        if (!scan.unresolved().isEmpty()) {
            List<String> places = scan.unresolved().stream()
                    .map(one -> one.place().toString())
                    .distinct()
                    .toList();
            questions.add("Routes or commands may be missing or lack a prefix, since the code computes them at "
                    + Prose.some(places, 3) + ". Do any of them matter?");
        }
        List<String> shapeless = scan.features().stream()
                .filter(route -> route.method().matches("POST|PUT|PATCH"))
                .filter(route -> route.handler().body().path("type").asText().equals("object")
                        && !route.handler().body().has("properties"))
                .map(Feature::id)
                .toList();
        if (!shapeless.isEmpty()) {
            questions.add("The code does not declare the body of " + Prose.some(shapeless, 3)
                    + ". Which fields does each take?");
        }
        return questions;
    }

    private static BadInput nothingFound(Path folder, Scan scan) {
        UnreadRoutes signs = scan.unread()
                .orElse(new UnreadRoutes(
                        "no route, command or exported function was found in its "
                                + Prose.count(scan.project().files().size(), "source file")
                                + "; if it serves an API, the scanner does not know its framework",
                        scan.unresolved().stream()
                                .map(one -> one.place().file())
                                .distinct()
                                .toList()));
        return new BadInput(folder, signs.cause() + ".", Advice.withSpecs(scan.specs(), folder, signs.remedy()));
    }
}
