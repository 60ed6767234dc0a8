package topo.audit.score;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import topo.api.Effect;
import topo.audit.score.CodeSignals.Sign;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.Feature.Kind;
import topo.code.effects.DottedName;
import topo.code.model.SideEffect;

/** Marks how a candidate behaves when it is called: what it changes, a second call, its time and its errors. */
final class BehaviourScore {
    private static final List<String> REPEATABLE_VERBS =
            List.of("set", "put", "update", "upsert", "ensure", "save", "enable", "disable");
    private static final List<String> LONG_WORK =
            List.of("train", "migrate", "backup", "restore", "crawl", "reindex", "bulk", "deploy");

    private final CallContract call;
    private final Feature feature;
    private final CodeSignals signals;

    BehaviourScore(CallContract call, CodeSignals signals) {
        this.call = call;
        this.feature = call.feature();
        this.signals = signals;
    }

    Mark sideEffects() {
        String changes = call.changesState() ? described(SideEffect::changesState) : "";
        boolean reviewed = call.correction().has("effect");
        String seen = reviewed
                ? "as found in review"
                : "to judge by its " + (feature.is(Kind.ROUTE) ? "method and path" : "name");
        if (call.effect() == Effect.DELETE) {
            return new Mark(
                    reviewed && call.isAskedFor() ? Rating.FIT : 2,
                    changes.isEmpty()
                            ? "deletes, " + seen
                            : changes.contains("deletes") ? changes : "deletes: " + changes,
                    "Add a dry run or a way to undo, and have the caller confirm.");
        }
        if (feature.touches(SideEffect.Kind.PROCESSES)) {
            return new Mark(
                    2,
                    described(effect -> effect.kind() == SideEffect.Kind.PROCESSES),
                    "Fix the programs that it may run, and pass no input to a shell.");
        }
        if (!feature.is(Kind.ROUTE) && feature.touches(SideEffect.Kind.AUTH_CONTEXT)) {
            return new Mark(
                    2,
                    described(effect -> effect.kind() == SideEffect.Kind.AUTH_CONTEXT),
                    "Take the user as an argument: a call through MCP has no request.");
        }
        if (!changes.isEmpty() || !call.effect().reads()) {
            return new Mark(
                    3,
                    changes.isEmpty() ? "may change state, " + seen : changes,
                    "Separate what computes from what writes.");
        }
        if (!feature.handler().code().exists()) {
            return new Mark(4, "reads, " + seen + "; its code was not found");
        }
        String others = described(effect -> effect.kind() != SideEffect.Kind.AUTH_CONTEXT);
        if (!others.isEmpty()) {
            return new Mark(4, others);
        }
        return signals.of(Sign.KEEPS_STATE)
                .map(code -> new Mark(4, "keeps state in memory (" + code + ")"))
                .orElse(new Mark(feature.is(Kind.FUNCTION) ? 5 : 4, "no side effects found"));
    }

    Mark idempotency() {
        if (call.effect().reads() && !call.changesState()) {
            return signals.of(Sign.VARIES)
                    .map(code -> new Mark(4, "safe to repeat, though its result varies (" + code + ")"))
                    .orElse(new Mark(5, "changes nothing, so it is safe to repeat"));
        }
        if (feature.method().matches("PUT|DELETE")) {
            return new Mark(4, "a second " + feature.method() + " should change nothing more");
        }
        boolean replaces = !feature.is(Kind.ROUTE)
                && (call.effect() == Effect.DELETE || words().stream().limit(1).anyMatch(REPEATABLE_VERBS::contains));
        return replaces || feature.method().matches("PATCH|GET")
                ? new Mark(3, "a second call likely changes nothing more")
                : new Mark(2, "a second call may act again", "Take a key from the caller, so that a retry acts once.");
    }

    Mark executionTime() {
        Optional<Mark> shown = signals.of(Sign.NEVER_ENDS)
                .map(code -> new Mark(
                        1, "does not return (" + code + ")", "Offer one step of the work as a call that ends."))
                .or(() -> signals.of(Sign.WAITS)
                        .map(code -> new Mark(2, "waits (" + code + ")", "Split it into a start and a status call.")));
        if (shown.isPresent()) {
            return shown.get();
        }
        if (feature.touches(SideEffect.Kind.PROCESSES)) {
            return new Mark(2, "takes as long as another program", "Give the process a timeout under 30 seconds.");
        }
        if (!call.effect().reads() && words().stream().anyMatch(LONG_WORK::contains)) {
            return new Mark(2, "its name suggests long work", "Split it into a start and a status call.");
        }
        if (feature.touches(SideEffect.Kind.NETWORK)) {
            return new Mark(3, "waits for the network", "Give each request a timeout.");
        }
        return feature.is(Kind.FUNCTION)
                        && !feature.touches(SideEffect.Kind.DATABASE)
                        && !feature.touches(SideEffect.Kind.FILES)
                ? new Mark(5, "no I/O and no waiting found")
                : new Mark(4, "no network call and no waiting found");
    }

    Mark errorHandling() {
        return signals.of(Sign.EXITS)
                .filter(code -> feature.is(Kind.FUNCTION))
                .map(code -> new Mark(
                        2, "may end the process (" + code + ")", "Raise or return an error in place of exiting."))
                .or(() -> signals.of(Sign.SWALLOWS)
                        .map(code -> new Mark(2, "swallows errors (" + code + ")", "Let the error reach the caller.")))
                .or(() -> signals.of(Sign.RAISES).map(code -> new Mark(5, "reports its errors (" + code + ")")))
                .or(() -> signals.of(Sign.RAISES_UNTYPED)
                        .map(code -> new Mark(
                                3, "raises untyped errors (" + code + ")", "Raise errors of a type of their own.")))
                .orElseGet(this::undeclaredErrors);
    }

    private Mark undeclaredErrors() {
        if (feature.returnType().matches("(?s).*\\b(?:Result|error)\\b.*")) {
            return new Mark(5, "returns its errors as values");
        }
        if (!feature.is(Kind.FUNCTION)) {
            return new Mark(4, "a failure shows as " + (feature.is(Kind.ROUTE) ? "an HTTP status" : "an exit code"));
        }
        return feature.effects().stream().allMatch(effect -> effect.kind() == SideEffect.Kind.LOGGING)
                ? new Mark(4, "raises nothing itself, and has no I/O to fail")
                : new Mark(
                        3, "errors of its I/O pass through as they are", "Turn them into errors that say what failed.");
    }

    private List<String> words() {
        return Names.words(feature.is(Kind.FUNCTION) ? DottedName.last(feature.name()) : feature.name());
    }

    private String described(Predicate<SideEffect> test) {
        return feature.effects().stream()
                .filter(test)
                .map(SideEffect::described)
                .collect(Collectors.joining(" and "));
    }
}
