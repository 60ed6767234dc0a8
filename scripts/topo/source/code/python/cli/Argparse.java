package topo.source.code.python.cli;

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
import topo.source.code.model.Collector;
import topo.source.code.model.Command;
import topo.source.code.model.Doc;
import topo.source.code.model.Parameter;
import topo.source.code.model.Schemas;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Func;
import topo.source.code.python.eval.Klass;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Value;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.python.eval.Value.Unknown;
import topo.source.code.python.schema.Constraints;

/** The parsers of argparse that have no subcommands of their own, and Django's management commands. */
public final class Argparse {
    public static final Set<String> WIRING =
            Set.of("ArgumentParser", "add_parser", "add_subparsers", "add_argument", "set_defaults");
    private static final Pattern MANAGEMENT = Pattern.compile("(?:.*/)?management/commands/([a-z]\\w*)\\.py");

    private final CommandTree tree = new CommandTree();
    private final Map<Value, List<Call>> arguments = new HashMap<>();
    private final Map<Value, Func> actions = new HashMap<>();
    private final Set<Value> shared = new HashSet<>();

    private Argparse() {}

    public static void read(Program program, Scripts scripts, Collector found) {
        Argparse argparse = new Argparse();
        List<Call> parsers = argparse.collect(program, found);
        for (Call parser : parsers) {
            if (!argparse.tree.isGroup(parser)
                    && !argparse.shared.contains(parser)
                    && argparse.tree.chain(parser).get(0) instanceof Call root
                    && parsers.contains(root)) {
                Func action = argparse.actions.get(parser);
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
        for (Klass command : program.definitions(Klass.class)) {
            Matcher file = MANAGEMENT.matcher(command.node().file().path());
            if (command.name().equals("Command") && file.matches()) {
                List<Call> own = command.find("add_arguments") instanceof Func method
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

    private List<Call> collect(Program program, Collector found) {
        List<Call> parsers = new ArrayList<>(program.calls("ArgumentParser"));
        for (Call call : program.calls("add_parser")) {
            if (call.receiver() instanceof Call group
                    && group.name().equals("add_subparsers")
                    && call.get(0, "name") instanceof Text name) {
                tree.link(group.receiver(), name.value(), call);
                parsers.add(call);
            } else {
                found.unresolved("the name or parent of a subcommand", call.node());
            }
        }
        parsers.forEach(parser -> shared.addAll(parser.get("parents").items()));
        for (Call call : program.calls("add_argument")) {
            Value parser = call.receiver();
            while (parser instanceof Call group && group.name().endsWith("_group")) {
                parser = group.receiver();
            }
            arguments.computeIfAbsent(parser, key -> new ArrayList<>()).add(call);
        }
        for (Call call : program.calls("set_defaults")) {
            call.arguments().keywords().values().stream()
                    .filter(Func.class::isInstance)
                    .forEach(action -> actions.put(call.receiver(), (Func) action));
        }
        return parsers;
    }

    private List<Parameter> parameters(Call parser) {
        return Stream.concat(parser.get("parents").items().stream(), Stream.of(parser))
                .flatMap(each -> arguments.getOrDefault(each, List.of()).stream())
                .flatMap(call -> parameter(call).stream())
                .toList();
    }

    private static Optional<Parameter> parameter(Call call) {
        String action = call.get("action").text().orElse(call.get("action").name());
        if (action.matches("help|version") || call.get("help").name().equals("SUPPRESS")) {
            return Optional.empty();
        }
        String count = call.get("nargs")
                .json()
                .map(JsonNode::asText)
                .orElse(call.get("nargs").given() ? "*" : "");
        JsonNode one = switch (action) {
            case "store_true", "store_false", "store_const", "BooleanOptionalAction" -> Schemas.bool();
            case "count" -> Schemas.integer();
            default -> Constraints.choices(call.get("choices").items(), Options.schema(call));
        };
        JsonNode schema = action.matches("append|extend") || !count.matches("\\??") ? Schemas.array(one) : one;
        return Options.named(call.arguments().positional())
                .map(named -> Options.completed(
                        named.typed(call.get("type").name(), schema)
                                .required(named.required() && !count.matches("[?*]")),
                        call.arguments()));
    }
}
