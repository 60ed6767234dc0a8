package topo.code.javascript;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.base.Json;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.flow.Library;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.Instance;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.model.CodeParameter;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.Doc;
import topo.code.model.PartialText;
import topo.code.syntax.Node;
import topo.code.syntax.Project;

/** The commands of programs that are built with commander. */
final class Commander implements Library {
    private static final int DEEPEST = 12;

    private final Project project;
    private final JsInterpreter flow;
    private final Collector found;
    private final List<Builder> all = new ArrayList<>();
    private final Map<String, Builder> programs = new HashMap<>();

    /** A {@code Command} as it is being set up. */
    private static final class Builder extends Handle {
        private final Node node;
        private final Node origin;
        private final List<CodeParameter> parameters = new ArrayList<>();
        private @Nullable Builder parent;
        private @Nullable Node action;
        private boolean group;
        private String name = "";
        private String description = "";

        Builder(Node node, Node origin) {
            this.node = node;
            this.origin = origin;
        }
    }

    Commander(Project project, JsInterpreter flow, Collector found) {
        this.project = project;
        this.flow = flow;
        this.found = found;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (call.receiver() instanceof Builder command) {
            flow.record();
            return configure(command, call);
        }
        boolean imported = call.module().equals("commander") || call.module().equals("@commander-js/extra-typings");
        if (imported && call.path().matches("Command|createCommand")) {
            Builder command = create(call.node(), flow.record());
            command.name = call.argument(0).string().orElse("");
            return Optional.of(command);
        }
        if (call.receiver() instanceof Symbolic receiver
                && !receiver.isCall()
                && (imported
                        ? receiver.path().matches("program|") && !call.name().matches("(?:create)?[A-Z]\\w+")
                        : isProgram(receiver, call))) {
            Builder program =
                    programs.computeIfAbsent(programName(call.node()), name -> create(call.node(), Node.NONE));
            return call(call.redirected(call.callee(), program, call.arguments()));
        }
        return Optional.empty();
    }

    void addCommands() {
        for (Builder command : all) {
            boolean acts = command.action != null
                    || (!command.group && (command.parent != null || !command.parameters.isEmpty()));
            if (acts && flow.stands(command.origin)) {
                add(command);
            }
        }
    }

    /** A parameter that a loader is expected to fill with the program. */
    private static boolean isProgram(Symbolic receiver, JsCall call) {
        return call.name().equals("command")
                && (receiver.name().equals("program")
                        || JsSyntax.typeOf(receiver.node()).textIs("Command"))
                && call.argument(0) instanceof JsString;
    }

    private Optional<JsValue> configure(Builder command, JsCall call) {
        JsValue first = call.argument(0);

        switch (call.name()) {
            case "command" -> {
                return Optional.of(subcommand(command, JsString.of(first).text(), call));
            }
            case "addCommand" -> {
                if ((first instanceof Instance instance ? instance.base() : first) instanceof Builder child) {
                    child.parent = command;
                    command.group = true;
                }
            }
            case "name" -> command.name = first.string().orElse(command.name);
            case "description", "summary" ->
                command.description = first.string().orElse(command.description);
            case "action" -> command.action = first instanceof Closure function ? code(function) : Node.NONE;
            case "argument", "arguments", "option", "requiredOption", "addArgument", "addOption" ->
                command.parameters.addAll(CommanderInputs.of(call));
            case "opts", "optsWithGlobals", "getOptionValue", "helpInformation" -> {
                return Optional.empty();
            }
            default -> {}
        }
        return Optional.of(command);
    }

    private static Node code(Closure function) {
        return function.maker().stream()
                .flatMap(call -> call.arguments().stream())
                .flatMap(value -> value instanceof Closure inner ? Stream.of(inner.node()) : Stream.empty())
                .findFirst()
                .orElse(function.node());
    }

    /** With a description as its second argument, a command is a program of its own and the parent is returned. */
    private Builder subcommand(Builder parent, PartialText usage, JsCall call) {
        Node method = call.node().field("function").field("property");
        Builder child = create(method.exists() ? method : call.node(), flow.record());
        child.parent = parent;
        String[] words = usage.start().stripLeading().split("\\s", 2);
        child.name = usage.isWhole() || words.length > 1 ? words[0] : JsString.UNKNOWN_NAME;
        child.parameters.addAll(CommanderInputs.arguments(String.join(" ", usage.pieces())));
        child.description = call.argument(1).string().orElse("");
        parent.group = true;
        return call.argument(1) instanceof JsString ? parent : child;
    }

    private Builder create(Node node, Node origin) {
        Builder command = new Builder(node, origin);
        all.add(command);
        return command;
    }

    private void add(Builder command) {
        Deque<String> words = new ArrayDeque<>();
        List<CodeParameter> parameters = new ArrayList<>(command.parameters);
        Builder at = command;
        while (at.parent != null && words.size() < DEEPEST) {
            words.addFirst(at.name);
            at = at.parent;
            at.parameters.stream()
                    .filter(parameter -> parameter.in() == CodeParameter.In.OPTION)
                    .forEach(parameters::add);
        }
        words.addFirst(at.name.isEmpty() ? programName(at.node) : at.name);
        String call = String.join(" ", words);
        if (words.contains(JsString.UNKNOWN_NAME)) {
            found.unresolved("the name of a command", command.node.ancestor("call_expression"));
        } else {
            Node code = command.action != null
                    ? command.action
                    : command.parent == null ? command.node.file().root() : Node.NONE;
            found.add(new Command(
                    call, "commander", parameters, Doc.of(command.description), command.node.place(), code));
        }
    }

    private String programName(Node code) {
        return project.nearest(code.file().folder(), "package.json")
                .flatMap(manifest -> Stream.concat(
                                Json.keys(manifest.data().path("bin")).stream(),
                                Json.texts(manifest.data().path("name")).stream())
                        .findFirst())
                .map(name -> name.substring(name.lastIndexOf('/') + 1))
                .orElse(code.file().stem());
    }
}
