package topo.code.servers.value;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.code.servers.value.Declarations.Declaration;
import topo.code.servers.value.Value.Call;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Literal;
import topo.code.servers.value.Value.Namespace;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Gives the value of a name: a variable, an import, or a member of a module, a class or an object. */
final class Lookup {
    private final Project project;
    private final Evaluator evaluator;
    private final Imports imports;
    private final Changes changes;
    private final Map<SourceFile, Declarations> declarations = new HashMap<>();
    private final Map<Declaration, Value> constants = new HashMap<>();
    private final Map<String, Value> goMethods = new HashMap<>();

    Lookup(Project project, Evaluator evaluator) {
        this.project = project;
        this.evaluator = evaluator;
        imports = new Imports(project);
        changes = new Changes(evaluator, this);
    }

    Optional<Declaration> declaration(String name, Node use) {
        return in(use.file()).visible(name, use);
    }

    /** A name that the project does not declare is a library's. */
    Value name(String name, Node use, Scope scope) {
        return declaration(name, use)
                .map(found -> value(found, use, scope))
                .or(() -> elsewhere(name, use))
                .orElseGet(() -> Value.named(Value.ABSENT, name, use));
    }

    Value module(String specifier, Node at) {
        return imports.module(specifier, at);
    }

    Value member(Value owner, String name, Node at) {
        if (owner.fields().containsKey(name)) {
            return owner.fields().getOrDefault(name, Value.ABSENT);
        }
        if (owner instanceof Namespace module) {
            return module.files().stream()
                    .flatMap(file -> exported(file, name, new HashSet<>()).stream())
                    .findFirst()
                    .orElse(new Unknown(at));
        }
        if (owner instanceof Code code) {
            Value found = new Instances(evaluator, this).member(code, name, new Items(List.of(), true));
            return found.exists() ? found : Value.named(owner, name, at);
        }
        if (owner instanceof Literal && name.equals("value")) {
            return owner;
        }
        if (owner instanceof Call) {
            return Value.named(owner, name, at);
        }
        return !owner.exists() || (owner instanceof Fields && !owner.open()) ? Value.ABSENT : new Unknown(at);
    }

    /** The Go method of a name, if the project has just one: the types of variables are not known. */
    Optional<Value> goMethod(String name) {
        if (goMethods.isEmpty()) {
            project.files(Language.GO).stream()
                    .flatMap(file -> file.root().children("method_declaration").stream())
                    .forEach(one -> goMethods.merge(
                            one.field("name").text(), new Code(one, Scope.EMPTY), (a, b) -> new Unknown(Node.NONE)));
        }
        return Optional.ofNullable(goMethods.get(name));
    }

    /** A CommonJS module is what it assigns to {@code module.exports}. */
    Value required(String specifier, Node at) {
        Value module = module(specifier, at);
        Node root = module instanceof Namespace own ? own.files().get(0).root() : Node.NONE;
        return root.children("expression_statement").stream()
                .map(line -> line.child(0))
                .filter(line -> line.field("left").textIs("module.exports"))
                .map(line -> evaluator.of(line.field("right"), Scope.EMPTY))
                .findFirst()
                .orElse(module);
    }

    /** The variable's value where it is used; with no use given, after every change to it. */
    Value value(Declaration found, Node use, Scope scope) {
        boolean constant = found.reach().equals(found.name().file().root());
        Value first = constant ? constants.get(found) : null;
        if (first == null) {
            Scope seen = constant ? Scope.EMPTY : scope;
            first = evaluator.guarded(found.name(), () -> part(found.name(), found.pattern(), whole(found, seen)));
            if (constant && !(first instanceof Unknown)) {
                constants.put(found, first);
            }
        }
        return changes.apply(found, first, use, scope);
    }

    private Value whole(Declaration found, Scope scope) {
        Node owner = found.owner();
        if (owner.equals(found.pattern())) {
            return scope.values().getOrDefault(owner, new Unknown(owner));
        }
        return switch (owner.type()) {
            case "variable_declarator", "public_field_definition", "field_definition" ->
                evaluator.of(owner.field("value"), scope).or(new Unknown(owner));
            case "assignment", "short_var_declaration" -> evaluator.of(owner.field("right"), scope);
            case "const_spec", "var_spec" ->
                evaluator.of(owner.field("value").child(owner.fields("name").indexOf(found.name())), scope);
            case "enum_constant" -> Value.of(found.name().text());
            case "import_specifier" -> member(source(owner), owner.child(0).text(), owner);
            case "import_clause" ->
                source(owner) instanceof Namespace own ? member(own, "default", owner) : source(owner);
            case "namespace_import" -> source(owner);
            case "aliased_import", "dotted_name" -> pythonImport(owner);
            case "enum_declaration" ->
                owner.file().language() == Language.JAVA ? new Code(owner, scope) : enumeration(owner);
            default -> new Code(owner, scope);
        };
    }

    /** The piece of a whole that falls to one node of a pattern. */
    private Value part(Node node, Node pattern, Value whole) {
        if (node.equals(pattern)) {
            return whole;
        }
        Node parent = node.parent();
        Value outer = part(parent, pattern, whole);
        if (parent.is("object_pattern")) {
            String key = (node.child(0).exists() ? node.child(0) : node).text();
            return node.is("rest_pattern") ? new Unknown(node) : member(outer, key, node);
        }
        boolean several = parent.is("expression_list") && parent.child(1).exists();
        if (several || parent.is("array_pattern", "pattern_list", "tuple_pattern")) {
            return outer instanceof Items ? outer.item(parent.children().indexOf(node)) : new Unknown(node);
        }
        return outer.exists() ? outer : evaluator.of(parent.field("right"), Scope.EMPTY);
    }

    private Value source(Node part) {
        Node statement = part.ancestor("import_statement", "export_statement");
        return module(Literals.unquoted(statement.field("source")), part);
    }

    private Value pythonImport(Node imported) {
        String name = imported.child(0).text();
        String from = imported.parent().field("module_name").text();
        if (from.isEmpty()) {
            return module(name, imported);
        }
        Value submodule = module(from + (from.endsWith(".") ? "" : ".") + name, imported);
        Value member = member(module(from, imported), name, imported);
        return submodule instanceof Namespace && !(member instanceof Code) ? submodule : member;
    }

    private Value enumeration(Node declaration) {
        Map<String, Value> members = new LinkedHashMap<>();
        for (Node one : declaration.field("body").children()) {
            Value value = evaluator.of(one.field("value"), Scope.EMPTY).or(new Unknown(one));
            members.put((one.is("enum_assignment") ? one.field("name") : one).text(), value);
        }
        return new Fields(members, false);
    }

    Optional<Value> ofClass(Code code, String name) {
        return in(code.at().file())
                .in(code.at(), name)
                .map(found -> value(found, Node.NONE, code.scope()).or(new Unknown(found.name())));
    }

    private Optional<Value> elsewhere(String name, Node use) {
        SourceFile file = use.file();
        return switch (file.language()) {
            case GO ->
                project.filesIn(file.folder()).stream()
                        .flatMap(sibling -> top(sibling, name).stream())
                        .findFirst()
                        .or(() -> imports.goPackage(name, use));
            case JAVA -> javaName(name, use);
            case PYTHON -> passedOn(file, name, new HashSet<>());
            default -> Optional.empty();
        };
    }

    /** A class in a file of its own, or what is imported from inside one. */
    private Optional<Value> javaName(String name, Node use) {
        for (Node line : use.file().root().children("import_declaration")) {
            boolean all = line.child("asterisk").exists();
            if (all || Functions.lastName(line.child(0)).equals(name)) {
                String outer =
                        Functions.lastName(all ? line.child(0) : line.child(0).field("scope"));
                Optional<Value> found =
                        module(outer, use) instanceof Namespace own && member(own, outer, use) instanceof Code type
                                ? ofClass(type, name)
                                : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return module(name, use) instanceof Namespace own ? top(own.files().get(0), name) : Optional.empty();
    }

    private Optional<Value> top(SourceFile file, String name) {
        return in(file).in(file.root(), name).map(found -> value(found, Node.NONE, Scope.EMPTY));
    }

    private Optional<Value> exported(SourceFile file, String name, Set<SourceFile> seen) {
        return top(file, name).or(() -> passedOn(file, name, seen));
    }

    /** What a file exports under another name, or takes whole from another file. */
    private Optional<Value> passedOn(SourceFile file, String name, Set<SourceFile> seen) {
        List<Node> lines = file.root().children("export_statement", "import_from_statement");
        for (Node line : seen.add(file) ? lines : List.<Node>of()) {
            if (name.equals("default") && line.child("default").exists()) {
                return Optional.of(evaluator.of(line.child(-1), Scope.EMPTY));
            }
            for (Node one : line.child("export_clause").children()) {
                if (one.child(-1).textIs(name)) {
                    return Optional.of(evaluator.guarded(
                            one,
                            () -> line.field("source").exists()
                                    ? member(source(one), one.child(0).text(), one)
                                    : name(one.child(0).text(), one, Scope.EMPTY)));
                }
            }
            String from = line.field("module_name").text() + Literals.unquoted(line.field("source"));
            if (line.child("*", "wildcard_import").exists() && module(from, line) instanceof Namespace other) {
                Optional<Value> found = exported(other.files().get(0), name, seen);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private Declarations in(SourceFile file) {
        return declarations.computeIfAbsent(file, Declarations::new);
    }
}
