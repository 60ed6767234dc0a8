package topo.audit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import topo.api.Effect;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.model.SideEffect;

/** A first grouping: routes by resource, the rest by module, or by what they touch if the module is small. */
final class Categories {
    private static final int SMALLEST_MODULE = 3;

    private final Map<String, Long> sizes;
    private final Usefulness usefulness;

    Categories(List<Feature> features, Usefulness usefulness) {
        this.usefulness = usefulness;
        sizes = features.stream().collect(Collectors.groupingBy(Feature::module, Collectors.counting()));
    }

    String of(Feature feature) {
        String subject = usefulness.subject(feature);
        String module = Names.title(subject.isEmpty() ? feature.module() : subject);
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
