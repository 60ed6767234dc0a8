package topo.code.python.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyScope;
import topo.code.python.eval.PyValue;
import topo.code.python.schema.Annotation;
import topo.code.python.schema.Constraints;
import topo.code.python.schema.ModelField;
import topo.code.python.schema.PySchemas;

/** The commands of Typer, whose parameters are those of their functions. */
public final class Typer {
    public static final Set<String> WIRING = Set.of("Typer", "add_typer");
    private static final Pattern APPLICATION = Pattern.compile("typer\\.(.*\\.)?Typer");
    private static final Set<String> MARKERS = Set.of("Option", "Argument");

    private final PyProgram program;
    private final PySchemas types;

    private Typer(PyProgram program, PySchemas types) {
        this.program = program;
        this.types = types;
    }

    public static void read(PyProgram program, PySchemas types, Scripts scripts, Collector found) {
        Typer typer = new Typer(program, types);
        CommandTree tree = new CommandTree();
        for (PyCall call : program.calls("add_typer")) {
            if (call.get(0, "typer_instance") instanceof PyCall child) {
                tree.link(
                        call.receiver(),
                        call.get("name").or(child.get("name")).text().orElse(""),
                        child);
            } else {
                found.unresolved("a group of commands", call.node());
            }
        }
        List<PyCall> commands = program.calls("command").stream()
                .filter(call -> call.receiver().comesFrom(APPLICATION))
                .toList();
        Map<PyValue, Long> sizes = Stream.concat(commands.stream(), program.calls("callback", "add_typer").stream())
                .collect(Collectors.groupingBy(PyCall::receiver, Collectors.counting()));
        for (PyCall call : commands) {
            for (PyValue target : call.targets()) {
                if (target instanceof PyFunction function
                        && tree.chain(call.receiver()).get(0) instanceof PyCall root) {
                    // An application with one command and nothing else runs it without its name.
                    boolean alone = root.equals(call.receiver()) && sizes.getOrDefault(root, 0L) == 1;
                    String name = call.get(0, "name")
                            .text()
                            .orElse(function.name().toLowerCase(Locale.ROOT).replace('_', '-'));
                    String group = tree.call(scripts.name(root, root.node(), root.get("name")), call.receiver());
                    found.add(typer.command(alone ? group : group + " " + name, function, call.get("help")));
                }
            }
        }
        for (PyCall call : program.calls("run")) {
            if (call.origins().contains("typer.run") && call.arguments().get(0) instanceof PyFunction function) {
                found.add(typer.command(scripts.name(function, call.node(), PyValue.ABSENT), function, PyValue.ABSENT));
            }
        }
    }

    private Command command(String call, PyFunction function, PyValue help) {
        List<CodeParameter> parameters = function.inputs().stream()
                .filter(input -> !input.annotation().text().endsWith("Context"))
                .map(input -> parameter(input, function.scope()))
                .toList();
        return new Command(
                call,
                "Typer",
                parameters,
                function.doc().withText(help.text().orElse("")),
                function.node().place(),
                function.node());
    }

    private CodeParameter parameter(PyFunction.Param input, PyScope scope) {
        Annotation annotation = Annotation.of(program, input.annotation(), scope);
        PyValue assigned = program.value(input.fallback(), scope);
        Optional<PyCall> marker = annotation.marker(assigned, MARKERS);
        PyArguments arguments = marker.map(PyCall::arguments).orElse(PyArguments.of());
        boolean asDefault = marker.filter(assigned::equals).isPresent();
        PyValue fallback = asDefault ? ModelField.fallback(assigned, marker) : assigned;
        boolean option = marker.map(call -> call.name().equals("Option"))
                .orElse(input.fallback().exists());
        CodeParameter named = !option
                ? CodeParameter.of(input.name(), In.ARGUMENT)
                : Options.named((asDefault ? arguments.withoutFirst() : arguments).positional())
                        .orElse(CodeParameter.of("--" + input.name().replace('_', '-'), In.OPTION));
        ObjectNode schema = Constraints.apply(types.of(annotation), arguments);
        schema.remove("description");
        CodeParameter typed =
                named.typed(input.annotation().text(), schema.has(JsonSchemas.OPAQUE) ? JsonSchemas.string() : schema);
        return Options.completed(typed.required(true), arguments.with(Map.of("default", fallback)));
    }
}
