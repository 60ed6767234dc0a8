package topo.code.servers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import topo.code.java.ClassIndex;
import topo.code.java.JavaSyntax;
import topo.code.model.Strings;
import topo.code.servers.Value.Call;
import topo.code.servers.Value.Code;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.servers.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** The expressions and statements of Java. */
final class JavaTracer extends Tracer {
    private final ClassIndex classes;

    JavaTracer(ClassIndex classes, List<SourceFile> files) {
        super(files.stream()
                .flatMap(file -> file.root().descendants("method_invocation").stream())
                .collect(Collectors.groupingBy(call -> call.field("name").text())));
        this.classes = classes;
    }

    @Override
    Node target(Node call) {
        return classes.method(call);
    }

    @Override
    List<Node> parameterNames(Node function) {
        Node list = function.field("parameters");
        return (list.is("identifier") ? List.of(list) : list.children())
                .stream()
                        .map(one -> one.is("identifier")
                                ? one
                                : (one.is("spread_parameter") ? one.child(-1) : one).field("name"))
                        .toList();
    }

    @Override
    Value evaluate(Node node, Frame frame) {
        switch (node.type()) {
            case "parenthesized_expression", "cast_expression" -> {
                return of(node.child(-1), frame);
            }
            case "identifier", "field_access" -> {
                Node field = classes.field(node);
                return field.is("enum_constant")
                        ? Value.of(JavaSyntax.name(field))
                        : variable(node, frame, () -> field.field("value"));
            }
            case "array_initializer" -> {
                return new Items(each(node.children(), frame));
            }
            case "annotation", "marker_annotation" -> {
                Map<String, Value> elements = new HashMap<>();
                node.field("arguments")
                        .children()
                        .forEach(one -> elements.put(
                                Strings.first(one.field("key").text(), "value"),
                                of(one.is("element_value_pair") ? one.field("value") : one, frame)));
                return new Fields(elements);
            }
            case "method_invocation", "object_creation_expression" -> {
                return node.child("class_body").exists() ? common(node, frame) : call(node, frame);
            }
            case "variable_declarator" ->
                frame.variables().put(node.field("name").text(), of(node.field("value"), frame));
            case "assignment_expression" -> {
                Value value = of(node.field("right"), frame);
                changes.assign(node.field("left"), node.field("operator").is("=") ? value : new Unknown(node), frame);
            }
            case "enhanced_for_statement" ->
                loop(of(node.field("value"), frame), frame, Node.NONE, node.field("name"), node.field("body"));
            default -> {
                return common(node, frame);
            }
        }
        return Value.ABSENT;
    }

    private Value call(Node call, Frame frame) {
        Value owner = of(call.field("object"), frame);
        Value given = new Items(each(call.field("arguments").children(), frame));
        boolean creates = call.field("type").exists();
        String name = creates
                ? JavaTools.typeName(call.field("type"))
                : call.field("name").text();
        if (!creates && callee(call).isPresent() && !(owner instanceof Call)) {
            return invoke(callee(call).orElseThrow(), given.items());
        }
        if (owner instanceof Items || owner instanceof Fields || owner.isText()) {
            return method(owner, name, given, call);
        }
        Value map = new Fields(new LinkedHashMap<>());
        switch (JavaTools.typeName(call.field("object")) + "." + name) {
            case "List.of",
                    "Set.of",
                    "Stream.of",
                    "Arrays.asList",
                    "Collections.singletonList",
                    "Collections.emptyList" -> {
                return given;
            }
            case ".ArrayList" -> {
                return new Items(new ArrayList<>(items(given.item(0))));
            }
            case "String.format" -> {
                return Value.formatted(given.items(), call);
            }
            case ".HashMap", ".LinkedHashMap" -> changes.putAll(map, given.item(0), call);
            case "Map.of", "Collections.emptyMap" ->
                IntStream.range(0, given.items().size() / 2)
                        .forEach(at -> changes.put(map, given.item(2 * at), given.item(2 * at + 1), call));
            default -> {
                return new Call(owner, name, given.items(), new HashMap<>(), call);
            }
        }
        return map;
    }

    /** A method of a list, a map or a text. */
    private Value method(Value owner, String name, Value given, Node call) {
        switch (name) {
            case "put" -> changes.put(owner, given.item(0), given.item(1), call);
            case "putAll" -> changes.putAll(owner, given.item(0), call);
            case "add", "addAll" -> changes.add(owner, name.equals("add") ? given.items() : items(given.item(0)), call);
            case "remove", "putIfAbsent", "clear" -> {
                changes.put(owner, Value.ABSENT, Value.ABSENT, call);
                changes.add(owner, List.of(new Unknown(call)), call);
            }
            case "forEach", "map" -> {
                if (owner instanceof Items && given.item(0) instanceof Code step) {
                    return new Items(new ArrayList<>(items(owner).stream()
                            .map(item -> invoke(step, List.of(item)))
                            .toList()));
                }
            }
            default -> {}
        }
        return name.matches("stream|toList|toString|name|trim|strip|stripIndent")
                ? owner
                : name.equals("toLowerCase") ? Value.of(owner.text().toLowerCase(Locale.ROOT)) : new Unknown(call);
    }
}
