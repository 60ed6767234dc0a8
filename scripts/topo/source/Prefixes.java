package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.base.Json;

/** An amendment's {@code x-mcp-topo-prefix}: a missing start for the paths of each file or folder that it names. */
final class Prefixes {
    private Prefixes() {}

    /** Moves the operations, and returns what could not be done. Of two entries for one file, the nearer counts. */
    static List<String> apply(JsonNode prefixes, ObjectNode openapi) {
        Map<String, List<Operations.Entry>> byFile = new LinkedHashMap<>();
        Json.keys(prefixes).forEach(file -> byFile.put(file, new ArrayList<>()));
        for (Operations.Entry entry : Operations.of(openapi)) {
            byFile.entrySet().stream()
                    .filter(named -> holds(named.getKey(), file(entry.operation())))
                    .max(Comparator.comparing(named -> named.getKey().length()))
                    .ifPresent(named -> named.getValue().add(entry));
        }
        List<String> faults = new ArrayList<>();
        // Every operation leaves its path before any arrives, since one may take the path that another had.
        List<Runnable> arrivals = new ArrayList<>();
        byFile.forEach((file, entries) -> {
            String prefix = prefixes.path(file).asText().replaceFirst("/+$", "");
            if (prefixes.path(file).isNull()) {
                faults.add(fault(file, "null takes a prefix back, and no amendment gives it one."));
            } else if (entries.isEmpty()) {
                faults.add(fault(file, "no endpoint was read from it."));
            } else if (entries.stream().allMatch(entry -> (entry.path() + "/").startsWith(prefix + "/"))) {
                faults.add(fault(file, "its paths start with " + prefix + " already."));
            } else {
                for (Operations.Entry entry : entries) {
                    if (entry.pathItem().remove(entry.method().toLowerCase(Locale.ROOT)) != null) {
                        arrivals.add(() -> arrive(entry, prefix, openapi, why -> faults.add(fault(file, why))));
                    }
                }
            }
        });
        arrivals.forEach(Runnable::run);
        return faults;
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
        String path = prefix + (entry.path().equals("/") ? "" : entry.path());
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
        Amendment.mark(entry.operation(), Amendment.CHANGED);
    }
}
