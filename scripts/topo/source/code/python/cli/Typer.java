package topo.source.code.python.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.source.code.model.Collector;
import topo.source.code.model.Command;
import topo.source.code.model.Parameter;
import topo.source.code.model.Parameter.In;
import topo.source.code.model.Schemas;
import topo.source.code.python.eval.Arguments;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Func;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Scope;
import topo.source.code.python.eval.Value;
import topo.source.code.python.schema.Annotation;
import topo.source.code.python.schema.Constraints;
import topo.source.code.python.schema.ModelField;
import topo.source.code.python.schema.Types;

/** The commands of Typer, whose parameters are those of their functions. */
public final class Typer {
    public static final Set<String> WIRING = Set.of("Typer", "add_typer");
    private static final Pattern APPLICATION = Pattern.compile("typer\\.(.*\\.)?Typer");
    private static final Set<String> MARKERS = Set.of("Option", "Argument");

    private final Program program;
    private final Types types;

    private Typer(Program program, Types types) {
        this.program = program;
        this.types = types;
    }

    public static void read(Program program, Types types, Scripts scripts, Collector found) {
        Typer typer = new Typer(program, types);
        CommandTree tree = new CommandTree();
        for (Call call : program.calls("add_typer")) {
            if (call.get(0, "typer_instance") instanceof Call child) {
                tree.link(
                        call.receiver(),
                        call.get("name").or(child.get("name")).text().orElse(""),
                        child);
            } else {
                found.unresolved("a group of commands", call.node());
            }
        }
        List<Call> commands = program.calls("command").stream()
                .filter(call -> call.receiver().comesFrom(APPLICATION))
                .toList();
        Map<Value, Long> sizes = Stream.concat(commands.stream(), program.calls("callback", "add_typer").stream())
                .collect(Collectors.groupingBy(Call::receiver, Collectors.counting()));
        for (Call call : commands) {
            for (Value target : call.targets()) {
                if (target instanceof Func function
                        && tree.chain(call.receiver()).get(0) instanceof Call root) {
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
        for (Call call : program.calls("run")) {
            if (call.origins().contains("typer.run") && call.arguments().get(0) instanceof Func function) {
                found.add(typer.command(scripts.name(function, call.node(), Value.ABSENT), function, Value.ABSENT));
            }
        }
    }

    private Command command(String call, Func function, Value help) {
        List<Parameter> parameters = function.inputs().stream()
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

    private Parameter parameter(Func.Param input, Scope scope) {
        Annotation annotation = Annotation.of(program, input.annotation(), scope);
        Value assigned = program.value(input.fallback(), scope);
        Optional<Call> marker = annotation.marker(assigned, MARKERS);
        Arguments arguments = marker.map(Call::arguments).orElse(Arguments.of());
        boolean asDefault = marker.filter(assigned::equals).isPresent();
        Value fallback = asDefault ? ModelField.fallback(assigned, marker) : assigned;
        boolean option = marker.map(call -> call.name().equals("Option"))
                .orElse(input.fallback().exists());
        Parameter named = !option
                ? Parameter.of(input.name(), In.ARGUMENT)
                : Options.named((asDefault ? arguments.withoutFirst() : arguments).positional())
                        .orElse(Parameter.of("--" + input.name().replace('_', '-'), In.OPTION));
        ObjectNode schema = Constraints.apply(types.of(annotation), arguments);
        schema.remove("description");
        Parameter typed =
                named.typed(input.annotation().text(), schema.has(Schemas.OPAQUE) ? Schemas.string() : schema);
        return Options.completed(typed.required(true), arguments.with(Map.of("default", fallback)));
    }
}
