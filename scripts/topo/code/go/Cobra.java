package topo.code.go;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.Doc;
import topo.code.model.JsonSchemas;
import topo.code.model.PartialText;
import topo.code.model.Strings;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Commands made with cobra, their flags, and the tree that AddCommand makes of them. */
final class Cobra {
    private static final int DEEPEST_HELPER = 3;
    private static final String PACKAGE = "github.com/spf13/cobra";
    private static final Pattern FLAG = Pattern.compile(
            "(String|Bool|U?[iI]nt\\d*|Float\\d+|Duration|Count|IP|StringToString|)(Slice|Array)?(Var)?(P)?");
    private static final Pattern ARGUMENT = Pattern.compile("(\\[)?[<{]*([A-Za-z][\\w-]*)[^\\s.]*( ?\\.\\.\\.)?");

    private final GoProgram program;
    private final Collector found;
    private final List<SourceFile> files;
    private final Origins origins;
    private final Map<Node, Node> parents = new HashMap<>();
    private final Map<Node, List<CodeParameter>> flags = new HashMap<>();
    private final Map<Node, List<CodeParameter>> inherited = new HashMap<>();
    private final Map<Node, Set<String>> required = new HashMap<>();
    private final Map<Node, Node> runs = new HashMap<>();

    Cobra(GoProgram program, Collector found) {
        this.program = program;
        this.found = found;
        this.files = program.files().stream()
                .filter(file ->
                        file.text().contains("github.com/spf13/") || file.text().contains("AddCommand("))
                .toList();
        this.origins = new Origins(program, files);
    }

    void read() {
        found.eachFile(files, file -> {
            file.root().descendants("call_expression").forEach(this::readCall);
            for (Node statement : file.root().descendants("assignment_statement")) {
                Node target = statement.field("left").child(0);
                if (GoSyntax.lastName(target).matches("RunE?")) {
                    origins.of(target.field("operand"))
                            .forEach(command -> runs.put(command, GoSyntax.initializer(target)));
                }
            }
        });
        found.eachFile(
                files,
                file -> file.root().descendants("composite_literal").stream()
                        .filter(this::isCommand)
                        .forEach(this::add));
    }

    private boolean isCommand(Node literal) {
        return program.scopes().qualified(literal.field("type")).equals(PACKAGE + ".Command");
    }

    private void readCall(Node call) {
        Node owner = GoSyntax.callee(call).field("operand");
        String method = GoSyntax.lastName(GoSyntax.callee(call));
        List<Node> arguments = GoSyntax.arguments(call);
        Matcher flag = FLAG.matcher(method);
        if (method.equals("AddCommand")) {
            adopt(owner, arguments, DEEPEST_HELPER);
        } else if (method.matches("Mark(Persistent)?FlagRequired")) {
            String name = "--" + text(call.field("arguments").child(0));
            origins.of(owner)
                    .forEach(command -> required.computeIfAbsent(command, key -> new HashSet<>())
                            .add(name));
        } else if (flag.matches() && arguments.size() > 1) {
            boolean persistent = (owner.text()
                            + GoSyntax.initializer(program.scopes().declaration(owner))
                                    .text())
                    .contains("PersistentFlags");
            CodeParameter option = option(flag, arguments);
            if (!option.name().matches("--(help)?")) {
                origins.of(owner)
                        .forEach(command -> (persistent ? inherited : flags)
                                .computeIfAbsent(command, key -> new ArrayList<>())
                                .add(option));
            }
        }
    }

    /** In a helper that is given the parent, each call of the helper has its own parent and children. */
    private void adopt(Node parent, List<Node> children, int depth) {
        List<Node> calls = depth == 0 ? List.of() : origins.callsGiving(parent);
        for (Node call : calls) {
            adopt(
                    origins.passed(parent, call).get(0),
                    children.stream()
                            .flatMap(child -> origins.passed(child, call).stream())
                            .toList(),
                    depth - 1);
        }
        if (calls.isEmpty()) {
            origins.of(parent).stream()
                    .limit(1)
                    .forEach(command -> children.forEach(
                            child -> origins.of(child).forEach(each -> parents.putIfAbsent(each, command))));
        }
    }

    private CodeParameter option(Matcher flag, List<Node> arguments) {
        String type = flag.group(1).toLowerCase(Locale.ROOT);
        ObjectNode schema = type.contains("int") || type.equals("count")
                ? JsonSchemas.integer()
                : type.startsWith("float")
                        ? JsonSchemas.number()
                        : type.equals("bool") ? JsonSchemas.bool() : JsonSchemas.string();
        Node initial = arguments.get(arguments.size() - 2);
        Node constant = GoSyntax.initializer(program.scopes().declaration(initial));
        return CodeParameter.of("--" + text(arguments.get(flag.group(3) == null ? 0 : 1)), In.OPTION)
                .typed(type, flag.group(2) == null ? schema : JsonSchemas.array(schema))
                .withDefault(
                        type.isEmpty() || type.equals("count") || initial.textIs("\"\"")
                                ? null
                                : JsonSchemas.literal((constant.exists() ? constant : initial).text())
                                        .orElse(null))
                .described(text(arguments.get(arguments.size() - 1)));
    }

    private void add(Node command) {
        Node run = Stream.of(
                        GoSyntax.entry(command, "RunE"),
                        GoSyntax.entry(command, "Run"),
                        runs.getOrDefault(command, Node.NONE))
                .filter(Node::exists)
                .findFirst()
                .orElse(Node.NONE);
        if (!run.exists() || GoSyntax.entry(command, "Hidden").is("true")) {
            return;
        }
        Set<Node> line = new LinkedHashSet<>();
        for (Node at = command; at.exists() && !line.contains(at); at = parents.getOrDefault(at, Node.NONE)) {
            line.add(at);
        }
        List<CodeParameter> parameters = new ArrayList<>(arguments(command));
        parameters.addAll(flags.getOrDefault(command, List.of()));
        Deque<String> words = new ArrayDeque<>();
        for (Node each : line) {
            parameters.addAll(inherited.getOrDefault(each, List.of()));
            String word = use(each).split("\\s", 2)[0];
            boolean unnamed = word.isEmpty();
            if (unnamed && parents.containsKey(each)) {
                found.unresolved("the name of a command", each);
                return;
            }
            words.push(
                    unnamed
                            ? Strings.first(
                                    program.packages()
                                            .importPath(each.file())
                                            .replaceFirst("/cmd$", "")
                                            .replaceFirst(".*/", ""),
                                    "main")
                            : word);
        }
        parameters.replaceAll(parameter -> line.stream()
                        .anyMatch(each -> required.getOrDefault(each, Set.of()).contains(parameter.name()))
                ? parameter.required(true)
                : parameter);
        Doc doc = Doc.of(Strings.first(text(GoSyntax.entry(command, "Short")), text(GoSyntax.entry(command, "Long"))));
        Node named = program.types().function(run);
        found.add(new Command(
                String.join(" ", words), "cobra", parameters, doc, command.place(), named.exists() ? named : run));
    }

    /** Cobra knows arguments only from the usage line, and their number from a validator. */
    private List<CodeParameter> arguments(Node command) {
        String usage = use(command)
                .replaceFirst("^\\S*", "")
                .replaceAll("(?i)\\[(flags|options|command)]|\\[?(?<![\\w-])--?\\w[^\\s\\]]*( [^\\s\\]]+)?]?", "");
        String validator = GoSyntax.entry(command, "Args").text();
        Matcher count =
                Pattern.compile("(?:Exact|MinimumN|Range)Args\\((\\d{1,2})").matcher(validator);
        int least = count.find() ? Integer.parseInt(count.group(1)) : 0;
        List<CodeParameter> arguments = new ArrayList<>();
        for (MatchResult word : ARGUMENT.matcher(usage).results().toList()) {
            arguments.add(CodeParameter.of(word.group(2).toLowerCase(Locale.ROOT), In.ARGUMENT)
                    .inferredAs(word.group(3) == null ? JsonSchemas.string() : JsonSchemas.array(JsonSchemas.string()))
                    .required(word.group(1) == null || arguments.size() < least));
        }
        while (arguments.size() < least) {
            arguments.add(CodeParameter.of("arg" + (arguments.size() + 1), In.ARGUMENT)
                    .inferredAs(JsonSchemas.string()));
        }
        return arguments;
    }

    /** The usage line, as far as its words are known. */
    private String use(Node command) {
        PartialText use = program.scopes().constant(GoSyntax.entry(command, "Use"));
        return use.whole()
                .orElseGet(
                        () -> use.start().replaceFirst("\\S+$", "") + (use.end().startsWith(" ") ? use.end() : ""));
    }

    private String text(Node expression) {
        return program.scopes().text(expression);
    }
}
