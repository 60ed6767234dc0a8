package topo.code.python.cli;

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
import topo.code.model.CodeParameter;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Member;
import topo.code.syntax.Node;

/** The commands of click, also those on a Flask application. */
public final class Click {
    public static final Set<String> WIRING = Set.of("add_command");
    private static final Pattern LIBRARY = Pattern.compile("(rich_click|asyncclick|click|cloup|flask\\.cli)\\..*");

    private final PyProgram program;
    private final CommandTree tree = new CommandTree();
    private final Map<PyValue, PyArguments> declared = new LinkedHashMap<>();
    private final Map<PyValue, List<PyCall>> options = new HashMap<>();
    private final Set<PyValue> groups = new HashSet<>();

    private Click(PyProgram program) {
        this.program = program;
    }

    public static void read(PyProgram program, Scripts scripts, Collector found) {
        Click click = new Click(program);
        click.collect();
        click.declared.forEach((command, arguments) -> {
            if (command instanceof PyFunction function && !click.groups.contains(command)) {
                PyValue root = click.tree.chain(command).get(0);
                Node at = root instanceof PyFunction top
                        ? top.node()
                        : root instanceof PyCall made ? made.node() : function.node();
                String name = root instanceof Member
                        ? "flask"
                        : scripts.name(
                                root,
                                at,
                                click.declared
                                        .getOrDefault(root, PyArguments.of())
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
        for (PyCall group : program.calls("Group", "AppGroup")) {
            if (group.comesFrom(LIBRARY)) {
                declared.put(group, group.arguments());
            }
        }
        for (PyCall call : program.calls("group", "command")) {
            PyValue parent = call.receiver();
            if (call.comesFrom(LIBRARY)
                    || parent instanceof PyFunction
                    || parent.comesFrom(LIBRARY)
                    || (parent instanceof Member && parent.name().equals("cli"))) {
                (call.arguments().get(0) instanceof PyFunction bare ? List.<PyValue>of(bare) : call.targets())
                        .forEach(target -> declare(call, target));
            }
        }
        for (PyCall call : program.calls("add_command")) {
            PyValue command = call.get(0, "cmd");
            tree.link(call.receiver(), call.get(1, "name").text().orElseGet(() -> name(command)), command);
        }
        for (PyCall call : program.calls("argument", "option")) {
            call.targets()
                    .forEach(target -> options.computeIfAbsent(target, key -> new ArrayList<>())
                            .add(call));
        }
    }

    private void declare(PyCall call, PyValue target) {
        declared.put(target, call.arguments());
        if (call.name().equals("group")) {
            groups.add(target);
        }
        if (call.receiver().given()) {
            tree.link(call.receiver(), name(target), target);
        }
    }

    private String name(PyValue command) {
        return declared.getOrDefault(command, PyArguments.of())
                .get(0, "name")
                .text()
                .orElseGet(() -> command.name()
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '-')
                        .replaceFirst("-(command|cmd|group|grp)$", ""));
    }

    private List<CodeParameter> parameters(PyFunction function) {
        List<CodeParameter> parameters = new ArrayList<>();
        for (PyCall call : options.getOrDefault(function, List.of())) {
            if (!call.get("hidden").isTrue()) {
                Options.named(call.arguments().positional()).ifPresent(named -> parameters.add(parameter(named, call)));
            }
        }
        return parameters;
    }

    private static CodeParameter parameter(CodeParameter named, PyCall call) {
        boolean flag = call.get("is_flag").isTrue()
                || call.get("flag_value").given()
                || call.arguments().get(0).text().orElse("").contains("/");
        int count = call.get("nargs").json().map(JsonNode::asInt).orElse(1);
        PyValue type = call.get("type");
        JsonNode one =
                flag ? JsonSchemas.bool() : call.get("count").isTrue() ? JsonSchemas.integer() : Options.schema(call);
        CodeParameter typed =
                named.typed(type.name(), call.get("multiple").isTrue() || count != 1 ? JsonSchemas.array(one) : one);
        return Options.completed(typed.required(typed.required() && count > 0), call.arguments());
    }
}
