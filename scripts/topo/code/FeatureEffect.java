package topo.code;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.code.Feature.Kind;
import topo.code.effects.DottedName;
import topo.code.model.Route;
import topo.code.model.SideEffect;

/** What a call does to the world, from its HTTP method, its effects and the verb in its name. */
public enum FeatureEffect {
    READ("get list read show fetch load view describe count status info check is has version help print cat diff ls"),
    SEARCH("search find query lookup filter grep"),
    WRITE("create add insert save update write put post patch send upload publish push store edit rename move copy"
            + " import append register install init sync commit merge apply upsert"),
    DELETE("delete remove rm drop destroy purge clear erase prune uninstall wipe unlink clean truncate reset"),
    CONFIGURE("set configure enable disable activate deactivate"),
    EXECUTE("run exec execute start stop restart launch serve deploy kill spawn");

    /** Verbs that are as often said of a value in memory as of the world. */
    private static final Set<String> ALSO_OF_VALUES = Set.of(
            "create add insert update patch rename move copy append merge apply remove drop clear prune clean truncate"
                    .split(" "));

    private final String verbs;

    FeatureEffect(String verbs) {
        this.verbs = " " + verbs + " ";
    }

    public static FeatureEffect of(Feature feature) {
        if (feature.is(Kind.ROUTE)) {
            return ofRoute(feature);
        }
        FeatureEffect named = ofName(
                feature.is(Kind.COMMAND) ? lastWord(feature.name()) : DottedName.last(feature.name()),
                feature.is(Kind.COMMAND) ? EXECUTE : READ);
        if (feature.changesState()) {
            return feature.touches(SideEffect.Kind.PROCESSES) && named != DELETE
                    ? EXECUTE
                    : named.reads() ? WRITE : named;
        }
        return named.reads() || !onlyComputes(feature) ? named : READ;
    }

    public static FeatureEffect named(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    public boolean reads() {
        return this == READ || this == SEARCH;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static FeatureEffect ofRoute(Feature route) {
        return switch (route.method()) {
            case "GET", "HEAD", "OPTIONS" -> READ;
            case "DELETE" -> DELETE;
            case Route.ANY -> route.changesState() ? WRITE : READ;
            default -> {
                FeatureEffect named =
                        ofName(lastWord(route.name().replace('/', ' ').strip()), WRITE);
                boolean searches = named == SEARCH && route.method().equals("POST") && !route.changesState();
                yield searches || (named == DELETE && !route.name().contains("password")) ? named : WRITE;
            }
        };
    }

    /** {@code remove_accents} removes nothing: it is a free function that touches nothing and gives a result. */
    private static boolean onlyComputes(Feature feature) {
        return feature.is(Kind.FUNCTION)
                && Names.words(feature.name()).stream().anyMatch(ALSO_OF_VALUES::contains)
                && !feature.isMethod()
                && !feature.handler().parameters().isEmpty()
                && !feature.handler().response().path("type").asText().equals("null")
                && feature.effects().stream().allMatch(effect -> effect.kind() == SideEffect.Kind.LOGGING);
    }

    /** The verb is the first word, or the second after a prefix, as in {@code db_drop}. */
    private static FeatureEffect ofName(String name, FeatureEffect otherwise) {
        List<String> words = Names.words(name);
        return words.stream()
                .limit(2)
                .flatMap(word -> Stream.of(values()).filter(action -> action.verbs.contains(" " + word + " ")))
                .findFirst()
                .orElse(otherwise);
    }

    private static String lastWord(String words) {
        return words.substring(words.lastIndexOf(' ') + 1);
    }
}
