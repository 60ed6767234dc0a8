package topo.code.python.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.base.Json;
import topo.code.python.eval.PyValue.Constant;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Imported;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.OnDisk;
import topo.code.python.eval.PyValue.Super;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;

/** The few functions of Python and its libraries through which names and paths commonly pass. */
final class PyBuiltins {
    /** Readers of the environment whose second argument is the default. */
    static final Pattern ENVIRONMENT = Pattern.compile(
            "os\\.getenv|os\\.environ\\.get|decouple\\.config|environs?\\.(Env|env).*|starlette\\.config\\.Config.*");

    private final PyProgram program;
    private final ModulePaths folders;
    private final Reflection reflection;

    PyBuiltins(PyProgram program, ModuleIndex index) {
        this.program = program;
        this.folders = new ModulePaths(index);
        this.reflection = new Reflection(program);
    }

    /** The result, or absent where the callee is none of these. */
    PyValue call(PyValue callee, PyArguments arguments, Node at, PyScope scope) {
        if (callee instanceof Member member) {
            return method(member, arguments, at);
        }
        if (!(callee instanceof External external)) {
            return new Unknown(at);
        }
        PyValue first = arguments.get(0);
        if (external.comesFrom(ENVIRONMENT) && !external.name().matches("Env|Config")) {
            PyValue fallback = arguments.get(1, "default");
            return fallback.equals(PyValue.ABSENT) ? PyValue.NONE : fallback;
        }
        boolean takesFolder = external.path().matches("os\\.(listdir|walk)|pathlib\\.Path(\\.cwd)?");
        if ((takesFolder ? folders.located(first, at) : first) instanceof OnDisk file
                && !external.path().startsWith("sys.")) {
            return folders.call(file, external.name(), arguments.withoutFirst());
        }
        if (external.name().equals("__init__")) {
            return method(new Member(first, "__init__"), arguments.withoutFirst(), at);
        }
        return function(external, arguments, at, scope);
    }

    private PyValue function(External external, PyArguments arguments, Node at, PyScope scope) {
        PyValue first = arguments.get(0);
        return switch (external.path()) {
            case "super" -> scope.context instanceof Super ? scope.context : new Unknown(at);
            case "str" -> PyStrings.join("", List.of(first), at);
            case "bool" -> first.truth().map(PyValue::of).orElse(new Unknown(at));
            case "typing.cast" -> arguments.get(1);
            case "list", "tuple", "set", "frozenset", "sorted", "reversed", "itertools.chain" ->
                new Items(arguments.positional().stream()
                        .flatMap(each -> PyOperators.spread(each).stream())
                        .toList());
            case "zip", "enumerate" ->
                zip(arguments.positional(), external.name().equals("enumerate"), at);
            case "sys.path.insert", "sys.path.append" -> {
                folders.search(arguments.get(external.name().equals("insert") ? 1 : 0), at);
                yield PyValue.NONE;
            }
            case "range" -> PyOperators.range(arguments.positional(), at);
            case "vars", "dir", "inspect.getmembers" -> reflection.members(external.name(), arguments, at);
            case "isinstance" -> Reflection.isInstance(first, arguments.get(1), at);
            case "setattr" -> {
                arguments.get(1).text().ifPresent(name -> program.attributes.setIfKnown(first, name, arguments.get(2)));
                yield PyValue.NONE;
            }
            case "urllib.parse.urljoin" -> PyStrings.urlJoin(first, arguments.get(1), at);
            case "dict" -> update(new Table(), arguments);
            case "getattr" -> attribute(arguments, at);
            case "hasattr" ->
                first instanceof Imported && arguments.get(1) instanceof Text name
                        ? PyValue.of(program.attributes
                                .defined(first, name.value(), at)
                                .given())
                        : new Unknown(at);
            case "importlib.import_module", "__import__" -> module(first, arguments.get(1, "package"), at);
            case "werkzeug.utils.import_string", "django.utils.module_loading.import_string" ->
                first.text().map(name -> program.imported(name, at.file())).orElse(new Unknown(at));
            case "pkgutil.iter_modules", "pkgutil.walk_packages" ->
                folders.modules(arguments, external.name().startsWith("walk"), at);
            case "os.path.join", "posixpath.join" ->
                PyStrings.join("/", arguments.positional(), at)
                        .text()
                        .filter(path -> !path.contains("//"))
                        .<PyValue>map(Text::new)
                        .orElse(new Unknown(at));
            case "django.utils.translation.gettext_lazy",
                    "django.utils.translation.gettext",
                    "textwrap.dedent",
                    "copy.copy",
                    "copy.deepcopy",
                    "fastapi.datastructures.Default" -> first;
            default -> PyValue.ABSENT;
        };
    }

    private PyValue method(Member member, PyArguments arguments, Node at) {
        PyValue owner = member.owner();
        String name = member.attribute();
        if (owner instanceof Text text) {
            return PyStrings.method(text.value(), name, arguments, at);
        }
        if (owner instanceof OnDisk file) {
            return folders.call(file, name, arguments);
        }
        boolean mayChange = program.statements.isInDoubt() && name.matches("append|extend|insert|update|setdefault");
        if (owner instanceof Table table) {
            return mayChange ? program.doubted(table, at) : ofTable(table, name, arguments, at);
        }
        if (owner instanceof Items items) {
            switch (name) {
                case "append", "add" -> items.add(List.of(arguments.get(0)));
                case "insert" -> items.add(List.of(arguments.get(1)));
                case "extend", "update" -> items.add(PyOperators.spread(arguments.get(0)));
                default -> {}
            }
            if (mayChange) {
                program.doubted(items, at);
            }
            return name.equals("copy") ? new Items(items.items()) : new Unknown(at);
        }
        if (owner instanceof PyClass klass && name.equals("__subclasses__")) {
            return reflection.subclasses(klass);
        }
        if (owner instanceof PyClass klass && name.matches("model_validate(_json)?|parse_(obj|raw|file)")) {
            return program.calls.instantiate(klass, PyArguments.of().with(keywords(arguments.get(0))), at, true);
        }
        if (name.equals("__init__") && owner instanceof PyCall object) {
            object.initialize(arguments);
            return PyValue.NONE;
        }
        return owner.comesFrom(ENVIRONMENT) && name.matches("str|bool|get")
                ? arguments.get(1, "default")
                : PyValue.ABSENT;
    }

    private PyValue ofTable(Table table, String method, PyArguments arguments, Node at) {
        Map<PyValue, PyValue> entries = table.entries();
        PyValue key = arguments.get(0);
        PyValue fallback = key instanceof Text ? arguments.get(1).or(PyValue.NONE) : new Unknown(at);
        return switch (method) {
            case "get" -> entries.getOrDefault(key, fallback);
            case "pop" -> entries.containsKey(key) ? entries.remove(key) : fallback;
            case "setdefault" -> entries.computeIfAbsent(key, absent -> fallback);
            case "keys" -> new Items(entries.keySet());
            case "values" -> new Items(entries.values());
            case "items" ->
                new Items(entries.entrySet().stream()
                        .map(entry -> new Items(List.of(entry.getKey(), entry.getValue())))
                        .toList());
            case "update", "from_mapping" -> update(table, arguments);
            case "copy" -> update(new Table(), PyArguments.of(table));
            case "from_object" ->
                configure(
                        table,
                        key.text()
                                .map(name -> program.imported(name, at.file()))
                                .orElse(key));
            default -> new Unknown(at);
        };
    }

    /** Flask's {@code config.from_object}. */
    private PyValue configure(Table config, PyValue source) {
        if ((source instanceof PyCall object ? object.callee() : source) instanceof PyClass klass) {
            klass.members().forEach((name, value) -> config.entries().put(new Text(name), value));
        } else if (source instanceof Imported module) {
            program.index
                    .file(module.path())
                    .map(program.modules::complete)
                    .ifPresent(scope -> scope.names().stream()
                            .filter(name -> name.matches("[A-Z_0-9]+"))
                            .forEach(name -> config.entries().put(new Text(name), scope.own(name))));
        }
        return PyValue.NONE;
    }

    private static Map<String, PyValue> keywords(PyValue data) {
        Map<String, PyValue> keywords = new HashMap<>();
        if (data instanceof Table table) {
            table.entries().forEach((key, value) -> key.text().ifPresent(name -> keywords.put(name, value)));
        }
        return keywords;
    }

    private static Table update(Table table, PyArguments arguments) {
        if (arguments.get(0) instanceof Table more) {
            table.entries().putAll(more.entries());
        }
        arguments.keywords().forEach((key, value) -> table.entries().put(new Text(key), value));
        return table;
    }

    private PyValue attribute(PyArguments arguments, Node at) {
        if (!(arguments.get(1) instanceof Text name)) {
            return new Unknown(at);
        }
        PyValue owner = arguments.get(0);
        if (arguments.positional().size() < 3) {
            return program.attributes.get(owner, name.value(), at);
        }
        PyValue found = program.attributes.defined(owner, name.value(), at);
        boolean isSetting = name.value().matches("[A-Z_0-9]+");
        return !found.equals(PyValue.ABSENT)
                ? found
                : isSetting || owner.truth().isPresent() ? arguments.get(2) : new Unknown(at);
    }

    private PyValue module(PyValue name, PyValue from, Node at) {
        return name.text()
                .map(dotted -> dotted.startsWith(".") && from instanceof Text base ? base.value() + dotted : dotted)
                .map(dotted -> folders.module(dotted, at.file()))
                .orElse(new Unknown(at));
    }

    /** {@code zip}, and {@code enumerate} as a zip with the positions. */
    private static PyValue zip(List<PyValue> lists, boolean numbered, Node at) {
        if (lists.isEmpty() || !lists.stream().allMatch(PyOperators::isIterable)) {
            return new Unknown(at);
        }
        List<List<PyValue>> columns = lists.stream().map(PyValue::items).toList();
        return new Items(IntStream.range(
                        0, columns.stream().mapToInt(List::size).min().orElse(0))
                .mapToObj(row -> new Items(Stream.concat(
                                numbered ? Stream.of(new Constant(Json.NODES.numberNode(row))) : Stream.empty(),
                                columns.stream().map(column -> column.get(row)))
                        .toList()))
                .toList());
    }
}
