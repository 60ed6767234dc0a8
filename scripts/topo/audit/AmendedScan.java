package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import topo.api.Api;
import topo.api.ApiDocument;
import topo.api.Effect;
import topo.api.Operation;
import topo.api.Unread;
import topo.api.reader.ApiReader;
import topo.code.CodeSource;
import topo.code.Feature;
import topo.code.Scan;
import topo.code.ScanOptions;
import topo.code.Scanner;
import topo.source.Amendments;

/**
 * A scan as its amendments leave it, so that the audit judges the same API that a design starts from.
 *
 * @param offered the ids of what the project offers to the outside
 * @param effects by id, where an amendment has a part in the effect
 * @param misfits a warning for each amendment that the code has outgrown
 */
public record AmendedScan(
        Scan scan,
        List<Feature> features,
        Set<String> offered,
        Map<String, Effect> effects,
        List<Unread> unread,
        List<String> misfits) {
    public static AmendedScan of(ScanOptions options, Path root, Consumer<String> progress) {
        Path folder = options.folder(root);
        Amendments amendments = Amendments.of(root, folder.toAbsolutePath().toString());
        Scan scan = amendments.isEmpty()
                ? options.scan(root, progress)
                : Scanner.scanAny(folder, options.languages(), progress);
        List<Feature> surface = scan.surface().features();
        if (amendments.isEmpty()) {
            return new AmendedScan(scan, scan.features(), ids(surface), Map.of(), scan.unread(), List.of());
        }
        ApiDocument document = amendments.applyTo(CodeSource.of(folder, scan));
        Api api = ApiReader.read(document.openapi());
        List<Feature> features = new ArrayList<>();
        Map<String, Effect> effects = new HashMap<>();
        for (Operation operation : api.operations()) {
            JsonNode node = operation.isHttp()
                    ? document.openapi()
                            .path("paths")
                            .path(operation.path())
                            .path(operation.method().toLowerCase(Locale.ROOT))
                    : document.openapi().path(ApiDocument.CALLS).path(operation.ref());
            String id = node.path(ApiDocument.ID).asText(operation.ref());
            Optional<Feature> scanned = scanned(operation, id, surface);
            if (node.has(ApiDocument.AMENDED) || scanned.isEmpty()) {
                features.add(new AmendedFeature(operation, api.schemas(), scanned).withId(id));
                Effect.named(operation.statedEffect()).ifPresent(effect -> effects.put(id, effect));
            } else {
                features.add(scanned.get());
            }
        }
        Set<String> offered = ids(features);
        Set<String> replaced = ids(surface);
        scan.features().stream().filter(one -> !replaced.contains(one.id())).forEach(features::add);
        // What a choice of languages leaves out is not gone.
        List<String> misfits = document.warnings().stream()
                .filter(warning -> warning.startsWith(Amendments.MISFIT)
                        && options.languages().isEmpty())
                .toList();
        return new AmendedScan(scan, features, offered, effects, document.unread(), misfits);
    }

    boolean offers(Feature feature) {
        return offered.contains(feature.id());
    }

    Effect effect(Feature feature) {
        return effects.containsKey(feature.id()) ? effects.get(feature.id()) : feature.effect();
    }

    /** A route that was given a prefix has another id, but still its place, its method and the end of its path. */
    private static Optional<Feature> scanned(Operation operation, String id, List<Feature> surface) {
        List<Feature> there = surface.stream()
                .filter(one -> one.httpMethod().equals(operation.method()))
                .filter(one -> one.id().equals(id)
                        || (operation.isHttp()
                                && operation.path().endsWith(one.name().replaceFirst("^/$", ""))))
                .toList();
        return there.stream()
                .filter(one -> one.place().toString().equals(operation.place()))
                .max(Comparator.comparingInt(one -> one.name().length()))
                .or(() -> there.stream().filter(one -> one.id().equals(id)).findFirst());
    }

    private static Set<String> ids(List<Feature> features) {
        return features.stream().map(Feature::id).collect(Collectors.toSet());
    }
}
