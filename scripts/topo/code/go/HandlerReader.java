package topo.code.go;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** Reads what a handler takes and gives from the calls in it, and in the helpers to which it hands the request. */
final class HandlerReader {
    private static final int HELPER_DEPTH = 2;
    private static final int MOST_HELPERS = 60;
    private static final Pattern REQUEST =
            Pattern.compile("net/http\\.Request|net/url\\.URL|.*/(?:gin|echo)\\.Context");
    private static final Pattern BINDS =
            Pattern.compile("(?i)(?:should|must)?(?:bind|decode|unmarshal|read_?json|parse|read$).*");
    private static final Pattern REPLIES =
            Pattern.compile("(?i)(?!.*(?:err|fail|abort|bind|decode|read|parse))(?:.*json.*|encode|respond.*"
                    + "|render.*|write|ok|success)");
    private static final Pattern FAILURE = Pattern.compile("(?:http\\.)?Status(?!OK|Created|Accepted)\\w+|[345]\\d\\d");

    private static final Pattern READS_KEY =
            Pattern.compile("(?:Default|Get)?Query(?:Array|Param)?|Form(?:Value|File)|(?:Default)?PostForm(?:Value)?");
    private static final Pattern WHOLE_QUERY = Pattern.compile(".*\\.(?:Query\\(\\)|QueryParams\\(\\)|Form)");

    /** A function, with the strings that its caller gives to its parameters. */
    private record Visit(Node code, Map<Node, String> texts) {}

    private final GoProgram program;
    private final Node function;
    private final Node named;
    private final Set<Visit> visited = new HashSet<>();
    private Handler handler;

    HandlerReader(GoProgram program, Node function) {
        this.program = program;
        this.function = function;
        this.named = named(function);
        this.handler = Handler.of(GoFunctions.name(named), function)
                .withDoc(Comments.doc(named.is("func_literal") ? named.ancestor("expression_statement") : named));
    }

    Handler read() {
        scan(new Visit(function, Map.of()), HELPER_DEPTH);
        return new Comments(program, named.file()).complete(handler);
    }

    /** A literal goes by the name of the function that makes a handler of it, unless that one registers it. */
    private static Node named(Node function) {
        Node maker = function.ancestor("function_declaration", "method_declaration");
        boolean registered = function.parent().is("argument_list")
                && !function.ancestor("return_statement").exists();
        return maker.field("result").text().contains("Handler") && !registered ? maker : function;
    }

    private void scan(Visit visit, int depth) {
        if (!visit.code().exists() || visited.size() > MOST_HELPERS || !visited.add(visit)) {
            return;
        }
        visit.code().descendants("index_expression").forEach(index -> indexed(index, visit));
        for (Node call : visit.code().descendants("call_expression")) {
            String name = GoSyntax.lastName(GoSyntax.callee(call));
            List<Node> arguments = GoSyntax.arguments(call);
            parameter(call, name, arguments, visit);
            if (BINDS.matcher(name).matches() && mentionsRequest(call)) {
                bind(call, name);
            } else if (depth == HELPER_DEPTH && REPLIES.matcher(name).matches()) {
                reply(call, arguments);
            }
            Node helper = program.types().function(GoSyntax.callee(call));
            boolean givesQuery = arguments.stream().anyMatch(this::isQuery);
            if (depth > 0
                    && helper.exists()
                    && (givesQuery || arguments.stream().anyMatch(this::isRequest))) {
                List<Node> slots = GoSyntax.slots(helper.field("parameters"));
                Map<Node, String> texts = new HashMap<>();
                for (int at = 0; at < Math.min(slots.size(), arguments.size()); at++) {
                    texts.put(slots.get(at), text(arguments.get(at), visit));
                }
                scan(new Visit(helper, texts), depth - 1);
            } else if (givesQuery && !BINDS.matcher(name).matches() && !name.equals("len")) {
                handler = handler.withUnknown(Handler.QUERY);
            }
        }
    }

    private void indexed(Node index, Visit visit) {
        String name = isQuery(index.field("operand")) ? text(index.field("index"), visit) : "";
        if (!name.isEmpty()) {
            boolean one = index.parent().is("index_expression");
            handler = handler.withParameters(List.of(CodeParameter.of(name, In.QUERY)
                    .inferredAs(one ? JsonSchemas.string() : JsonSchemas.array(JsonSchemas.string()))));
        }
    }

    private String text(Node expression, Visit visit) {
        return visit.texts()
                .getOrDefault(
                        program.scopes().declaration(expression),
                        program.scopes().text(expression));
    }

    /** Whether an expression is all of the request's query, or a helper's parameter that was given it. */
    private boolean isQuery(Node expression) {
        Node declaration = program.scopes().declaration(expression);
        Node value = GoSyntax.initializer(declaration);
        Node source = value.exists() ? value : expression;
        return declaration.parent().is("parameter_declaration")
                ? declaration.parent().field("type").textIs("url.Values")
                : source.is("call_expression", "selector_expression")
                        && WHOLE_QUERY.matcher(source.text()).matches()
                        && mentionsRequest(source);
    }

    private void parameter(Node call, String method, List<Node> arguments, Visit visit) {
        Node owner = GoSyntax.callee(call).field("operand");
        Optional<In> in = place(owner, method);
        if (in.isEmpty() || arguments.isEmpty()) {
            return;
        }
        String name = text(arguments.get(method.equals("URLParam") ? arguments.size() - 1 : 0), visit);
        if (name.isEmpty() || name.matches("(?i)authorization|content-type|accept|user-agent|origin|x-forwarded.*")) {
            return;
        }
        if (method.matches("FormFile|(Default)?PostForm.*")) {
            boolean file = method.equals("FormFile");
            ObjectNode form = handler.body().has("properties") ? handler.body().deepCopy() : JsonSchemas.object();
            JsonSchemas.property(form, name, file ? JsonSchemas.string("binary") : JsonSchemas.string(), file);
            handler = handler.withBody(
                    form, file || handler.mediaType().equals(Handler.MULTIPART) ? Handler.MULTIPART : Handler.FORM);
            return;
        }
        CodeParameter parameter = CodeParameter.of(name, in.get())
                .inferredAs(method.endsWith("Array") ? JsonSchemas.array(JsonSchemas.string()) : converted(call));
        if (method.equals("DefaultQuery") && arguments.size() > 1) {
            String text = arguments.get(1).text();
            boolean isString = parameter.schema().equals(JsonSchemas.string());
            parameter = parameter.withDefault(
                    JsonSchemas.literal(isString ? text : Strings.unquote(text)).orElse(null));
        }
        handler = handler.withParameters(List.of(parameter));
    }

    private Optional<In> place(Node owner, String method) {
        if (method.equals("Get") && !isQuery(owner)) {
            Node declared = GoSyntax.initializer(program.scopes().declaration(owner));
            Node source = declared.exists() ? declared : owner;
            return Optional.of(In.HEADER)
                    .filter(in -> source.text().endsWith(".Header")
                            && !source.text().contains("Response")
                            && mentionsRequest(source));
        }
        if (method.matches("Get|Has") && isQuery(owner)) {
            return Optional.of(In.QUERY);
        }
        if (!method.equals("URLParam") && !isRequest(owner)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (method) {
                    case "Param", "URLParam", "PathValue" -> In.PATH;
                    case "GetHeader" -> In.HEADER;
                    case "Cookie" -> In.COOKIE;
                    default -> READS_KEY.matcher(method).matches() ? In.QUERY : null;
                });
    }

    /** The type to which strconv turns a parameter, at once or from its variable. */
    private static JsonNode converted(Node call) {
        Node variable = call.parent().parent().field("left").child(0);
        Stream<Node> users = variable.exists()
                ? call.ancestor("block").descendants("call_expression").stream()
                        .filter(user -> user.field("arguments").child(0).textIs(variable.text()))
                : Stream.of(call.parent().parent());
        return users.map(user -> switch (GoSyntax.lastName(GoSyntax.callee(user))) {
                    case "Atoi", "ParseInt", "ParseUint" -> JsonSchemas.integer();
                    case "ParseFloat" -> JsonSchemas.number();
                    case "ParseBool" -> JsonSchemas.bool();
                    default -> JsonSchemas.any();
                })
                .filter(schema -> !schema.isEmpty())
                .findFirst()
                .orElseGet(JsonSchemas::string);
    }

    private void bind(Node call, String method) {
        Node typeArgument = call.field("function").is("index_expression")
                ? call.field("function").field("index")
                : call.field("type_arguments").child(0);
        GoType type = Stream.concat(
                        Stream.of(GoType.of(typeArgument)),
                        GoSyntax.arguments(call).stream().map(program.types()::of))
                .filter(candidate ->
                        program.types().underlying(candidate).node().is("struct_type", "slice_type", "map_type")
                                && !candidate.node().textIs("[]byte"))
                .findFirst()
                .orElse(GoType.UNKNOWN);
        boolean queryOnly = method.contains("Query") || call.text().contains(".Query()");
        boolean isBody = !queryOnly && !method.matches(".*(Uri|Header|Params?)s?");
        ObjectNode schema = program.schemas().of(type);
        boolean untagged = program.types().fields(type).stream()
                .noneMatch(field -> field.field("tag").text().contains("json:"));
        List<CodeParameter> bound =
                method.contains("JSON") ? List.of() : bound(type, queryOnly || untagged, HELPER_DEPTH);
        handler = handler.withParameters(bound);
        if (isBody
                && type.isKnown()
                && !schema.has(JsonSchemas.OPAQUE)
                && (bound.isEmpty() || !untagged)
                && !handler.body().has("title")) {
            handler = handler.withBody(schema);
        }
    }

    /** The fields of a struct whose tags bind them to the path, the headers or the query. */
    private List<CodeParameter> bound(GoType struct, boolean withQuery, int depth) {
        List<CodeParameter> parameters = new ArrayList<>();
        for (Node field : program.types().fields(struct)) {
            GoType type = GoType.of(field.field("type"));
            if (!field.field("name").exists() && depth > 0) {
                parameters.addAll(bound(type, withQuery, depth - 1));
            }
            for (String key : withQuery
                    ? List.of("uri", "param", "header", "query", "form", "schema")
                    : List.of("uri", "param", "header")) {
                List<String> tag = GoSyntax.tag(field, key);
                In in = key.equals("header")
                        ? In.HEADER
                        : key.equals("uri") || key.equals("param") ? In.PATH : In.QUERY;
                if (!tag.isEmpty() && !tag.get(0).matches("-?")) {
                    parameters.add(CodeParameter.of(tag.get(0), in)
                            .typed(type.node().text(), program.schemas().of(type))
                            .required(GoSchemas.isRequired(field))
                            .described(Prose.oneLine(Comments.doc(field).text())));
                }
            }
        }
        return parameters;
    }

    private void reply(Node call, List<Node> arguments) {
        if (arguments.isEmpty()
                || arguments.stream()
                        .anyMatch(argument -> argument.end() - argument.start() < 50
                                && FAILURE.matcher(argument.text()).matches())) {
            return;
        }
        boolean toClient = mentionsRequest(call)
                || call.descendants("identifier").stream()
                        .anyMatch(name -> program.types()
                                .qualified(program.types().of(name))
                                .equals("net/http.ResponseWriter"));
        for (Node argument : toClient ? arguments : List.<Node>of()) {
            ObjectNode schema = program.schemas().of(program.types().of(argument));
            if (schema.path("type").asText().matches("object|array")
                    && !schema.path("title").asText().contains("Err")) {
                handler = handler.withResponse(schema);
            }
        }
    }

    private boolean mentionsRequest(Node code) {
        return code.descendants("identifier").stream()
                .anyMatch(name -> isRequest(name)
                        || GoSyntax.initializer(program.scopes().declaration(name))
                                .descendants("field_identifier")
                                .stream()
                                .anyMatch(field -> field.textIs("Body")
                                        && isRequest(field.parent().field("operand"))));
    }

    private boolean isRequest(Node expression) {
        boolean ofContext = expression.is("selector_expression")
                && expression.field("field").text().matches("Request|URL");
        return REQUEST.matcher(program.types()
                        .qualified(program.types().of(ofContext ? expression.field("operand") : expression)))
                .matches();
    }
}
