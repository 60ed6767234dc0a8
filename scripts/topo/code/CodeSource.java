package topo.code;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.code.Feature.Kind;
import topo.code.facts.LanguageProfile;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** Turns a folder of source code into an API: what the project offers, with its modules as domains. */
public final class CodeSource {
    private CodeSource() {}

    /** A folder that offers nothing is refused, unless amendments will supply its endpoints. */
    public static ApiDocument read(Path folder, Consumer<String> progress, boolean amended) {
        Scan scan = Scanner.scanAny(folder, Set.of(), progress);
        if (scan.surface().features().isEmpty() && !amended) {
            throw Advice.nothingFound(folder, scan, Set.of());
        }
        return of(folder, scan);
    }

    public static ApiDocument of(Path folder, Scan scan) {
        List<String> warnings = new ArrayList<>();
        scan.specs().forEach(spec -> warnings.add(spec.offer()));
        warnings.addAll(scan.warnings());
        Set<String> said = new HashSet<>();
        scan.unresolved().stream()
                .filter(one -> said.add(one.place().file() + one.what()))
                .forEach(one -> warnings.add(
                        one.place() + ": only running the code would tell " + one.what() + ": " + one.code()));
        return new ApiDocument(
                "codebase",
                document(scan, scan.surface().features(), warnings),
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
                calls.set(
                        calls.has(reference) ? feature.kind().label() + " " + feature.id() : reference,
                        operation.put(ApiDocument.ID, feature.id()));
            } else if (Operations.isMethod(method) && !method.equals("query")) {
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
        Security aside = new Security(scan.project());
        scan.collided().forEach(route -> setAside(route, aside, document));
        document.set(ApiDocument.PROJECT, project(scan, features));
        Unread.put(document, scan.unread());
        return document.set(
                ApiDocument.QUESTIONS, Json.array(security.question().stream().toList()));
    }

    /** The language is that of most of what is offered, read or not, which need not be that of most lines. */
    private static ObjectNode project(Scan scan, List<Feature> features) {
        Map<String, List<String>> files = new TreeMap<>();
        Stream.concat(
                        features.stream().map(feature -> feature.place().file()),
                        scan.missed().entrySet().stream()
                                .flatMap(one -> Collections.nCopies(one.getValue(), one.getKey()).stream()))
                .forEach(file -> Language.ofFile(file)
                        .map(Language::id)
                        .or(() -> LanguageProfile.ofFile(file)
                                .filter(LanguageProfile::sdk)
                                .map(other -> other.name().toLowerCase(Locale.ROOT)))
                        .ifPresent(language -> files.computeIfAbsent(language, key -> new ArrayList<>())
                                .add(file)));
        ObjectNode json = Json.object();
        files.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .ifPresent(most -> {
                    String file = most.getValue().get(0);
                    LanguageProfile profile = LanguageProfile.ofFile(file).orElseThrow();
                    json.put("language", most.getKey());
                    json.put("test_framework", profile.testFramework(scan.project(), Project.folderOf(file)));
                });
        return json;
    }

    /** It takes its auth schemes along, since the API needs them only if the route comes back. */
    private static void setAside(Feature route, Security security, ObjectNode document) {
        ObjectNode operation = OperationWriter.of(route);
        security.of(route.handler().auth()).ifPresent(requirement -> operation.set("security", requirement));
        ObjectNode entry = document.withArrayProperty(ApiDocument.COLLIDED).addObject();
        entry.put("method", route.httpMethod()).put("path", route.name()).set("operation", operation);
        entry.set("schemes", security.schemes());
    }
}
