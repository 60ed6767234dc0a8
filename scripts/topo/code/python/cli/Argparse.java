package topo.code.python.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.Doc;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.python.schema.Constraints;

/** The parsers of argparse that have no subcommands of their own, and Django's management commands. */
public final class Argparse {
    public static final Set<String> WIRING =
            Set.of("ArgumentParser", "add_parser", "add_subparsers", "add_argument", "set_defaults");
    private static final Pattern MANAGEMENT = Pattern.compile("(?:.*/)?management/commands/([a-z]\\w*)\\.py");

    private final CommandTree tree = new CommandTree();
    private final Map<PyValue, List<PyCall>> arguments = new HashMap<>();
    private final Map<PyValue, PyFunction> actions = new HashMap<>();
    private final Set<PyValue> shared = new HashSet<>();

    private Argparse() {}

    public static void read(PyProgram program, Scripts scripts, Collector found) {
        Argparse argparse = new Argparse();
        List<PyCall> parsers = argparse.collect(program, found);
        for (PyCall parser : parsers) {
            if (!argparse.tree.isGroup(parser)
                    && !argparse.shared.contains(parser)
                    && argparse.tree.chain(parser).get(0) instanceof PyCall root
                    && parsers.contains(root)) {
                PyFunction action = argparse.actions.get(parser);
                String help =
                        parser.get("description").or(parser.get("help")).text().orElse("");
                found.add(new Command(
                        argparse.tree.call(scripts.name(root, root.node(), root.get(0, "prog")), parser),
                        "argparse",
                        argparse.parameters(parser),
                        (action == null ? Doc.NONE : action.doc()).withText(help),
                        parser.node().place(),
                        action == null ? parser.node().ancestor("function_definition") : action.node()));
            }
        }
        for (PyClass command : program.definitions(PyClass.class)) {
            Matcher file = MANAGEMENT.matcher(command.node().file().path());
            if (command.name().equals("Command") && file.matches()) {
                List<PyCall> own = command.find("add_arguments") instanceof PyFunction method
                        ? argparse.arguments.getOrDefault(
                                new Unknown(method.node().field("parameters")), List.of())
                        : List.of();
                found.add(new Command(
                        "manage.py " + file.group(1),
                        "Django",
                        own.stream().flatMap(call -> parameter(call).stream()).toList(),
                        command.doc().withText(command.find("help").text().orElse("")),
                        command.node().place(),
                        command.node()));
            }
        }
    }

    private List<PyCall> collect(PyProgram program, Collector found) {
        List<PyCall> parsers = new ArrayList<>(program.calls("ArgumentParser"));
        for (PyCall call : program.calls("add_parser")) {
            if (call.receiver() instanceof PyCall group
                    && group.name().equals("add_subparsers")
                    && call.get(0, "name") instanceof Text name) {
                tree.link(group.receiver(), name.value(), call);
                parsers.add(call);
            } else {
                found.unresolved("the name or parent of a subcommand", call.node());
            }
        }
        parsers.forEach(parser -> shared.addAll(parser.get("parents").items()));
        for (PyCall call : program.calls("add_argument")) {
            PyValue parser = call.receiver();
            while (parser instanceof PyCall group && group.name().endsWith("_group")) {
                parser = group.receiver();
            }
            arguments.computeIfAbsent(parser, key -> new ArrayList<>()).add(call);
        }
        for (PyCall call : program.calls("set_defaults")) {
            call.arguments().keywords().values().stream()
                    .filter(PyFunction.class::isInstance)
                    .forEach(action -> actions.put(call.receiver(), (PyFunction) action));
        }
        return parsers;
    }

    private List<CodeParameter> parameters(PyCall parser) {
        return Stream.concat(parser.get("parents").items().stream(), Stream.of(parser))
                .flatMap(each -> arguments.getOrDefault(each, List.of()).stream())
                .flatMap(call -> parameter(call).stream())
                .toList();
    }

    private static Optional<CodeParameter> parameter(PyCall call) {
        String action = call.get("action").text().orElse(call.get("action").name());
        if (action.matches("help|version") || call.get("help").name().equals("SUPPRESS")) {
            return Optional.empty();
        }
        String count = call.get("nargs")
                .json()
                .map(JsonNode::asText)
                .orElse(call.get("nargs").given() ? "*" : "");
        JsonNode one = switch (action) {
            case "store_true", "store_false", "store_const", "BooleanOptionalAction" -> JsonSchemas.bool();
            case "count" -> JsonSchemas.integer();
            default -> Constraints.choices(call.get("choices").items(), Options.schema(call));
        };
        JsonNode schema = action.matches("append|extend") || !count.matches("\\??") ? JsonSchemas.array(one) : one;
        return Options.named(call.arguments().positional())
                .map(named -> Options.completed(
                        named.typed(call.get("type").name(), schema)
                                .required(named.required() && !count.matches("[?*]")),
                        call.arguments()));
    }
}
