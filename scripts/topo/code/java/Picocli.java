package topo.code.java;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** Commands made with picocli: annotated classes and methods, and the tree of their subcommands. */
final class Picocli {
    private static final int DEEPEST_MIXIN = 4;

    private final JavaProgram program;
    private final JavaSchemas schemas;
    private final Map<Node, Node> parents = new HashMap<>();
    private final Set<Node> groups = new HashSet<>();
    private final List<Node> commands = new ArrayList<>();

    Picocli(JavaProgram program, JavaSchemas schemas) {
        this.program = program;
        this.schemas = schemas;
    }

    void read(Collector found) {
        program.classes().all().stream()
                .filter(type -> type.file().text().contains("picocli"))
                .forEach(this::link);
        commands.forEach(command -> found.guarded(command.file().path(), () -> add(command, found)));
    }

    private void link(Node type) {
        Annotations.Annotation annotation = program.annotations(type).find("Command");
        if (annotation.node().exists() && !JavaSyntax.has(type, "abstract")) {
            commands.add(type);
        }
        annotation
                .values("subcommands")
                .forEach(child -> adopt(type, program.classes().resolve(child.child(0))));
        for (Node method : JavaSyntax.members(type, "method_declaration")) {
            if (program.annotations(method).has("Command")) {
                commands.add(method);
                adopt(annotation.node().exists() ? type : Node.NONE, method);
            }
            for (Node call : method.descendants("method_invocation")) {
                if (call.field("name").textIs("addSubcommand")) {
                    adopt(created(method, type), created(call.field("arguments"), Node.NONE));
                }
            }
        }
    }

    /** The first command class that some code makes an instance of. */
    private Node created(Node code, Node fallback) {
        return code.descendants("object_creation_expression", "class_literal").stream()
                .filter(made -> !fallback.exists()
                        || !made.ancestor("method_invocation").field("name").textIs("addSubcommand")
                        || !made.ancestor("method_invocation")
                                .field("arguments")
                                .contains(made))
                .map(made ->
                        program.classes().resolve(JavaType.of(made.child(0)).name()))
                .filter(type -> program.annotations(type).has("Command"))
                .findFirst()
                .orElse(fallback);
    }

    private void adopt(Node parent, Node child) {
        if (parent.exists() && child.exists()) {
            parents.putIfAbsent(child, parent);
            groups.add(parent);
        }
    }

    private void add(Node command, Collector found) {
        Annotations.Annotation annotation = program.annotations(command).find("Command");
        Node code = command.is("method_declaration")
                ? command
                : program.methods(command).stream()
                        .map(Method::code)
                        .filter(method -> JavaSyntax.name(method).matches("run|call")
                                && JavaSyntax.parameters(method).isEmpty())
                        .findFirst()
                        .orElse(Node.NONE);
        boolean idle = !code.exists()
                || code.field("body").children().isEmpty()
                || code.text().matches("(?s).*(\\.usage\\(|ParameterException).*");
        if (annotation.text("hidden").equals("true")
                || (groups.contains(command)
                        ? idle
                        : !code.exists() && annotation.text("name").isEmpty())) {
            return;
        }
        Deque<String> words = new ArrayDeque<>();
        List<CodeParameter> parameters = parameters(inputs(command), false, DEEPEST_MIXIN);
        Set<Node> seen = new HashSet<>();
        for (Node at = command; at.exists() && seen.add(at); at = parents.getOrDefault(at, Node.NONE)) {
            words.push(Strings.first(program.annotations(at).find("Command").text("name"), JavaSyntax.name(at)));
            parameters.addAll(parameters(inputs(at), true, DEEPEST_MIXIN));
        }
        found.add(new Command(
                String.join(" ", words),
                "picocli",
                parameters,
                JavaSyntax.doc(command).withText(description(annotation)),
                command.place(),
                code));
    }

    private List<Method.Input> inputs(Node command) {
        if (command.is("method_declaration")) {
            return JavaSyntax.parameters(command).stream()
                    .map(parameter -> new Method.Input(
                            JavaSyntax.name(parameter),
                            JavaType.of(JavaSyntax.type(parameter)),
                            program.annotations(parameter)))
                    .toList();
        }
        Stream<Method.Input> setters = program.methods(command).stream()
                .filter(method -> method.annotations().has("Option", "Parameters"))
                .flatMap(method -> method.inputs().stream()
                        .map(input -> new Method.Input(input.name(), input.type(), method.annotations())));
        return Stream.concat(schemas.fields(JavaType.of(command.field("name"))).stream(), setters)
                .toList();
    }

    private List<CodeParameter> parameters(List<Method.Input> inputs, boolean inheritedOnly, int depth) {
        List<CodeParameter> parameters = new ArrayList<>();
        for (Method.Input input : inputs) {
            Annotations.Annotation source = input.annotations().find("Option", "Parameters");
            boolean shown = !source.text("hidden", "usageHelp", "versionHelp").equals("true")
                    && (!inheritedOnly || source.node().text().contains("INHERIT"));
            if (input.annotations().has("Mixin", "ArgGroup") && depth > 0) {
                parameters(schemas.fields(input.type()), inheritedOnly, depth - 1)
                        .forEach(inner -> parameters.add(inner.required(
                                inner.required() && input.annotations().has("Mixin"))));
            } else if (source.node().exists() && shown) {
                parameters.add(parameter(input, source));
            }
        }
        return parameters;
    }

    private CodeParameter parameter(Method.Input input, Annotations.Annotation source) {
        ObjectNode schema = schemas.of(input.type());
        boolean option = source.name().equals("Option");
        String name = source.texts("names").stream()
                .filter(each -> !each.isEmpty())
                .max(Comparator.comparing(String::length))
                .orElse(input.name());
        String arity = source.text("arity");
        CodeParameter parameter = CodeParameter.of(name, option ? In.OPTION : In.ARGUMENT)
                .typed(input.type().text(), schema.has("type") ? schema : JsonSchemas.string())
                .required(
                        option
                                ? source.text("required").equals("true")
                                : arity.isEmpty() ? !schema.has("items") : !arity.matches("0.*|\\*"))
                .described(description(source));
        if (!source.values("defaultValue").isEmpty()) {
            return parameter.withDefault(
                    source.text("defaultValue").contains("${")
                            ? null
                            : JavaSchemas.value(source.text("defaultValue"), schema));
        }
        Node initial = source.node().parent().parent().field("declarator").field("value");
        return initial.exists() && !parameter.required()
                ? parameter.withDefault(JsonSchemas.literal(initial.text()).orElse(null))
                : parameter;
    }

    private static String description(Annotations.Annotation annotation) {
        String text = String.join(" ", annotation.texts("description", "header"));
        return Prose.oneLine(text.replace("%n", " ").replaceAll("@\\|\\S+ (.*?)\\|@", "$1"));
    }
}
