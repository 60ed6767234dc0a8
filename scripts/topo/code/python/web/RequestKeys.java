package topo.code.python.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.code.effects.MethodBranches;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.syntax.Node;

/** The keys that a Flask or Django view reads from its request, also in the helpers to which it hands that. */
final class RequestKeys {
    private static final int HELPER_DEPTH = 2;
    private static final Pattern SOURCE =
            Pattern.compile("(?:\\w+\\.)?request\\.(\\w+)(?:\\([^()]*\\))?(?:\\.(?:copy|dict|to_dict)\\(\\))?");

    private final PyProgram program;
    private final String method;
    private final ObjectNode body = JsonSchemas.object();
    private final Set<Node> visited = new HashSet<>();
    private String mediaType = "";
    private Handler handler;

    private RequestKeys(PyProgram program, Handler handler, String method) {
        this.program = program;
        this.handler = handler;
        this.method = method;
    }

    /** The handler with what some functions read in a request of one method. */
    static Handler add(Handler handler, List<PyFunction> functions, String method, PyProgram program) {
        RequestKeys keys = new RequestKeys(program, handler, method);
        functions.forEach(function -> keys.read(function, new HashMap<>(), HELPER_DEPTH));
        return Views.hasBody(method) && !keys.mediaType.isEmpty()
                ? keys.handler.withBody(keys.body, keys.mediaType)
                : keys.handler;
    }

    /** The aliases are the variables that hold a part of the request. */
    private void read(PyFunction function, Map<String, String> aliases, int depth) {
        if (!visited.add(function.node())) {
            return;
        }
        Set<Node> skipped = MethodBranches.skipped(function.node(), method);
        for (Node node : function.node()
                .field("body")
                .descendantsOutside(skipped::contains, "assignment", "call", "subscript", "attribute")) {
            if (node.is("assignment")) {
                Node right = node.field("right");
                aliases.put(
                        node.field("left").text(),
                        source(right.is("boolean_operator") ? right.child(0) : right, aliases));
                continue;
            }
            String sentAs = sentAs(source(node, aliases));
            mediaType = sentAs.isEmpty() || mediaType.equals(Handler.MULTIPART) ? mediaType : sentAs;
            String source =
                    source(node.is("call") ? node.field("function").field("object") : node.field("value"), aliases);
            if (!source.isEmpty()) {
                names(node, function).forEach(name -> add(source, node, name));
            } else if (node.is("call") && depth > 0) {
                follow(node, function, aliases, depth - 1);
            }
        }
    }

    /** Follows a call of the view's own method, and one that is given the request or a part of it. */
    private void follow(Node call, PyFunction caller, Map<String, String> aliases, int depth) {
        Node callee = call.field("function");
        List<Node> arguments = call.field("arguments").children();
        PyValue helper = PyValue.ABSENT;
        if (callee.field("object").textIs("self") && caller.scope().context() instanceof PyClass view) {
            helper = view.find(callee.field("attribute").text());
        } else if (arguments.stream()
                .anyMatch(each -> each.textIs("request")
                        || each.textIs("self.request")
                        || !source(each, aliases).isEmpty())) {
            helper = program.value(callee, caller.scope());
        }
        Views.function(helper).ifPresent(function -> {
            Map<String, String> passed = new HashMap<>();
            for (int at = 0; at < Math.min(arguments.size(), function.inputs().size()); at++) {
                passed.put(function.inputs().get(at).name(), source(arguments.get(at), aliases));
            }
            read(function, passed, depth);
        });
    }

    /** What {@code x[key]} or {@code x.get(key)} reads: a literal, a constant, or each item of a loop over such. */
    private List<String> names(Node read, PyFunction function) {
        if (!read.field("function").field("attribute").text().matches("|get|getlist")
                || read.fieldName().equals("left")) {
            return List.of();
        }
        Node key = read.is("call") ? read.field("arguments").child(0) : read.field("subscript");
        return function.node().descendants("for_statement", "for_in_clause").stream()
                .filter(loop -> loop.field("left").textIs(key.text()))
                .findFirst()
                .map(loop ->
                        program.value(loop.field("right"), function.scope()).texts())
                .orElseGet(() ->
                        program.value(key, function.scope()).text().stream().toList());
    }

    private void add(String source, Node read, String name) {
        switch (source) {
            case "args", "GET", "query_params" -> add(name, In.QUERY, read);
            case "headers" -> add(name, In.HEADER, read);
            case "cookies", "COOKIES" -> add(name, In.COOKIE, read);
            case "files", "FILES" -> JsonSchemas.property(body, name, JsonSchemas.string("binary"), isRequired(read));
            default -> {
                if (!sentAs(source).isEmpty()) {
                    JsonSchemas.property(body, name, JsonSchemas.any(), isRequired(read));
                }
            }
        }
    }

    private void add(String name, In in, Node read) {
        Node arguments = read.field("arguments");
        CodeParameter key = CodeParameter.of(name, in).required(isRequired(read));
        Optional<JsonNode> fallback =
                JsonSchemas.literal(arguments.child(1).text().replaceFirst("^default\\s*=", ""));
        String cast = read.parent().parent().field("function").text() + " "
                + arguments.child(-1).text();
        key = fallback.isPresent() ? key.withDefault(fallback.get()) : key.inferredAs(JsonSchemas.string());
        if (cast.matches("(?s)(int|float) .*|.* type=(int|float)")) {
            key = key.inferredAs(
                    cast.startsWith("int ") || cast.endsWith("=int") ? JsonSchemas.integer() : JsonSchemas.number());
        }
        boolean many = read.field("function").field("attribute").textIs("getlist");
        handler = handler.withParameters(List.of(many ? key.inferredAs(JsonSchemas.array(JsonSchemas.string())) : key));
    }

    /** A helper may be called for some requests only. */
    private boolean isRequired(Node read) {
        return read.is("subscript") && handler.code().contains(read);
    }

    /** {@code args} for {@code request.args}, and for a variable that holds it. */
    private static String source(Node node, Map<String, String> aliases) {
        Matcher source = SOURCE.matcher(node.end() - node.start() > 80 ? "" : node.text());
        return node.is("identifier") ? aliases.getOrDefault(node.text(), "") : source.matches() ? source.group(1) : "";
    }

    private static String sentAs(String source) {
        return switch (source) {
            case "json", "get_json", "data" -> Handler.JSON;
            case "form", "POST" -> Handler.FORM;
            case "files", "FILES" -> Handler.MULTIPART;
            default -> "";
        };
    }
}
