package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import topo.api.AuthScheme;
import topo.api.Server;
import topo.base.Background;
import topo.base.Json;
import topo.base.text.Prose;
import topo.runtime.steps.ActionRunner;
import topo.runtime.steps.ExpressionCheck;
import topo.runtime.steps.RunLimits;
import topo.state.RecipeSpec.Example;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Recipe;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Credentials;
import topo.verify.cases.Case;
import topo.verify.cases.CaseFile;
import topo.verify.generate.Rehearsal.End;

/** The front door: gives each action of a design its cases, or says why it has none. */
public final class CaseGenerator {
    /** Above so many actions, only a few get the cases that differ little from action to action. */
    private static final int MOST_IN_FULL = 100;

    private static final int FEW = 20;

    private final Toolset design;
    private final Map<String, String> environment;
    private final ActionRunner runner;
    private final Set<Action> thorough = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Function<StrictCases, Stream<Case>>> openRules = new ArrayList<>(StrictCases.RULES);
    private final List<Case> cases = new ArrayList<>();
    private final List<String> notCovered = new ArrayList<>();

    private CaseGenerator(Toolset design) {
        this.design = design;
        environment = madeUpCredentials(design);
        // A read-only mode that the user has switched on would refuse every write.
        environment.put(design.credentials().variable("read only"), "");
        runner = ActionRunner.of(design, environment, RunLimits.USUAL);
        thorough.addAll(
                design.actions().size() <= MOST_IN_FULL
                        ? design.actions()
                        : design.tools().stream()
                                .limit(FEW)
                                .map(tool -> tool.actions().get(0))
                                .toList());
    }

    /** On another thread, since for a large API the cases take as long as the plan. Schemas are not for two threads. */
    public static Background<CaseFile> started(Toolset design) {
        Toolset own = new Toolset(design.state(), design.api().withOwnSchemas(), design.credentials(), design.tools());
        return new Background<>(() -> of(own));
    }

    private static CaseFile of(Toolset design) {
        CaseGenerator generator = new CaseGenerator(design);
        design.tools().forEach(tool -> tool.actions().forEach(action -> generator.add(tool, action)));
        return new CaseFile(
                design.credentials().variable("base url"),
                generator.basePath(),
                generator.environment,
                generator.notCovered,
                generator.cases);
    }

    private void add(Tool tool, Action action) {
        Consumer<String> gap =
                why -> notCovered.add(tool.name() + (tool.dispatches() ? " " + action.name() : "") + ": " + why);
        Optional<String> obstacle = obstacle(action);
        if (obstacle.isPresent()) {
            gap.accept(obstacle.get());
            return;
        }
        Rehearsal rehearsal = new Rehearsal(runner, tool, action);
        boolean inFull = action instanceof Recipe || thorough.contains(action);
        List<Case> own = new ArrayList<>(
                action instanceof Recipe recipe
                        ? new RecipeCases(rehearsal, recipe).all(gap)
                        : plain(rehearsal, (Call) action, inFull));
        Optional<Case> success = own.stream().filter(one -> !one.isError()).findFirst();
        if (success.isEmpty()) {
            gap.accept(
                    "no made-up call succeeds." + (action instanceof Recipe ? " Give it an `example` that does." : ""));
        } else {
            List<String> unused = action.arguments().stream()
                    .map(Argument::name)
                    .filter(name -> own.stream()
                            .noneMatch(one -> !one.isError() && one.arguments().has(name)))
                    .toList();
            if (!unused.isEmpty()) {
                gap.accept("no value was found that it accepts for " + Prose.some(unused, 5) + ".");
            }
        }
        if (inFull || success.isEmpty()) {
            JsonNode arguments = success.map(Case::arguments).orElse(Json.object());
            action.required().stream()
                    .limit(1)
                    .flatMap(name -> without(rehearsal, arguments, name))
                    .forEach(own::add);
        }
        for (int i = 0; i < own.size(); i++) {
            Case one = own.get(i);
            if (own.subList(0, i).stream()
                    .noneMatch(earlier -> earlier.arguments().equals(one.arguments())
                            && earlier.requests().equals(one.requests()))) {
                cases.add(one);
            }
        }
    }

    private List<Case> plain(Rehearsal rehearsal, Call call, boolean inFull) {
        CallCases maker = new CallCases(rehearsal, call);
        List<Case> own = new ArrayList<>(maker.withEveryArgument());
        if (own.isEmpty() || own.get(0).isError()) {
            return own;
        }
        if (inFull
                || call.arguments().stream()
                        .anyMatch(argument -> !argument.fallback().isMissingNode())) {
            maker.withLeast().ifPresent(own::add);
        }
        if (inFull) {
            maker.failure(own.get(0)).forEach(own::add);
        }
        StrictCases strict =
                new StrictCases(rehearsal, call, maker.example(own.get(0).arguments()));
        openRules.removeIf(rule ->
                own.addAll(rule.apply(strict).limit(1).map(Case::asStrict).toList()));
        return own;
    }

    private static Stream<Case> without(Rehearsal rehearsal, JsonNode arguments, String name) {
        Example whole = new Example(arguments, Map.of(), Map.of(), Map.of());
        return rehearsal
                .run("without `" + name + "`", Variations.withArgument(whole, name, Json.NODES.missingNode()))
                .ifEnded(End.REFUSAL)
                .map(one -> one.mentioning(name));
    }

    /** A case must never make a server reach anything but the stand-in. */
    private static Optional<String> obstacle(Action action) {
        if (action.calls().stream().anyMatch(call -> !call.operation().isHttp())) {
            return Optional.of("it runs code, for which nothing can stand in.");
        }
        if (action.calls().stream()
                .anyMatch(call -> call.operation().servers().stream().anyMatch(Server::isComplete))) {
            return Optional.of("it has a host of its own, for which nothing can stand in.");
        }
        return ExpressionCheck.faults(action).stream().findFirst().map(fault -> "its design has a fault. " + fault);
    }

    /** Every variable that can hold a credential gets a value or is unset, so that none of the user's is used. */
    private static Map<String, String> madeUpCredentials(Toolset design) {
        Credentials credentials = design.credentials();
        Map<String, String> environment = new TreeMap<>(Map.of(credentials.fallback(), ""));
        Consumer<String> makeUp = variable -> environment.put(variable, "made-up-" + variable.toLowerCase(Locale.ROOT));
        credentials.variables().forEach((scheme, variables) -> {
            variables.forEach(
                    scheme.kind() == AuthScheme.Kind.CERTIFICATE ? variable -> environment.put(variable, "") : makeUp);
            credentials.client(scheme).stream()
                    .flatMap(client -> Stream.of(client.id(), client.secret(), client.tokenUrl()))
                    .forEach(variable -> environment.put(variable, ""));
        });
        design.calls().stream()
                .flatMap(call -> call.bindings().stream())
                .flatMap(binding ->
                        binding instanceof Binding.Secret secret ? Stream.of(secret.variable()) : Stream.empty())
                .forEach(makeUp);
        return environment;
    }

    private String basePath() {
        return design.api().servers().stream()
                .findFirst()
                .map(server -> server.url().replaceFirst("^(\\w+:)?//[^/]*", "").replaceFirst("/+$", ""))
                .filter(path -> path.matches("(/[\\w-][\\w.-]*)+"))
                .orElse("");
    }
}
