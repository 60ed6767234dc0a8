package topo.source.code.python.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import topo.source.code.model.Collector;
import topo.source.code.model.Command;
import topo.source.code.model.Parameter;
import topo.source.code.model.Schemas;
import topo.source.code.python.eval.Arguments;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Func;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Value;
import topo.source.code.python.eval.Value.Member;
import topo.source.code.syntax.Node;

/** The commands of click, also those on a Flask application. */
public final class Click {
    public static final Set<String> WIRING = Set.of("add_command");
    private static final Pattern LIBRARY = Pattern.compile("(rich_click|asyncclick|click|cloup|flask\\.cli)\\..*");

    private final Program program;
    private final CommandTree tree = new CommandTree();
    private final Map<Value, Arguments> declared = new LinkedHashMap<>();
    private final Map<Value, List<Call>> options = new HashMap<>();
    private final Set<Value> groups = new HashSet<>();

    private Click(Program program) {
        this.program = program;
    }

    public static void read(Program program, Scripts scripts, Collector found) {
        Click click = new Click(program);
        click.collect();
        click.declared.forEach((command, arguments) -> {
            if (command instanceof Func function && !click.groups.contains(command)) {
                Value root = click.tree.chain(command).get(0);
                Node at = root instanceof Func top
                        ? top.node()
                        : root instanceof Call made ? made.node() : function.node();
                String name = root instanceof Member
                        ? "flask"
                        : scripts.name(
                                root,
                                at,
                                click.declared
                                        .getOrDefault(root, Arguments.of())
                                        .get(0, "name"));
                found.add(new Command(
                        click.tree.call(name, command),
                        "click",
                        click.parameters(function),
                        function.doc().withText(arguments.get("help").text().orElse("")),
                        function.node().place(),
                        function.node()));
            }
        });
    }

    private void collect() {
        for (Call group : program.calls("Group", "AppGroup")) {
            if (group.comesFrom(LIBRARY)) {
                declared.put(group, group.arguments());
            }
        }
        for (Call call : program.calls("group", "command")) {
            Value parent = call.receiver();
            if (call.comesFrom(LIBRARY)
                    || parent instanceof Func
                    || parent.comesFrom(LIBRARY)
                    || (parent instanceof Member && parent.name().equals("cli"))) {
                (call.arguments().get(0) instanceof Func bare ? List.<Value>of(bare) : call.targets())
                        .forEach(target -> declare(call, target));
            }
        }
        for (Call call : program.calls("add_command")) {
            Value command = call.get(0, "cmd");
            tree.link(call.receiver(), call.get(1, "name").text().orElseGet(() -> name(command)), command);
        }
        for (Call call : program.calls("argument", "option")) {
            call.targets()
                    .forEach(target -> options.computeIfAbsent(target, key -> new ArrayList<>())
                            .add(call));
        }
    }

    private void declare(Call call, Value target) {
        declared.put(target, call.arguments());
        if (call.name().equals("group")) {
            groups.add(target);
        }
        if (call.receiver().given()) {
            tree.link(call.receiver(), name(target), target);
        }
    }

    private String name(Value command) {
        return declared.getOrDefault(command, Arguments.of())
                .get(0, "name")
                .text()
                .orElseGet(() -> command.name()
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '-')
                        .replaceFirst("-(command|cmd|group|grp)$", ""));
    }

    private List<Parameter> parameters(Func function) {
        List<Parameter> parameters = new ArrayList<>();
        for (Call call : options.getOrDefault(function, List.of())) {
            if (!call.get("hidden").isTrue()) {
                Options.named(call.arguments().positional()).ifPresent(named -> parameters.add(parameter(named, call)));
            }
        }
        return parameters;
    }

    private static Parameter parameter(Parameter named, Call call) {
        boolean flag = call.get("is_flag").isTrue()
                || call.get("flag_value").given()
                || call.arguments().get(0).text().orElse("").contains("/");
        int count = call.get("nargs").json().map(JsonNode::asInt).orElse(1);
        Value type = call.get("type");
        JsonNode one = flag ? Schemas.bool() : call.get("count").isTrue() ? Schemas.integer() : Options.schema(call);
        Parameter typed =
                named.typed(type.name(), call.get("multiple").isTrue() || count != 1 ? Schemas.array(one) : one);
        return Options.completed(typed.required(typed.required() && count > 0), call.arguments());
    }
}
