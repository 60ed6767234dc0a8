package topo.documents.review;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import topo.api.survey.CapabilityNotes;
import topo.base.cli.Finding;
import topo.base.template.View;
import topo.base.text.Prose;
import topo.design.rules.Review;
import topo.state.Capability;
import topo.state.Challenge;
import topo.state.Ids;
import topo.state.State;
import topo.tools.Call;
import topo.tools.ProseOnly;
import topo.tools.Tool;
import topo.tools.measure.Comparison;
import topo.tools.measure.Tokens;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;

/**
 * What the brief, the review and its page are filled with.
 *
 * @param tried the state, with the latest figures of its trial
 * @param text makes any text safe for the document
 * @param code likewise, for a name or a path
 */
record ReviewView(Review review, State tried, UnaryOperator<String> text, UnaryOperator<String> code) {
    private static final int MOST_REPEATS = 5;
    private static final int EXCLUDED_NAMED = 4;

    View view() {
        State state = review.design().state();
        List<View> feedback = state.feedback().stream()
                .map(entry -> new View()
                        .with("revision", text.apply(entry.revision()))
                        .with("feedback", text.apply(entry.said()))
                        .with("changes_made", text.apply(entry.changesMade())))
                .toList();
        List<String> used =
                state.placedCapabilities().stream().map(Capability::sourceRef).toList();
        List<String> questions = Stream.concat(
                        state.server().questions().stream(), review.design().api().questions(used).stream())
                .toList();
        View view = new View()
                .with("server", text.apply(state.serverName()))
                .with("source", code.apply(state.source()))
                .with("consumer", text.apply(state.consumer()))
                .with("problems", text.apply(state.problems()))
                .list("tasks", state.tasks().stream().map(text).toList())
                .list("findings", review.findings().stream().map(this::finding).toList())
                .list("exclusions", exclusions(state))
                .list("feedback", feedback)
                .list("questions", questions.stream().map(text).toList());
        List<String> notes = state.server().notes();
        view.list("server_notes", notes.stream().map(text).toList())
                .list(
                        "unrun_server_notes",
                        ProseOnly.among(notes).stream().map(text).toList());
        TrialView.of(tried, text).forEach(view::with);
        return withChallenge(withComparison(view, review.comparison()), state.challenge());
    }

    private View withComparison(View view, Comparison comparison) {
        int widest = comparison.rows().stream()
                .mapToInt(row -> Math.max(row.tokens(), row.replacedTokens()))
                .max()
                .orElse(1);
        int largest = Math.max(1, Math.max(comparison.tokens(), comparison.endpointTokens()));
        int endpoints = comparison.endpointTools().size();
        List<View> tools = new ArrayList<>();
        comparison.rows().forEach(row -> tools.add(tool(row, widest).with("number", tools.size() + 1)));
        List<View> repeats = comparison.repeated().stream()
                .filter(repeat -> repeat.designed() < repeat.perEndpoint())
                .limit(MOST_REPEATS)
                .map(this::repeat)
                .toList();
        return view.list("tools", tools)
                .with("tool_count", Prose.count(tools.size(), "tool"))
                .with("endpoint_tools", Prose.count(endpoints, "tool"))
                .with("capability_count", Prose.count(endpoints, "capability"))
                .with("tokens", Prose.number(comparison.tokens()))
                .with("endpoint_tokens", Prose.number(comparison.endpointTokens()))
                .with("bar", comparison.tokens() * 100L / largest)
                .with("endpoint_bar", comparison.endpointTokens() * 100L / largest)
                .with("saving", comparison.change())
                .with("saves_little", comparison.savesLittle())
                .with("too_many", endpoints > Comparison.CHOICE_WORSENS)
                .with("tokenizer", Tokens.TOKENIZER)
                .list("repeats", repeats);
    }

    private View withChallenge(View view, Challenge challenge) {
        return view.list(
                        "verdicts",
                        challenge.assessments().stream().map(this::verdict).toList())
                .list(
                        "standalone",
                        challenge.standalone().stream().map(this::standalone).toList())
                .with(
                        "has_merit",
                        !challenge.standalone().isEmpty()
                                || challenge.assessments().stream()
                                        .anyMatch(one -> one.verdict().equals("SPLIT")))
                .with("strongest_case", text.apply(challenge.strongestCase()))
                .with("synthesis", text.apply(challenge.synthesis()));
    }

    private View tool(Comparison.Row row, int widest) {
        Tool tool = row.tool();
        return new View()
                .with("name", tool.name())
                .with("category", code.apply(tool.category().name()))
                .with("title", text.apply(tool.title()))
                .with("description", text.apply(tool.description()))
                .with(
                        "purpose",
                        text.apply(
                                tool.category().description().isBlank()
                                        ? tool.description()
                                        : tool.category().description()))
                .with("risk", tool.risk().label())
                .with("size", Prose.count(tool.actions().size(), "action"))
                .with("serves", text.apply(String.join("; ", tool.category().tasks())))
                .with("rationale", text.apply(tool.category().rationale()))
                .with("mixed_risk", text.apply(tool.settings().mixedRiskReason()))
                .list(
                        "judgment_calls",
                        tool.category().judgmentCalls().stream().map(text).toList())
                .list(
                        "actions",
                        tool.plainActions().stream()
                                .map(action -> action(tool, action))
                                .toList())
                .with(
                        "does",
                        text.apply(String.join(
                                "; ",
                                tool.plainActions().stream()
                                        .map(action -> Prose.unstopped(action.summary()))
                                        .toList())))
                .list(
                        "recipes",
                        tool.recipes().stream()
                                .map(recipe -> RecipeView.of(recipe, text, code))
                                .toList())
                .list("notes", tool.settings().notes().stream().map(text).toList())
                .list(
                        "unrun",
                        ProseOnly.among(tool.settings().notes()).stream()
                                .map(text)
                                .toList())
                .with("replaced", Prose.count(row.replaces().size(), "tool"))
                .with("replaces", String.join(", ", row.replaces()))
                .with("own_tokens", Prose.number(row.tokens()))
                .with("replaced_tokens", Prose.number(row.replacedTokens()))
                .with("own_bar", row.tokens() * 100L / widest)
                .with("replaced_bar", row.replacedTokens() * 100L / widest);
    }

    private View action(Tool tool, Call action) {
        List<String> withheld = action.bindings().stream()
                .filter(Binding.Constant.class::isInstance)
                .map(binding -> binding.input().label())
                .toList();
        List<String> arguments = action.arguments().stream()
                .map((Argument argument) -> argument.name() + (argument.isRequired() ? "" : "?"))
                .toList();
        return new View()
                .with("id", text.apply(action.capability().id()))
                .with("action", action.name())
                .with("summary", text.apply(action.summary()))
                .with("entity", text.apply(action.capability().entity()))
                .with("effect", action.effect().label())
                .with("ref", code.apply(action.operation().ref()))
                .with("arguments", text.apply(String.join(", ", arguments)))
                .with(
                        "flags",
                        text.apply(CapabilityNotes.flags(action.capability().notes())))
                .with("withheld", text.apply(String.join(", ", withheld)))
                .with(
                        "returns",
                        text.apply(
                                !action.settings().responseFields().isEmpty()
                                                || !tool.settings()
                                                        .shared()
                                                        .responseFields()
                                                        .isEmpty()
                                        ? String.join(", ", action.responseFields())
                                        : ""));
    }

    private View verdict(Challenge.Assessment assessment) {
        return new View()
                .with("category", text.apply(assessment.category()))
                .with("verdict", text.apply(assessment.verdict()))
                .with("reasoning", text.apply(assessment.reasoning()))
                .with("proposed_split", text.apply(assessment.proposedSplit()))
                .with("specific_risk", text.apply(assessment.specificRisk()))
                .with("kind", assessment.verdict().toLowerCase(Locale.ROOT))
                .with("answer", answer(assessment.category()));
    }

    private View standalone(Challenge.Standalone candidate) {
        String phrase = review.design()
                .state()
                .phrasesOf(List.of(candidate.capabilityId()))
                .get(0);
        return new View()
                .with("reasoning", text.apply(candidate.reasoning()))
                .with("capability", text.apply(phrase))
                .with("answer", answer(candidate.capabilityId()));
    }

    private String answer(String key) {
        return text.apply(review.design().state().challenge().answer(key));
    }

    private View repeat(Comparison.Repeat repeat) {
        return new View()
                .with("argument", code.apply(repeat.argument()))
                .with("before", repeat.perEndpoint())
                .with("after", repeat.designed());
    }

    private View finding(Finding finding) {
        return texts(finding.toJson(), "severity", "rule", "subject", "message");
    }

    private List<View> exclusions(State state) {

        List<View> views = new ArrayList<>();
        state.exclusionsByReason().forEach((reason, ids) -> {
            views.add(new View()
                    .with("reason", text.apply(Prose.stopped(reason)))
                    .with("ids", text.apply(String.join(", ", Ids.ranges(ids))))
                    .with("which", text.apply(Prose.some(state.phrasesOf(ids), EXCLUDED_NAMED))));
        });
        return views;
    }

    private View texts(JsonNode holder, String... keys) {
        View view = new View();
        for (String key : keys) {
            view.with(key, text.apply(holder.path(key).asText("")));
        }
        return view;
    }
}
