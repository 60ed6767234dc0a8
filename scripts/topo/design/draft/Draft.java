package topo.design.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import topo.api.Body;
import topo.api.Effect;
import topo.api.Parameter;
import topo.api.Risk;
import topo.api.survey.Profile;
import topo.api.survey.Search;
import topo.api.survey.Survey;
import topo.api.survey.Verbs;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.state.Capability;
import topo.state.Category;
import topo.state.DraftMark;
import topo.state.Ids;
import topo.state.State;
import topo.state.Status;
import topo.state.ToolSettings;
import topo.tools.Compiler;
import topo.tools.References;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.schema.ValueRules;

/** Drafts categories for all of a state's capabilities. */
public final class Draft {
    private static final int TASK_WORDS = 5;
    private static final int SHORTEST_NAME = 24;

    private final Set<String> taken = new HashSet<>();
    private final List<Category> categories = new ArrayList<>();
    private final List<String> unserved = new ArrayList<>();
    private final int longestName;

    /** Writes the categories into the state, and marks it as a draft. */
    public Draft(State state, Survey survey, List<String> tasks) {
        longestName = Math.max(
                SHORTEST_NAME,
                Tool.LONGEST_NAME - Toolset.clientPrefix(state.serverName()).length());
        List<Member> members = members(state, survey);
        Set<String> claimed = new HashSet<>();
        TaskGroups.of(tasks, members).forEach((task, groups) -> {
            if (groups.isEmpty()) {
                unserved.add(task);
            }
            // A task that opens with an order such as merge is carried out by its writes, whatever matches best.
            boolean changes = Names.words(task).stream().limit(1).anyMatch(Verbs::changes);
            Risk main = groups.stream()
                    .map(group -> group.get(0).risk())
                    .filter(risk -> !changes || risk == Risk.WRITE)
                    .findFirst()
                    .orElse(Risk.READ);
            for (List<Member> group : groups) {
                addForTask(task, group, group.get(0).risk() == main);
                group.forEach(member -> claimed.add(member.id()));
            }
        });
        addForResources(members.stream()
                .filter(member -> !claimed.contains(member.id()))
                .toList());
        state.setCategories(categories);
        if (!tasks.isEmpty()) {
            state.setTasks(tasks);
        }
        state.moveTo(Status.HYPOTHESIZING);
        DraftMark.put(state);
    }

    /** The tasks whose words match no capability. */
    public List<String> unserved() {
        return unserved;
    }

    public String report() {
        int capabilities = categories.stream()
                .mapToInt(category -> category.capabilities().size())
                .sum();
        long forTasks = categories.stream()
                .filter(category -> !category.tasks().isEmpty())
                .count();
        return "Drafted " + Prose.count(categories.size(), "tool") + " for " + Prose.count(capabilities, "capability")
                + ". "
                + (forTasks == 0
                        ? "They follow the API's resources, so this is no intent design yet: give --task, or run"
                                + " /mcp-topo."
                        : forTasks
                                + " of them formed around the tasks, by their words alone; the others follow"
                                + " resources.");
    }

    public String listing() {
        return categories.stream()
                .map(category -> category.name() + ": " + String.join(", ", Ids.ranges(category.capabilities())))
                .collect(Collectors.joining("\n"));
    }

    private static List<Member> members(State state, Survey survey) {
        References references = new References(survey);
        List<Member> members = new ArrayList<>();
        for (Capability capability : state.capabilities()) {
            Profile profile = references.find(capability.sourceRef()).orElseThrow();
            Set<String> arguments = profile.operation().parameters().stream()
                    .map(Parameter::name)
                    .collect(Collectors.toCollection(HashSet::new));
            Body body = profile.operation().body();
            Set<String> fields = body == null
                    ? Set.of()
                    : survey.api().schemas().shape(body.schema()).properties().keySet();
            arguments.addAll(fields.size() > ValueRules.MOST_LISTED ? Set.of("body") : fields);
            Effect effect = Effect.named(capability.effect()).orElseGet(profile::effect);
            members.add(new Member(capability.id(), profile, Risk.of(effect, profile.operation()), arguments));
        }
        return members;
    }

    private void addForTask(String task, List<Member> group, boolean main) {
        Risk risk = group.get(0).risk();
        String stem = String.join(
                " ", Search.keywords(task).stream().limit(TASK_WORDS).toList());
        String part = risk == Risk.READ ? "lookup" : risk == Risk.WRITE ? "changes" : "removal";
        String fitted = Names.shorten(Names.snake(stem), longestName - part.length() - 1);
        List<String> names =
                main && risk != Risk.DESTRUCTIVE ? List.of(fitted, fitted + " " + part) : List.of(fitted + " " + part);
        add(
                names,
                Prose.stopped("For the task: " + Prose.oneLine(task)) + " " + new Subjects(group).description(),
                group,
                List.of(task),
                "These calls match the words of the task best, and carry the same risk (" + risk.label() + ").");
    }

    private void addForResources(List<Member> members) {
        Map<String, Integer> domainOrder = new HashMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        for (Member member : members) {
            domainOrder.putIfAbsent(member.domain(), domainOrder.size());
            sizes.merge(member.risk() + member.domain(), 1, Integer::sum);
        }
        List<List<Member>> groups = new ArrayList<>();
        for (Risk risk : Risk.values()) {
            groups.addAll(Grouping.of(
                    members.stream().filter(member -> member.risk() == risk).toList()));
        }
        groups.sort(Comparator.comparingInt(
                group -> domainOrder.getOrDefault(group.get(0).domain(), 0)));
        for (List<Member> group : groups) {
            Risk risk = group.get(0).risk();
            String verb = risk == Risk.READ ? "inspect " : risk == Risk.WRITE ? "manage " : "remove ";
            boolean wholeDomain =
                    group.size() == sizes.getOrDefault(risk + group.get(0).domain(), 0);
            List<String> names = new Subjects(group)
                    .phrases(wholeDomain).stream().map(phrase -> verb + phrase).toList();
            boolean oneDomain = group.stream().map(Member::domain).distinct().count() == 1;
            String why = oneDomain
                    ? "These calls act on neighbouring resources of one domain"
                    : "Each of these domains has too few such calls for a tool of its own";
            add(
                    names,
                    new Subjects(group).description(),
                    group,
                    List.of(),
                    why + ", and they carry the same risk (" + risk.label() + ").");
        }
    }

    /** Takes the first name that fits and is free; else numbers the first that fits. */
    private void add(
            List<String> wishes, String description, List<Member> group, List<String> tasks, String rationale) {
        List<String> names = wishes.stream().map(Compiler::toolName).toList();
        List<String> fitting =
                names.stream().filter(name -> name.length() <= longestName).toList();
        String name = fitting.stream()
                .filter(wish -> !taken.contains(wish))
                .findFirst()
                .orElseGet(() ->
                        Names.distinct((fitting.isEmpty() ? names : fitting).get(0), longestName, taken::contains));
        taken.add(name);
        List<String> ids = group.stream().map(Member::id).sorted(Ids.ORDER).toList();
        categories.add(new Category(name, description, ids, tasks, rationale, List.of(), ToolSettings.NONE));
    }
}
