package topo.code.rust;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.Doc;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** Commands that are put together with clap's builder, in chains that may pass through variables and functions. */
final class ClapBuilder {
    private static final int DEEPEST = 8;
    private static final Pattern STARTS = Pattern.compile("Command::|App::|command!|\\.subcommand\\(");
    private static final Pattern USAGE = Pattern.compile(
            "(?:\\w+:\\s*)?(?:-(\\w)\\b\\s*)?(?:--\"?([\\w-]+)\"?\\s*)?(?:([<\\[])([^>\\]]+)[>\\]])?\\s*(\\.\\.\\.)?");

    /** A constructor or a macro, and the calls of methods on it. */
    private record Chain(Node start, List<Node> calls) {
        List<Node> arguments(String method) {
            return calls.stream()
                    .filter(call -> RustSyntax.method(call).equals(method))
                    .map(call -> call.field("arguments").child(0))
                    .filter(Node::exists)
                    .toList();
        }

        Node argument(String method) {
            return arguments(method).stream().findFirst().orElse(Node.NONE);
        }
    }

    private final RustProgram program;
    private final Collector found;
    private final Set<Node> nested = new HashSet<>();

    ClapBuilder(RustProgram program, Collector found) {
        this.program = program;
        this.found = found;
    }

    void read() {
        Map<Node, List<Command>> byStart = new LinkedHashMap<>();
        for (Node function : program.functions()) {
            for (Node call : STARTS.matcher(function.text()).find()
                    ? function.descendants("call_expression")
                    : List.<Node>of()) {
                Chain chain = call.parent().is("field_expression")
                                && !RustSyntax.method(call.parent().parent()).isEmpty()
                        ? new Chain(Node.NONE, List.of())
                        : chain(call, DEEPEST);
                if (isCommand(chain.start())) {
                    byStart.merge(
                            chain.start(),
                            commands("", chain, List.of(), DEEPEST),
                            (one, other) -> other.size() > one.size() ? other : one);
                }
            }
        }
        byStart.keySet().removeAll(nested);
        byStart.values().forEach(each -> each.forEach(found::add));
    }

    private boolean isCommand(Node start) {
        List<String> path = start.is("macro_invocation")
                ? RustSyntax.path(start.field("macro"))
                : program.paths().value(RustSyntax.callee(start)).foreign();
        return start.is("macro_invocation")
                ? RustSyntax.last(path).equals("command")
                : String.join("::", path).matches("clap::(builder::)?(Command|App|SubCommand)::(new|with_name)");
    }

    private List<Command> commands(String before, Chain chain, List<CodeParameter> inherited, int depth) {
        String name = text(chain.start().field("arguments").child(0));
        if (name.isEmpty() && !before.isEmpty()) {
            found.unresolved("the name of a command", chain.start());
            return List.of();
        }
        String call = before
                + Strings.first(name, program.crates().programName(chain.start().file()));
        List<CodeParameter> parameters = new ArrayList<>();
        List<CodeParameter> global = new ArrayList<>(inherited);
        for (Chain argument : parts(chain, "arg")) {
            Optional<CodeParameter> parameter = parameter(argument);
            parameter.ifPresent(parameters::add);
            parameter.filter(each -> argument.argument("global").textIs("true")).ifPresent(global::add);
        }
        parameters.addAll(inherited);
        List<Command> commands = new ArrayList<>();
        for (Chain inner : depth == 0 ? List.<Chain>of() : parts(chain, "subcommand")) {
            nested.add(inner.start());
            commands.addAll(commands(call + " ", inner, global, depth - 1));
        }
        return commands.isEmpty()
                ? List.of(new Command(
                        call,
                        "clap",
                        parameters,
                        Doc.of(text(chain.argument("about"))),
                        chain.start().place(),
                        Node.NONE))
                : commands;
    }

    /** What is added one by one, or in an array by the method's plural. */
    private List<Chain> parts(Chain chain, String method) {
        return Stream.concat(
                        chain.arguments(method).stream(),
                        chain.arguments(method + "s").stream()
                                .flatMap(array -> RustSyntax.bare(array).children().stream()))
                .map(part -> chain(part, DEEPEST))
                .toList();
    }

    private Optional<CodeParameter> parameter(Chain chain) {
        Node tokens = chain.start().child("token_tree");
        Matcher usage =
                USAGE.matcher(tokens.exists() ? tokens.text().substring(1).strip() : "");
        usage.lookingAt();
        String id = Strings.first(text(chain.start().field("arguments").child(0)), group(usage, 4));
        String word = Strings.first(text(chain.argument("long")), group(usage, 2));
        String letter = Strings.first(chain.argument("short").text().replaceAll("\\W", ""), group(usage, 1));
        String name = !word.isEmpty() ? "--" + word : !letter.isEmpty() ? "-" + letter : id;
        boolean option = name.startsWith("-");
        boolean flag =
                chain.argument("action").text().matches(".*Set(True|False)") || (tokens.exists() && id.isEmpty());
        ObjectNode value = flag
                ? JsonSchemas.bool()
                : chain.argument("value_parser").text().matches("(?s).*\\(([iu]\\d+|usize)\\).*")
                        ? JsonSchemas.integer()
                        : JsonSchemas.string();
        boolean many = chain.argument("action").text().endsWith("Append")
                || !group(usage, 5).isEmpty();
        CodeParameter parameter = CodeParameter.of(name, option ? In.OPTION : In.ARGUMENT)
                .typed("", many ? JsonSchemas.array(value) : value)
                .required(
                        chain.argument("required").exists()
                                ? chain.argument("required").textIs("true")
                                : !option && group(usage, 3).equals("<"))
                .described(Strings.first(text(chain.argument("help")), text(tokens.child(-1))));
        Node fallback = chain.argument("default_value");
        return Optional.of(
                        fallback.exists()
                                ? parameter.withDefault(JsonSchemas.literal(
                                                value.equals(JsonSchemas.string()) ? fallback.text() : text(fallback))
                                        .orElse(null))
                                : parameter)
                .filter(each -> !name.isEmpty() && !chain.argument("hide").textIs("true"));
    }

    private Chain chain(Node expression, int depth) {
        Node node = RustSyntax.bare(expression);
        if (!RustSyntax.method(node).isEmpty()) {
            Chain before = chain(RustSyntax.callee(node).field("value"), depth);
            return new Chain(
                    before.start(),
                    Stream.concat(before.calls().stream(), Stream.of(node)).toList());
        }
        Node source = node.is("identifier")
                ? RustSyntax.binding(node).field("value")
                : program.paths()
                        .value(RustSyntax.callee(node))
                        .item()
                        .field("body")
                        .child(-1);
        return source.exists() && depth > 0 ? chain(source, depth - 1) : new Chain(node, List.of());
    }

    private String text(Node expression) {
        Node literal = RustSyntax.isString(expression)
                ? expression
                : program.paths().value(expression).item().field("value");
        return RustSyntax.isString(literal) ? Strings.unquote(literal.text()) : "";
    }

    private static String group(Matcher matcher, int number) {
        return Objects.requireNonNullElse(matcher.group(number), "");
    }
}
