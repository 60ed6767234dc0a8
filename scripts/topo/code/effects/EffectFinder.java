package topo.code.effects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.effects.FunctionIndex.Declaration;
import topo.code.model.DataAccess;
import topo.code.model.EffectRule;
import topo.code.model.Route;
import topo.code.model.SideEffect;
import topo.code.model.SideEffect.Access;
import topo.code.model.SideEffect.Kind;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;

/** The effects of a piece of code and of the project's functions that it calls: one of each kind and access. */
public final class EffectFinder {
    /** Enough for a controller, a service, a repository and a helper. */
    private static final int CALLS_DEEP = 4;

    private static final int EVIDENCE = 60;
    private static final Pattern RUNS_ANY_SQL = Pattern.compile("(?i).*(?:exec|query|raw|prepare|fetch|statement).*");
    private static final Pattern OPENS = Pattern.compile("(?i).*open(?:sync|file)?|file");
    private static final Pattern WRITE_MODE =
            Pattern.compile("[(,=]\\s*[\"'](?:[wax][bt+x]*|r[bt]?\\+b?)[\"']|O_(?:WRONLY|RDWR|CREAT|APPEND)");
    /** How a record of any ORM is stored or deleted: by a method of its own, with at most named options. */
    private static final Pattern ON_RECORD =
            Pattern.compile("(?s).*\\.(?:[dD]elete|save)\\(\\s*(?:\\w+=[^()]*)?\\)|await .*\\.destroy\\(\\)");

    private static final Comparator<SideEffect> SORT = Comparator.comparing(SideEffect::kind)
            .thenComparing(SideEffect::access)
            .thenComparing(SideEffect::removes);

    private record Rules(RuleTable calls, RuleTable uses) {}

    private record Body(List<SideEffect> effects, Set<Node> callees) {}

    private record Reach(Node code, int depth) {}

    private final Map<Language, Rules> rules = new EnumMap<>(Language.class);
    private final FunctionIndex declarations;
    private final Map<Node, Body> bodies = new HashMap<>();
    private final Map<Reach, List<SideEffect>> reached = new HashMap<>();

    public EffectFinder(Project project) {
        project.files()
                .forEach(file -> rules.computeIfAbsent(file.language(), language -> {
                    List<EffectRule> table = EffectRule.of(language);
                    return new Rules(new RuleTable(table, true), new RuleTable(table, false));
                }));
        declarations = new FunctionIndex(project);
    }

    /** What a request with an HTTP method reaches; {@link Route#ANY} for all of the code. */
    public List<SideEffect> of(Node code, String method) {
        Set<Node> skipped = MethodBranches.skipped(code, method);
        return code.exists() ? within(skipped.isEmpty() ? body(code) : read(code, skipped), CALLS_DEEP) : List.of();
    }

    /** The project's named functions that use a database themselves. */
    public List<DataAccess> queries() {
        return declarations.all().stream()
                .flatMap(function -> queries(function.title(), function.code()).stream())
                .toList();
    }

    /** How one piece of code uses a database itself. */
    public List<DataAccess> queries(String name, Node code) {
        return body(code).effects().stream()
                .filter(effect -> effect.kind() == Kind.DATABASE)
                .map(effect -> new DataAccess(name, effect.access().label(), effect.evidence(), effect.place()))
                .toList();
    }

    private List<SideEffect> within(Body body, int depth) {
        List<SideEffect> all = new ArrayList<>(body.effects());
        for (Node callee : depth > 0 ? body.callees() : Set.<Node>of()) {
            Reach reach = new Reach(callee, depth - 1);
            if (!reached.containsKey(reach)) {
                reached.put(reach, within(body(callee), depth - 1));
            }
            all.addAll(reached.get(reach));
        }
        return firstOfEach(all);
    }

    private Body body(Node code) {
        return bodies.computeIfAbsent(code, key -> read(key, Set.of()));
    }

    private Body read(Node code, Set<Node> skipped) {
        Rules table = rules.get(code.file().language());
        if (table == null) {
            return new Body(List.of(), Set.of());
        }
        List<SideEffect> effects = new ArrayList<>();
        List<SideEffect> statements = new ArrayList<>();
        Set<String> called = new LinkedHashSet<>();
        Set<Node> callees = new LinkedHashSet<>();
        for (Node node : code.descendantsOutside(inner -> inner.is("decorator") || skipped.contains(inner))) {
            if (DottedName.isCall(node)) {
                String name = DottedName.of(node);
                Optional<EffectRule> rule = table.calls().match(name);
                rule.or(() -> onRecord(name, node)).ifPresent(found -> effects.add(effect(found, name, node)));
                if (called.add(name) && rule.isEmpty()) {
                    declarations.targets(name, code.file()).stream()
                            .map(Declaration::code)
                            .forEach(callees::add);
                }
            } else if (DottedName.isUse(node)) {
                String name = DottedName.of(node);
                table.uses().match(name).ifPresent(found -> effects.add(effect(found, name, node)));
            } else {
                Sql.in(node).ifPresent(statements::add);
            }
        }
        return new Body(firstOfEach(settled(effects, statements, called)), callees);
    }

    /** A call such as {@code execute} reads or writes as the SQL beside it does, written out or built. */
    private static List<SideEffect> settled(List<SideEffect> effects, List<SideEffect> statements, Set<String> called) {
        boolean onlySelects = called.contains("select")
                && called.stream().map(DottedName::last).noneMatch(Set.of("insert", "update", "delete")::contains);
        List<SideEffect> all = new ArrayList<>(statements);
        for (SideEffect effect : effects) {
            boolean runsSql = effect.kind() == Kind.DATABASE
                    && RUNS_ANY_SQL.matcher(DottedName.last(effect.evidence())).matches();
            if (!runsSql || (statements.isEmpty() && !onlySelects)) {
                all.add(effect);
            } else if (onlySelects) {
                all.add(new SideEffect(Kind.DATABASE, Access.READ, effect.evidence(), effect.place()));
            }
        }
        return all;
    }

    private static Optional<EffectRule> onRecord(String name, Node call) {
        return Optional.of(name)
                .filter(one -> one.endsWith("elete") || one.endsWith(".save") || one.endsWith(".destroy"))
                .filter(one -> ON_RECORD
                        .matcher((one.endsWith("y") ? call.parent() : call).text())
                        .matches())
                .map(one -> new EffectRule(
                        Names.words(one).contains("file") ? Kind.FILES : Kind.DATABASE,
                        Access.WRITE,
                        true,
                        List.of(one)));
    }

    private static SideEffect effect(EffectRule rule, String name, Node code) {
        boolean opensToWrite = rule.kind() == Kind.FILES
                && OPENS.matcher(name).matches()
                && WRITE_MODE.matcher(code.text()).find();
        String evidence = name.replaceFirst("^(?:this|self|_)\\.", "");
        String shown =
                evidence.length() <= EVIDENCE ? evidence : "…" + evidence.substring(evidence.length() - EVIDENCE);
        return new SideEffect(
                rule.kind(), opensToWrite ? Access.WRITE : rule.access(), Prose.oneLine(shown), code.place());
    }

    private static List<SideEffect> firstOfEach(List<SideEffect> effects) {
        Set<SideEffect> first = new TreeSet<>(SORT);
        // A commit says less than the write that it ends.
        effects.stream().sorted(Comparator.comparing(SideEffect::onlyCommits)).forEach(first::add);
        return List.copyOf(first);
    }
}
