package topo.code;

import java.util.List;
import java.util.Set;
import topo.api.Effect;
import topo.api.survey.Effects;
import topo.api.survey.Verbs;
import topo.base.text.Names;
import topo.code.Feature.Kind;
import topo.code.effects.DottedName;
import topo.code.model.SideEffect;
import topo.code.syntax.Node;

/** What a call does to the world. Both skills ask here, and the verbs are those that a spec is read with. */
final class FeatureEffect {
    /** Verbs that are seldom said of a value in memory. */
    private static final Set<String> OF_THE_WORLD = Set.of(("save write put post send upload publish push store import"
        + " register install sync commit upsert delete rm destroy purge uninstall wipe unlink revoke cancel run exec"
        + " execute start stop restart launch serve deploy kill spawn pay charge refund configure activate deactivate")
            .split(" "));

    private FeatureEffect() {}

    static Effect of(Feature feature) {
        Effect named = feature.is(Kind.ROUTE)
                ? Effects.of(feature.httpMethod(), feature.name(), feature.ownName(), feature.summary(Feature.SUMMARY))
                : ofName(feature);
        // Far below a route that reads, a file or a request is a cache or a query, and no change that it is for.
        List<SideEffect> changes = feature.effects().stream()
                .filter(SideEffect::changesState)
                .filter(effect -> !(feature.is(Kind.ROUTE) && named.reads())
                        || effect.kind() == SideEffect.Kind.DATABASE
                        || isOwn(effect, feature))
                .toList();
        if (changes.isEmpty() || named == Effect.DELETE) {
            return named;
        }
        // Deleting beside a write replaces something, and a name such as update tells of a write that was not seen.
        boolean unnamed = named.reads()
                || (feature.method().equals("POST")
                        && Names.words(feature.ownName()).stream().noneMatch(Verbs::changes));
        if (changes.stream().allMatch(effect -> effect.removes() || effect.onlyCommits())
                && changes.stream().anyMatch(effect -> effect.removes() && (unnamed || isOwn(effect, feature)))) {
            return Effect.DELETE;
        }
        boolean runs = !feature.is(Kind.ROUTE) && feature.touches(SideEffect.Kind.PROCESSES);
        return runs ? Effect.EXECUTE : named.reads() ? Effect.WRITE : named;
    }

    private static boolean isOwn(SideEffect effect, Feature feature) {
        Node code = feature.handler().code();
        int line = effect.place().line();
        return effect.place().file().equals(code.file().path()) && line >= code.line() && line <= code.lastLine();
    }

    /** The verb is the first word, or the second after a prefix, as in {@code db_drop}. {@code startOfDay} has none. */
    private static Effect ofName(Feature feature) {
        return Names.words(DottedName.last(feature.name().replace(' ', '.'))
                        .replaceFirst("[a-z]+(?:Of|_of)(?![a-z]).*", ""))
                .stream()
                .limit(2)
                .filter(word -> !onlyComputes(feature) || OF_THE_WORLD.contains(word) || Verbs.reads(word))
                .flatMap(word -> Verbs.inCode(word).stream())
                .findFirst()
                .orElse(feature.is(Kind.COMMAND) ? Effect.EXECUTE : Effect.READ);
    }

    /** {@code remove_accents} removes nothing: it is a free function that touches nothing and gives a result. */
    private static boolean onlyComputes(Feature feature) {
        return feature.is(Kind.FUNCTION)
                && !feature.isMethod()
                && !feature.handler().parameters().isEmpty()
                && !feature.handler().response().path("type").asText().equals("null")
                && feature.effects().stream().allMatch(effect -> effect.kind() == SideEffect.Kind.LOGGING);
    }
}
