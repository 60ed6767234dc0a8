package topo.code.python;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import topo.base.text.Prose;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Doc;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyScope;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.schema.Annotation;
import topo.code.python.schema.PySchemas;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/**
 * Functions and methods. A name is exported unless it starts with an underscore or its module's {@code __all__} leaves
 * it out, and is public API where a package offers it.
 */
final class PyFunctions {
    private static final Pattern REGISTERS =
            Pattern.compile("get|post|put|patch|delete|head|options|\\w*route|websocket|command|group|callback"
                    + "|api_view|action|overload|\\w*property|\\w*validator|\\w+_serializer"
                    + "|computed_field|abstractmethod|fixture|\\w*handler|middleware|receiver");
    private static final Pattern FRAMEWORK_CLASS =
            Pattern.compile("(django|rest_framework|flask|marshmallow)\\w*\\..*|.*(Protocol|Exception|Error)");
    private static final Pattern PRIVATE_MODULE = Pattern.compile("(.*\\.)?(_.*|internal(\\..*)?|setup|conftest)");

    private final PyProgram program;
    private final PySchemas types;
    private final Collector found;
    /** The shortest name under which a package offers each function or class. */
    private final Map<PyValue, String> offered = new HashMap<>();

    private final Set<String> packagesThatOffer = new HashSet<>();
    private final Set<Node> handlers = new HashSet<>();

    PyFunctions(PyProgram program, PySchemas types, Collector found) {
        this.program = program;
        this.types = types;
        this.found = found;
    }

    void read() {
        found.routes().forEach(route -> handlers.add(route.handler().code()));
        found.eachFile(
                program.files().stream()
                        .filter(file -> file.stem().equals("__init__"))
                        .toList(),
                file -> offer(file, program.moduleName(file), new HashSet<>()));
        found.eachFile(program.files(), this::read);
    }

    private void offer(SourceFile file, String module, Set<SourceFile> seen) {
        if (PRIVATE_MODULE.matcher(module).matches() || !seen.add(file)) {
            return;
        }
        PyScope globals = program.globals(file);
        PyValue listed = globals.own("__all__");
        for (String name : listed.texts().isEmpty() ? globals.names() : listed.texts()) {
            PyValue value = name.startsWith("_") ? PyValue.ABSENT : program.attribute(program.module(file), name);
            if (value instanceof PyFunction || value instanceof PyClass) {
                offered.merge(
                        value,
                        module + "." + name,
                        (old, now) -> now.split("\\.", -1).length < old.split("\\.", -1).length ? now : old);
                packagesThatOffer.add(module);
            }
        }
        if (listed.texts().isEmpty()) {
            program.starred(file).forEach(starred -> offer(starred, module, seen));
        }
    }

    private void read(SourceFile file) {
        PyScope globals = program.globals(file);
        String module = program.moduleName(file);
        PyValue listed = globals.own("__all__");
        Set<String> names = new HashSet<>(listed.texts());
        for (Node definition : file.root()
                .descendantsOutside(
                        node -> node.is("function_definition", "class_definition"),
                        "function_definition",
                        "class_definition")) {
            String name = definition.field("name").text();
            PyValue value = globals.own(name);
            boolean hidden = name.startsWith("_")
                    || (!names.isEmpty() && names.size() == listed.items().size() && !names.contains(name));
            Visibility visibility = offered.containsKey(value)
                    ? Visibility.PUBLIC_API
                    : hidden ? Visibility.INTERNAL : visibility(module, !names.isEmpty());
            String call = offered.getOrDefault(value, module + "." + name);
            if (value instanceof PyFunction function && function.node().equals(definition)) {
                add(function, call, visibility);
            } else if (value instanceof PyClass klass
                    && klass.node().equals(definition)
                    && !klass.comesFrom(FRAMEWORK_CLASS)) {
                for (String member : klass.body().names()) {
                    if (!member.startsWith("_")
                            && klass.body().own(member) instanceof PyFunction method
                            && method.name().equals(member)
                            && method.isMethod()) {
                        add(method, call + "." + member, visibility);
                    }
                }
            }
        }
    }

    /** A package that offers nothing at its top is used through its modules. */
    private Visibility visibility(String module, boolean listed) {
        boolean open = listed || !packagesThatOffer.contains(module.split("\\.", -1)[0]);
        return open && !PRIVATE_MODULE.matcher(module).matches() ? Visibility.PUBLIC_API : Visibility.EXPORTED;
    }

    private void add(PyFunction function, String call, Visibility visibility) {
        if (handlers.contains(function.node())
                || function.decorators().stream()
                        // A package's own decorator on a function that it offers registers it with no framework.
                        .filter(each -> !(offered.containsKey(function) && each.value() instanceof PyFunction))
                        .anyMatch(each -> REGISTERS.matcher(each.name()).matches())) {
            return;
        }
        Doc doc = function.doc();
        Node returns = function.node().field("return_type");
        JsonNode result = returns.exists()
                ? types.of(Annotation.of(program, returns, function.scope()))
                : documented(doc.returns().type(), function.scope());
        found.add(new Function(
                function.fullName(),
                call,
                visibility,
                function.inputs().stream()
                        .map(input -> parameter(input, function, doc))
                        .toList(),
                Prose.oneLine(returns.text()),
                result.isEmpty() && !returns.exists() ? PyInference.result(function.node()) : result,
                doc,
                function.node().place(),
                function.node()));
    }

    private CodeParameter parameter(PyFunction.Param input, PyFunction function, Doc doc) {
        CodeParameter parameter = CodeParameter.of(input.name(), In.ARGUMENT);
        parameter = input.annotation().exists()
                ? parameter.typed(
                        Prose.oneLine(input.annotation().text()),
                        types.of(Annotation.of(program, input.annotation(), function.scope())))
                : parameter.inferredAs(documented(doc.parameter(input.name()).type(), function.scope()));
        if (input.fallback().exists()) {
            parameter = parameter.withDefault(
                    program.value(input.fallback(), function.scope()).json().orElse(null));
        }
        return parameter.schema().isEmpty() && parameter.type().isEmpty()
                ? parameter.inferredAs(PyInference.fromUse(input.name(), function.node()))
                : parameter;
    }

    /** The schema of a type in a docstring, where it names plain data. */
    private JsonNode documented(String type, PyScope scope) {
        String code = type.replace("`", "")
                .replace(" or ", " | ")
                .replaceFirst("^(list|sequence|iterable) of (\\w+?)s?$", "list[$2]");
        JsonNode schema = code.isBlank() ? JsonSchemas.any() : types.of(new Text(code), scope);
        return schema.has(JsonSchemas.OPAQUE) && !code.matches("[\\w.]*[A-Z].*|callable") ? JsonSchemas.any() : schema;
    }
}
