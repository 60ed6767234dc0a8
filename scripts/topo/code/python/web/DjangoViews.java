package topo.code.python.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.AuthNames;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Route;
import topo.code.python.eval.Decorator;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Bound;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.schema.Serializers;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/** The methods that a Django view answers, each with its handler. */
final class DjangoViews {
    /** What the classes of Django and its REST framework bring: HTTP methods, or the actions of a viewset. */
    private static final Map<String, String> INHERITED = """
        ModelViewSet: list create retrieve update partial_update destroy
        ReadOnlyModelViewSet: list retrieve
        ListModelMixin: list
        CreateModelMixin: create
        RetrieveModelMixin: retrieve
        UpdateModelMixin: update partial_update
        DestroyModelMixin: destroy
        ListAPIView: get list
        ListCreateAPIView: get post list
        UpdateAPIView: put patch
        DestroyAPIView: delete
        RetrieveUpdateAPIView: get put patch
        RetrieveDestroyAPIView: get delete
        RetrieveUpdateDestroyAPIView: get put patch delete
        RetrieveAPIView TemplateView ListView DetailView RedirectView FilterView APIRootView: get
        PasswordResetDoneView PasswordResetCompleteView PasswordChangeDoneView: get
        FormView CreateView UpdateView DeleteView: get post
        LoginView PasswordChangeView PasswordResetView PasswordResetConfirmView: get post
        CreateAPIView LogoutView ObtainAuthToken obtain_auth_token: post
        TokenObtainPairView TokenRefreshView TokenVerifyView TokenBlacklistView: post
        """.lines()
            .map(row -> row.split(": ", 2))
            .flatMap(row -> Stream.of(row[0].split(" ")).map(name -> Map.entry(name, row[1])))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Pattern COMPARED =
            Pattern.compile("\\.method\\s*(?:==|!=|(?:not )?in)\\s*([(\\[{][^)\\]}]*|\\S+)");
    private static final Pattern VIEW_SET = Pattern.compile("rest_framework\\..*ViewSet");
    private static final Pattern REST = Pattern.compile("rest_framework.*");

    private final PyProgram program;
    private final Serializers serializers;
    private final Set<Place> excluded = new HashSet<>();
    private final Set<Node> served = new HashSet<>();

    DjangoViews(PyProgram program, Serializers serializers) {
        this.program = program;
        this.serializers = serializers;
    }

    static String framework(PyValue view) {
        boolean rest = (view instanceof PyCall call && call.receiver().comesFrom(REST))
                || Views.function(view)
                        .flatMap(function -> function.decorator("api_view"))
                        .isPresent();
        return rest ? "Django REST framework" : "Django";
    }

    /** Empty where the view comes from a library that is not known. */
    Map<String, Handler> of(PyValue view) {
        Map<String, Handler> handlers = new LinkedHashMap<>();
        if (view instanceof PyCall call && call.name().equals("as_view")) {
            PyValue type = call.callee() instanceof External external
                    ? new External(external.path().replaceFirst("\\.as_view$", ""))
                    : call.receiver();
            PyValue actions = call.get(0, "actions");
            served(type);
            for (String verb : Views.VERBS) {
                String action = actions.entry(verb).text().orElse(verb);
                if ((actions.items().isEmpty()
                                ? has(type, verb)
                                : actions.entry(verb).given())
                        && allows(type, verb)) {
                    handlers.put(verb, handler(type, action, verb));
                }
            }
            if (handlers.isEmpty() && program.attribute(type, "dispatch") instanceof PyFunction dispatch) {
                return of(dispatch);
            }
        } else if (view instanceof PyFunction function) {
            methods(function)
                    .forEach(method -> handlers.put(
                            method, documented(Views.handler(function, method, program), function, method)));
        } else if (view instanceof PyCall wrapper && wrapper.arguments().get(0).given()) {
            of(wrapper.arguments().get(0))
                    .forEach((method, handler) ->
                            handlers.put(method, handler.withAuth(AuthNames.hints(List.of(wrapper.name())))));
        } else if (view instanceof Bound bound) {
            return of(bound.function());
        } else if (has(view, "post")) {
            handlers.put("post", Handler.of(view.name(), Node.NONE).withBody(JsonSchemas.object()));
        }
        return handlers;
    }

    /** Whether a class has a method or action, its own or a library's. */
    boolean has(PyValue type, String action) {
        PyValue own = type instanceof PyClass klass ? klass.find(action) : PyValue.ABSENT;
        return !own.equals(PyValue.ABSENT)
                ? own.given() && !Views.refuses(own)
                : type.origins().stream()
                        .map(origin -> INHERITED.getOrDefault(origin.substring(origin.lastIndexOf('.') + 1), ""))
                        .anyMatch(actions -> List.of(actions.split(" ")).contains(action));
    }

    /** Whether drf-spectacular or drf-yasg is told to keep an action out of the API's description. */
    boolean isExcluded(PyValue view, String action) {
        PyValue method = view instanceof PyClass klass ? klass.find(action) : view;
        List<PyValue> notes = new ArrayList<>();
        Views.function(method).ifPresent(function -> function.decorators().forEach(each -> notes.add(each.value())));
        for (Decorator decorator : view instanceof PyClass klass ? klass.decorators() : List.<Decorator>of()) {
            notes.add(
                    decorator.name().equals("extend_schema_view")
                            ? decorator.arguments().get(action)
                            : decorator.value());
        }
        Optional<PyCall> note = notes.stream()
                .filter(PyCall.class::isInstance)
                .map(PyCall.class::cast)
                .filter(call ->
                        !call.get("methods").given() && !call.get("method").given())
                .filter(call -> (call.name().equals("extend_schema")
                                && call.get("exclude").isTrue())
                        || call.get("auto_schema").equals(PyValue.NONE))
                .findFirst();
        note.ifPresent(call -> excluded.add(call.node().place()));
        return note.isPresent();
    }

    void served(PyValue view) {
        if (view instanceof PyClass klass) {
            served.add(klass.node());
        }
    }

    /** The viewsets that no route leads to and that no class extends. */
    List<Node> unserved() {
        List<PyClass> viewSets = program.definitions(PyClass.class).stream()
                .filter(klass -> klass.comesFrom(VIEW_SET))
                .toList();
        viewSets.forEach(klass -> klass.lineage().stream().skip(1).forEach(this::served));
        return viewSets.stream()
                .map(PyClass::node)
                .filter(node -> !served.contains(node))
                .toList();
    }

    Set<Place> excluded() {
        return excluded;
    }

    boolean allows(PyValue type, String verb) {
        return !(program.attribute(type, "http_method_names") instanceof Items names)
                || names.texts().contains(verb);
    }

    Handler handler(PyValue type, String action, String verb) {
        if (!(type instanceof PyClass view)) {
            return Handler.of(type.name(), Node.NONE);
        }
        Optional<PyFunction> function = Views.function(view.find(action));
        Handler read =
                function.map(each -> Views.handler(each, verb, program)).orElseGet(() -> Handler.of("", Node.NONE));
        Handler handler =
                read.named(view.name() + "." + action).withDoc(read.doc().text().isBlank() ? view.doc() : read.doc());
        Optional<Decorator> extra = function.flatMap(each -> each.decorator("action"));
        PyArguments options = extra.map(Decorator::arguments).orElse(PyArguments.of());
        boolean many = action.equals("list") || (action.equals("get") && has(view, "list"));
        PyValue serializer = options.get("serializer_class")
                .or(extra.isPresent() ? PyValue.ABSENT : serializerFor(view, action, verb));
        handler = serialized(handler, serializer, verb).withAuth(auth(view, options));
        handler = many
                ? ListViews.of(handler, view, setting(view, "pagination_class", "DEFAULT_PAGINATION_CLASS"), program)
                : handler;
        return function.isPresent() ? documented(handler, function.get(), verb) : handler;
    }

    /** What {@code get_serializer_class} returns first without a test, or under one that names the action or method. */
    private PyValue serializerFor(PyClass view, String action, String verb) {
        Pattern names = Pattern.compile(
                "(?is)(?!.*(?:!=|\\bnot\\b)).*[\"'](?:" + Pattern.quote(action) + "|" + verb + ")[\"'].*");
        return Views.function(view.find("get_serializer_class")).stream()
                .flatMap(function -> function.node().descendants("return_statement").stream()
                        .filter(exit -> {
                            Node test = exit.parent().parent().field("condition");
                            return !test.exists() || names.matcher(test.text()).matches();
                        })
                        .map(exit -> exit.child(0).field("object").textIs("self")
                                ? view.find(exit.child(0).field("attribute").text())
                                : program.value(exit.child(0), function.scope())))
                .findFirst()
                .filter(PyClass.class::isInstance)
                .orElse(view.find("serializer_class"));
    }

    private Handler serialized(Handler handler, PyValue serializer, String verb) {
        ObjectNode response = serializers.of(serializer, Serializers.Use.RESPONSE);
        if (response.isEmpty() || verb.equals("delete")) {
            return handler;
        }
        ObjectNode body = serializers.of(serializer, Serializers.Use.REQUEST);
        if (verb.equals("patch")) {
            body.remove("required");
        }
        return (Views.hasBody(verb) ? handler.withBody(body) : handler).withResponse(response);
    }

    /** With the serializer that the function gives the request's data, and what drf-spectacular or drf-yasg is told. */
    private Handler documented(Handler plain, PyFunction function, String verb) {
        PyArguments told = function.decorator("extend_schema", "swagger_auto_schema")
                .map(Decorator::arguments)
                .orElse(PyArguments.of());
        PyValue request = told.get("request").or(told.get("request_body"));
        for (Node call : function.node().descendants("call")) {
            if (call.field("function").is("identifier", "attribute")
                    && call.field("arguments").children().stream().anyMatch(each -> each.textIs("data=request.data"))) {
                request = request.or(program.value(call.field("function"), function.scope()));
            }
        }
        PyValue response = told.get("responses") instanceof Table table
                ? table.entries().entrySet().stream()
                        .filter(each -> each.getKey().toString().matches(".*(?<!\\d)20[01](?!\\d).*"))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(PyValue.ABSENT)
                : told.get("responses");
        ObjectNode body = serializers.of(request, Serializers.Use.REQUEST);
        ObjectNode reply = serializers.of(response, Serializers.Use.RESPONSE);
        Handler handler = plain.withDoc(plain.doc()
                .withText(told.get("description").or(told.get("summary")).text().orElse("")));
        handler = body.isEmpty() || !Views.hasBody(verb) ? handler : handler.withBody(body);
        return reply.isEmpty() ? handler : handler.withResponse(reply);
    }

    /** A view's attribute, or else the project's default for it. */
    private PyValue setting(PyClass view, String attribute, String key) {
        boolean inherits = view.find(attribute).equals(PyValue.ABSENT) && view.comesFrom(REST);
        return inherits
                ? program.attribute(new External("django.conf.settings"), "REST_FRAMEWORK")
                        .entry(key)
                : view.find(attribute);
    }

    private List<String> auth(PyClass view, PyArguments action) {
        PyValue permissions =
                action.get("permission_classes").or(setting(view, "permission_classes", "DEFAULT_PERMISSION_CLASSES"));
        return Stream.of(
                        permissions.items().stream()
                                .map(each -> each.text().orElse(each.name()).replaceFirst(".*\\.", ""))
                                .filter(name -> !name.matches("AllowAny|Union|")),
                        view.lineage().stream().map(PyValue::name).filter(name -> name.matches("\\w+RequiredMixin")),
                        Views.auth(view.decorators()).stream())
                .flatMap(hints -> hints)
                .toList();
    }

    private static List<String> methods(PyFunction function) {
        Optional<Decorator> decorator =
                function.decorator("api_view", "require_http_methods", "require_GET", "require_POST", "require_safe");
        if (decorator.isPresent()) {
            PyValue listed = decorator.get().arguments().get(0, "http_method_names");
            List<String> methods = listed.texts().stream()
                    .filter(method -> Views.VERBS.contains(method.toLowerCase(Locale.ROOT)))
                    .toList();
            return methods.isEmpty() ? List.of(decorator.get().name().endsWith("POST") ? "POST" : "GET") : methods;
        }
        String compared = COMPARED.matcher(function.node().text())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.joining(" "));
        List<String> methods = Views.VERBS.stream()
                .filter(verb -> compared.contains(verb.toUpperCase(Locale.ROOT))
                        || (verb.equals("get") && function.node().text().contains("render(")))
                .toList();
        return compared.isEmpty() || methods.isEmpty() ? List.of(Route.ANY) : methods;
    }
}
