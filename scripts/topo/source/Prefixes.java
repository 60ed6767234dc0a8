package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.model.Mounts;

/** An amendment's {@code x-mcp-topo-prefix}: a missing start for the paths of each file or folder that it names. */
final class Prefixes {
    private Prefixes() {}

    /** Moves the operations, and returns what could not be done. Of two entries for one file, the nearer counts. */
    static List<String> apply(JsonNode prefixes, ObjectNode openapi) {
        Map<String, List<Operations.Entry>> byFile = new LinkedHashMap<>();
        Json.keys(prefixes).forEach(file -> byFile.put(file, new ArrayList<>()));
        for (Operations.Entry entry : Operations.of(openapi)) {
            nearest(prefixes, file(entry.operation())).map(byFile::get).ifPresent(entries -> entries.add(entry));
        }
        List<String> faults = new ArrayList<>();
        CollidedRoutes collided = new CollidedRoutes(openapi);
        // Every operation leaves its path before any arrives, since one may take the path that another had.
        List<Runnable> arrivals = new ArrayList<>();
        byFile.forEach((file, entries) -> {
            String prefix = prefixes.path(file).asText().replaceFirst("/+$", "");
            List<ObjectNode> aside = collided.from(own -> nearest(prefixes, own).equals(Optional.of(file)));
            List<String> paths =
                    new ArrayList<>(entries.stream().map(Operations.Entry::path).toList());
            aside.forEach(route -> paths.add(route.path("path").asText()));
            if (prefixes.path(file).isNull()) {
                faults.add(fault(file, "null takes a prefix back, and no amendment gives it one."));
            } else if (paths.isEmpty()) {
                faults.add(fault(file, "no endpoint was read from it."));
            } else if (paths.stream().allMatch(path -> (path + "/").startsWith(prefix + "/"))) {
                faults.add(fault(file, "its paths start with " + prefix + " already."));
            } else {
                aside.forEach(route ->
                        collided.move(route, joined(prefix, route.path("path").asText())));
                for (Operations.Entry entry : entries) {
                    collided.free(entry);
                    if (entry.pathItem().remove(entry.method().toLowerCase(Locale.ROOT)) != null) {
                        arrivals.add(() -> arrive(entry, prefix, openapi, why -> faults.add(fault(file, why))));
                    }
                }
            }
        });
        arrivals.forEach(Runnable::run);
        collided.restore();
        return faults;
    }

    private static Optional<String> nearest(JsonNode prefixes, String file) {
        return Json.keys(prefixes).stream()
                .filter(named -> holds(named, file))
                .max(Comparator.comparing(String::length));
    }

    private static String joined(String prefix, String path) {
        return prefix + (path.equals("/") ? "" : path);
    }

    /** Its description no longer says that its start is unknown. */
    static void started(ObjectNode operation) {
        for (String key : List.of("summary", "description")) {
            String text = operation.path(key).asText("");
            String rest = text.replace(Mounts.NOTE, "")
                    .replace(Prose.unstopped(Mounts.NOTE), "")
                    .strip();
            if (rest.isEmpty()) {
                operation.remove(key);
            } else if (!rest.equals(text.strip())) {
                operation.put(key, rest);
            }
        }
    }

    static String fault(String file, String why) {
        return Amendment.PREFIX + " > " + file + ": " + why;
    }

    /** Whether a file is the one that an amendment names, or lies in that folder. A dot stands for all. */
    static boolean holds(String named, String file) {
        return named.equals(".") || file.equals(named) || file.startsWith(named.endsWith("/") ? named : named + "/");
    }

    /** The file or page of an operation, without the line or the anchor. */
    static String file(JsonNode operation) {
        return operation.path(ApiDocument.SOURCE).asText("").replaceFirst("(:\\d+|#.*)$", "");
    }

    private static void arrive(Operations.Entry entry, String prefix, ObjectNode openapi, Consumer<String> failure) {
        String path = joined(prefix, entry.path());
        String method = entry.method().toLowerCase(Locale.ROOT);
        ObjectNode item = openapi.withObjectProperty("paths").withObjectProperty(path);
        if (item.has(method)) {
            failure.accept(entry.sourceRef() + " cannot move to " + path + ", which is taken.");
            entry.pathItem().putIfAbsent(method, entry.operation());
            return;
        }
        entry.pathItem().properties().stream()
                .filter(shared -> !Operations.isMethod(shared.getKey()))
                .forEach(shared ->
                        item.putIfAbsent(shared.getKey(), shared.getValue().deepCopy()));
        item.set(method, entry.operation());
        started(entry.operation());
        Amendment.mark(entry.operation(), Amendment.CHANGED);
    }
}
