package topo.audit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import topo.api.Effect;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.model.SideEffect;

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
        if (feature.effect() == Effect.CONFIGURE) {
            return "Configuration";
        }
        if (feature.touches(SideEffect.Kind.DATABASE)) {
            return feature.changesState() ? "Data changes" : "Data queries";
        }
        if (feature.touches(SideEffect.Kind.NETWORK) || feature.touches(SideEffect.Kind.PROCESSES)) {
            return "External services";
        }
        return feature.touches(SideEffect.Kind.FILES) ? "File operations" : "Computation";
    }
}
