package topo.code.python.web;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.Decorator;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Bound;

/** What the body and decorators of a Flask or Django view tell of its request. */
final class Views {
    static final List<String> VERBS = List.of("get", "post", "put", "patch", "delete");

    private static final Pattern REFUSAL =
            Pattern.compile("(?:abort\\(|status=|status_code=)405\\b|HTTP_405|(?:Method|Response)NotAllowed"
                    + "|METHOD_NOT_ALLOWED|_method_not_allowed");
    private static final Pattern CONVERTER = Pattern.compile("<(int|float|uuid)(?:\\([^)]*\\))?:(\\w+)>");

    private Views() {}

    /** The function behind an endpoint, also through a wrapper such as {@code login_required(view)}. */
    static Optional<PyFunction> function(PyValue endpoint) {
        if (endpoint instanceof PyCall wrapper && !(wrapper.callee() instanceof PyClass)) {
            return function(wrapper.arguments().get(0));
        }
        return Optional.ofNullable(
                endpoint instanceof Bound bound
                        ? bound.function()
                        : endpoint instanceof PyFunction function ? function : null);
    }

    static List<String> auth(List<Decorator> decorators) {
        return decorators.stream()
                .filter(each -> !each.code().text().contains("AllowAny"))
                .filter(each -> AuthNames.isHint(
                        each.name().equals("method_decorator") ? each.code().text() : each.name()))
                .map(each -> each.code().text())
                .toList();
    }

    /** The path variables whose converter gives a type: {@code <int:id>}. */
    static List<CodeParameter> converted(String rule) {
        return CONVERTER
                .matcher(rule)
                .results()
                .map(match -> CodeParameter.of(match.group(2), In.PATH)
                        .typed(
                                match.group(1),
                                switch (match.group(1)) {
                                    case "int" -> JsonSchemas.integer();
                                    case "float" -> JsonSchemas.number();
                                    default -> JsonSchemas.string("uuid");
                                }))
                .toList();
    }

    /** Whether a method exists only to answer that it is not allowed. */
    static boolean refuses(PyValue method) {
        return function(method)
                .map(function -> function.node().field("body").children().stream()
                        .filter(statement -> !statement.child(0).is("string"))
                        .findFirst()
                        .filter(first -> first.is("expression_statement", "raise_statement", "return_statement")
                                && REFUSAL.matcher(first.text()).find())
                        .isPresent())
                .orElse(false);
    }

    static boolean hasBody(String method) {
        return method.regionMatches(true, 0, "P", 0, 1);
    }

    /** A handler with the keys that the function reads from the request. */
    static Handler handler(PyFunction function, String method, PyProgram program) {
        Handler handler = Handler.of(function.fullName(), function.node())
                .withDoc(function.doc())
                .withAuth(auth(function.decorators()));
        return RequestKeys.add(handler, List.of(function), method, program);
    }
}
