package topo.code.servers.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import topo.code.servers.value.Declarations.Declaration;
import topo.code.servers.value.Value.Call;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Follows what is done to a variable after its declaration. A change that may not happen leaves the value open. */
final class Changes {
    private static final Set<String> ADDERS = Set.of("push", "append", "add", "extend", "addAll");
    private static final Set<String> SPOILERS = Set.of("putAll", "pop", "remove", "splice", "setdefault");
    private static final String[] ASSIGNMENTS = {
        "assignment", "assignment_expression", "assignment_statement", "augmented_assignment"
    };

    /** A statement, what it changes ({@code a.b["c"]}), and the variable at the start of that. */
    private record Change(Node statement, Node target, Node variable) {}

    private final Evaluator evaluator;
    private final Lookup lookup;
    private final Map<SourceFile, Map<Declaration, List<Change>>> files = new HashMap<>();

    Changes(Evaluator evaluator, Lookup lookup) {
        this.evaluator = evaluator;
        this.lookup = lookup;
    }

    Value apply(Declaration variable, Value first, Node use, Scope scope) {
        Node home = Functions.around(variable.name());
        boolean inOrder =
                variable.reach().contains(use) && Functions.around(use).equals(home);
        Value value = first;
        List<Change> all =
                files.computeIfAbsent(variable.name().file(), this::index).getOrDefault(variable, List.of());
        boolean isChanging = all.stream().anyMatch(change -> change.statement().contains(use));
        for (Change change : all) {
            Node statement = change.statement();
            boolean earlier = inOrder ? statement.end() <= use.start() : !statement.contains(use);
            // A map that was put into a schema is still the same map when more is put into it.
            boolean inPlace = !statement.is(ASSIGNMENTS) || !change.target().equals(change.variable());
            if (earlier || (inPlace && !isChanging)) {
                Value before = value;
                boolean certain = earlier && isCertain(statement, variable);
                value = evaluator.guarded(statement, () -> changed(before, change, certain, scope));
            }
        }
        return value;
    }

    private Map<Declaration, List<Change>> index(SourceFile file) {
        Map<Declaration, List<Change>> index = new HashMap<>();
        for (Node node : file.root().descendants()) {
            for (Node target : targets(node)) {
                Node variable = target;
                while (Functions.owner(variable).exists()) {
                    variable = Functions.owner(variable);
                }
                Change change = new Change(node, target, variable);
                lookup.declaration(variable.is("identifier") ? variable.text() : "", variable)
                        .filter(found -> !found.owner().equals(node))
                        .ifPresent(found -> index.computeIfAbsent(found, key -> new ArrayList<>())
                                .add(change));
            }
        }
        return index;
    }

    private static List<Node> targets(Node node) {
        if (node.is(ASSIGNMENTS)) {
            Node left = node.field("left");
            return left.is("expression_list") ? left.children() : List.of(left);
        }
        if (!node.parent().is("expression_statement")
                || !node.field("arguments").exists()) {
            return List.of();
        }
        String name = Functions.calledName(node);
        if (ADDERS.contains(name) || SPOILERS.contains(name) || name.equals("put") || name.equals("update")) {
            return List.of(Functions.receiver(node));
        }
        // A helper may add to what it is given.
        return isMerge(node) ? List.of(node.field("arguments").child(0)) : Functions.arguments(node);
    }

    private static boolean isMerge(Node call) {
        return call.field("function").text().matches("maps\\.Copy|Object\\.assign");
    }

    private static boolean isCertain(Node statement, Declaration variable) {
        Node above = statement.parent();
        while (above.is("expression_statement", "statement_list", "block", "statement_block")
                && !above.equals(variable.reach())) {
            above = above.parent();
        }
        return above.equals(variable.reach());
    }

    private Value changed(Value value, Change change, boolean certain, Scope scope) {
        List<Value> path = new ArrayList<>();
        for (Node step = change.target(); !step.equals(change.variable()); step = Functions.owner(step)) {
            boolean indexed = step.is("subscript", "subscript_expression", "index_expression");
            path.add(0, indexed ? evaluator.of(step.child(1), scope) : Value.of(Functions.lastName(step)));
        }
        boolean isData = value instanceof Fields || value instanceof Items;
        return isData || change.statement().is(ASSIGNMENTS)
                ? at(value, path, old -> next(old, change, certain, scope), change.statement())
                : value;
    }

    private static Value at(Value value, List<Value> path, UnaryOperator<Value> change, Node place) {
        if (path.isEmpty()) {
            return change.apply(value);
        }
        String key = path.get(0).text();
        if (!(value instanceof Fields) || key.isEmpty()) {
            // A library's object stays what it is when a setting of it changes, but not when its schema does.
            boolean ofSchema = key.matches("(?i)properties|required|.*schema");
            return value instanceof Call && ofSchema ? new Unknown(value.at()) : opened(value, place);
        }
        Map<String, Value> fields = new LinkedHashMap<>(value.fields());
        Value changed = at(fields.getOrDefault(key, Value.ABSENT), path.subList(1, path.size()), change, place);
        boolean doubtful = changed instanceof Unknown && !fields.containsKey(key);
        if (!doubtful) {
            fields.put(key, changed);
        }
        return new Fields(fields, value.open() || doubtful, doubtful ? place : value.at());
    }

    private Value next(Value old, Change change, boolean certain, Scope scope) {
        Node statement = change.statement();
        if (!statement.is(ASSIGNMENTS)) {
            return afterCall(old, change, certain, scope);
        }
        Node right = statement.field("right");
        right = right.is("expression_list") && !right.child(1).exists() ? right.child(0) : right;
        List<Node> arguments = Functions.arguments(right);
        if (right.field("function").textIs("append")
                && right.field("arguments").child(0).textIs(change.target().text())) {
            return joined(old, evaluator.list(arguments.subList(1, arguments.size()), scope), certain);
        }
        if (statement.field("operator").textIs("+=")) {
            return old instanceof Items ? joined(old, evaluator.of(right, scope), certain) : new Unknown(statement);
        }
        boolean alone = !change.target().parent().is("expression_list")
                || !statement.field("left").child(1).exists();
        return certain && alone ? evaluator.of(right, scope) : new Unknown(statement);
    }

    private Value afterCall(Value old, Change change, boolean certain, Scope scope) {
        String name = Functions.calledName(change.statement());
        List<Node> arguments = Functions.arguments(change.statement());
        if (old instanceof Items && ADDERS.contains(name)) {
            Value added = evaluator.list(arguments, scope);
            return joined(old, name.equals("extend") || name.equals("addAll") ? added.item(0) : added, certain);
        }
        if (old instanceof Fields && name.equals("put") && certain) {
            Value pair = evaluator.list(arguments, scope);
            return at(old, List.of(pair.item(0)), before -> pair.item(1), change.statement());
        }
        if (isMerge(change.statement()) || name.equals("update")) {
            Value more = evaluator.of(change.statement().field("arguments").child(-1), scope);
            boolean known = certain && arguments.size() <= 2 && (more instanceof Fields || !more.exists());
            Map<String, Value> fields = new LinkedHashMap<>(old.fields());
            fields.putAll(known ? more.fields() : Map.of());
            return old instanceof Fields
                    ? new Fields(fields, old.open() || more.open() || !known, change.statement())
                    : old;
        }
        return arguments.contains(change.target())
                ? afterHelper(old, change, certain, scope)
                : opened(old, change.statement());
    }

    private Value afterHelper(Value old, Change change, boolean certain, Scope scope) {
        List<Node> arguments = Functions.arguments(change.statement());
        int position = arguments.indexOf(change.target());
        if (!(evaluator.callee(change.statement(), scope) instanceof Code helper)
                || Functions.parameters(helper.at()).size() <= position) {
            return old;
        }
        List<Value> given = arguments.stream()
                .map(one -> one.equals(change.target()) ? old : evaluator.of(one, scope))
                .toList();
        Node parameter = Functions.parameters(helper.at()).get(position).pattern();
        Value after = lookup.declaration(parameter.text(), parameter)
                .map(found -> apply(found, old, Node.NONE, evaluator.bind(helper, new Items(given, false))))
                .orElse(old);
        if (after instanceof Items && !certain) {
            return opened(after, change.statement());
        }
        return certain || after.equals(old) ? after : new Unknown(change.statement());
    }

    static Value joined(Value list, Value more, boolean certain) {
        List<Value> items = new ArrayList<>();
        boolean open = !certain;
        for (Value part : List.of(list, more)) {
            boolean known = part instanceof Items || !part.exists();
            items.addAll(known ? part.items() : List.of(new Unknown(part.at())));
            open |= !known || part.open();
        }
        return items.size() > Evaluator.LONGEST ? new Unknown(Node.NONE) : new Items(items, open);
    }

    private static Value opened(Value value, Node place) {
        if (value instanceof Items) {
            return new Items(value.items(), true);
        }
        return value instanceof Fields ? new Fields(value.fields(), true, place) : value;
    }
}
