package topo.audit.score;

import static topo.audit.score.Criterion.ERROR_HANDLING;
import static topo.audit.score.Criterion.EXECUTION_TIME;
import static topo.audit.score.Criterion.IDEMPOTENCY;
import static topo.audit.score.Criterion.INPUT_CONTRACT;
import static topo.audit.score.Criterion.OUTPUT_PREDICTABILITY;
import static topo.audit.score.Criterion.SIDE_EFFECTS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.Feature.Kind;

/**
 * The six marks of a candidate, and the suitability score that follows from them.
 *
 * @param ceiling what holds the score down whatever the marks, such as not being exported
 */
public record Rating(Map<Criterion, Mark> marks, Optional<Mark> ceiling) {
    /** The lowest score that is recommended. */
    public static final int FIT = 3;

    private static final int BEST = 5;
    private static final String SIGNS_IN = "is a step of signing in";
    private static final Pattern PLUMBING =
            Pattern.compile("(?i)/docs/?|/api(?:/v\\d+)?/?|.*\\.(?:png|svg|jpe?g|gif|webp|css|js)"
                    + "|/\\{wildcard}|.*/(?:favicon\\.ico|robots\\.txt|manifest\\.json|index\\.html|"
                    + "swagger[^/]*|openapi[^/]*|redoc|api-docs|static/\\{[^/]*}|ws|websocket)/?");

    private static final Pattern SIGN_IN =
            Pattern.compile("(?i).*/(?:log-?(?:in|out)|sign-?(?:in|out)|oauth2?|oidc|saml|sso"
                    + "|callback|csrf|impersonate|sudo)(?:/.*)?");
    private static final Set<Criterion> DECISIVE = Set.of(INPUT_CONTRACT, SIDE_EFFECTS, EXECUTION_TIME);

    public static Rating of(CallContract call, BrowserRoutes browser) {
        CodeSignals signals = new CodeSignals(call.feature().handler().code());
        InterfaceScore contract = new InterfaceScore(call, signals);
        BehaviourScore conduct = new BehaviourScore(call, signals);
        Map<Criterion, Mark> marks = new EnumMap<>(Criterion.class);
        marks.put(INPUT_CONTRACT, contract.input());
        marks.put(OUTPUT_PREDICTABILITY, contract.output());
        marks.put(SIDE_EFFECTS, conduct.sideEffects());
        marks.put(IDEMPOTENCY, conduct.idempotency());
        marks.put(EXECUTION_TIME, conduct.executionTime());
        marks.put(ERROR_HANDLING, conduct.errorHandling());
        for (Criterion criterion : Criterion.values()) {
            JsonNode mark = call.correction().path("criteria").path(criterion.id());
            if (mark.isObject()) {
                marks.put(
                        criterion,
                        new Mark(
                                mark.path("score").asInt(),
                                Prose.unstopped(mark.path("evidence").asText())));
            }
        }
        Optional<Mark> own = ceiling(call.feature());
        // Signing in is about secrets too, and has a better remedy.
        Optional<Mark> secret =
                own.filter(mark -> mark.evidence().equals(SIGNS_IN)).isPresent()
                        ? Optional.empty()
                        : SecretSigns.ceiling(call);
        return new Rating(
                marks,
                Stream.of(secret, own, browser.ceiling(call), contract.dates())
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingInt(Mark::score)));
    }

    public Mark mark(Criterion criterion) {
        return Objects.requireNonNull(marks.get(criterion));
    }

    /** No mean: one bad mark is not made up for by five good ones. */
    public int score() {
        return limits().mapToInt(Mark::score).min().orElse(BEST);
    }

    public int total() {
        return marks.values().stream().mapToInt(Mark::score).sum();
    }

    /** The evidence that sets the score, as a sentence. */
    public String rationale() {
        int score = score();
        Stream<Mark> merits = score > FIT
                ? Stream.of(INPUT_CONTRACT, OUTPUT_PREDICTABILITY, SIDE_EFFECTS).map(this::mark)
                : Stream.empty();
        Stream<Mark> deciding = limits().filter(limit -> limit.score() == score && score < BEST);
        return Names.capitalized(String.join(
                        "; ",
                        Stream.concat(merits, deciding)
                                .map(Mark::evidence)
                                .distinct()
                                .toList()))
                + ".";
    }

    /** The changes to the code that would make it fit, the most needed first. */
    public List<String> refactoring() {
        return Stream.concat(
                        ceiling.stream(),
                        marks.keySet().stream().filter(DECISIVE::contains).map(this::mark))
                .filter(mark -> mark.score() < FIT && !mark.refactoring().isEmpty())
                .sorted(Comparator.comparingInt(Mark::score))
                .map(Mark::refactoring)
                .toList();
    }

    /** Each mark as the highest score that it allows. What a wrapper can mend allows 3 at the least. */
    private Stream<Mark> limits() {
        Stream<Mark> own = marks.entrySet().stream().map(entry -> {
            int score = entry.getValue().score();
            int allowed = switch (entry.getKey()) {
                case SIDE_EFFECTS -> score;
                case INPUT_CONTRACT -> score > FIT ? BEST : score;
                case OUTPUT_PREDICTABILITY -> score > FIT ? BEST : FIT;
                case EXECUTION_TIME -> score == 1 ? 1 : Math.min(BEST, score + 1);
                case IDEMPOTENCY, ERROR_HANDLING -> score < FIT ? FIT : BEST;
            };
            return new Mark(allowed, entry.getValue().evidence());
        });
        return Stream.concat(ceiling.stream(), own);
    }

    private static Optional<Mark> ceiling(Feature feature) {
        if (feature.is(Kind.ROUTE)
                && (feature.method().matches("HEAD|OPTIONS|TRACE|CONNECT")
                        || PLUMBING.matcher(feature.name()).matches()
                        || (feature.id().equals("GET /")
                                && feature.handler().parameters().isEmpty()
                                && feature.effects().isEmpty()))) {
            return Optional.of(new Mark(1, "serves a browser or the protocol, not a task"));
        }
        if (feature.is(Kind.ROUTE) && SIGN_IN.matcher(feature.name()).matches()) {
            return Optional.of(new Mark(
                    2, SIGNS_IN, "Have the server sign in from its configuration; the model needs no tool for it."));
        }
        if (!feature.exported()) {
            return Optional.of(new Mark(2, "is not exported", "Export it."));
        }
        if (feature.handler().doc().has("deprecated")) {
            return Optional.of(new Mark(2, "is deprecated", "Offer what replaces it."));
        }
        return feature.isMethod() ? Optional.of(new Mark(4, "is a method, which needs its object")) : Optional.empty();
    }
}
