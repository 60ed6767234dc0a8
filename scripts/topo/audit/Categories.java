package topo.audit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import topo.source.code.Action;
import topo.source.code.Feature;
import topo.source.code.model.Effect;
import topo.text.Names;

/** A first grouping: by module, and for functions whose module is too small to be a group, by what they touch. */
final class Categories {
    private static final int SMALLEST_MODULE = 3;

    private final Map<String, Long> sizes;

    Categories(List<Feature> features) {
        sizes = features.stream().collect(Collectors.groupingBy(Feature::module, Collectors.counting()));
    }

    String of(Feature feature) {
        String module = Names.title(feature.module());
        if (!module.isEmpty()
                && (!feature.is(Feature.Kind.FUNCTION)
                        || sizes.getOrDefault(feature.module(), 0L) >= SMALLEST_MODULE)) {
            return module;
        }
        if (Action.of(feature) == Action.CONFIGURE) {
            return "Configuration";
        }
        if (feature.touches(Effect.Kind.DATABASE)) {
            return feature.changesState() ? "Data changes" : "Data queries";
        }
        if (feature.touches(Effect.Kind.NETWORK) || feature.touches(Effect.Kind.PROCESSES)) {
            return "External services";
        }
        return feature.touches(Effect.Kind.FILES) ? "File operations" : "Computation";
    }
}
