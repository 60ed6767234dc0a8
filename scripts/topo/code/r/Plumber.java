package topo.code.r;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Doc;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.KnownPath;
import topo.code.model.Mounts;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** plumber's routes: from the comments of a file, and from calls that build and mount routers. */
final class Plumber {
    private static final List<String> VERBS = List.of("get", "post", "put", "patch", "delete", "head", "options");
    private static final Pattern TYPED = Pattern.compile("<(\\w+):([\\w\\[\\]]+)>");
    private static final int LONGEST_CHAIN = 2_000;

    private final Project project;
    private final Assignments bindings;
    private final Collector found;
    /** A router is the root of its file, or the call that makes an empty one. */
    private final Mounts<Node> mounts = new Mounts<>();

    private final Map<Node, Node> routers = new HashMap<>();

    private Plumber(Project project, Assignments bindings, Collector found) {
        this.project = project;
        this.bindings = bindings;
        this.found = found;
    }

    static void read(Project project, Assignments bindings, Collector found) {
        Plumber plumber = new Plumber(project, bindings, found);
        found.eachFile(project.files(Language.R), file -> {
            plumber.annotations(file);
            file.root().descendants("call").forEach(plumber::call);
        });
        plumber.mounts.routes(found).forEach(found::add);
    }

    private void annotations(SourceFile file) {
        List<String> filters = new ArrayList<>();
        for (Node statement : file.root().children()) {
            Doc doc = Formals.doc(statement);
            Node function = bindings.resolve(statement);
            filters.addAll(AuthNames.hints(doc.tagged("filter")));
            if (doc.has("plumber")) {
                routers.put(function, file.root());
            }
            for (Doc.Tag tag : doc.tags()) {
                if ((VERBS.contains(tag.name()) || tag.name().equals("use"))
                        && tag.text().startsWith("/")) {
                    List<String> auth = filters.stream()
                            .takeWhile(name -> !doc.tagged("preempt").contains(name))
                            .toList();
                    add(
                            file.root(),
                            tag.name().equals("use") ? Route.ANY : tag.name(),
                            tag.text().split(" ", 2)[0],
                            statement,
                            doc,
                            auth);
                }
            }
        }
    }

    private void call(Node node) {
        RCall call = RCall.of(node);
        boolean method = call.receiver().exists();
        if (method ? !call.name().matches("handle|mount") : !call.name().startsWith("pr_")) {
            return;
        }
        RCall plain = !method
                ? call
                : new RCall(
                        call.name(),
                        Node.NONE,
                        Stream.concat(Stream.of(call.receiver()), call.positional().stream())
                                .toList(),
                        call.named());
        Node router = router(plain.argument("pr", "pr"));
        String name = call.name().replace("pr_", "");
        if (name.equals("mount")) {
            mount(router, plain.argument("path", "pr", "path"), plain.argument("router", "pr", "path", "router"));
        } else if (name.equals("handle") || VERBS.contains(name)) {
            String[] formals = name.equals("handle")
                    ? new String[] {"pr", "methods", "path", "handler"}
                    : new String[] {"pr", "path", "handler"};
            List<String> verbs =
                    name.equals("handle") ? bindings.texts(plain.argument("methods", formals)) : List.of(name);
            Optional<String> path = bindings.text(plain.argument("path", formals));
            Node handler = plain.argument("handler", formals);
            if (path.isPresent() && !verbs.isEmpty()) {
                Doc doc = handler.is("identifier")
                        ? Formals.doc(bindings.resolve(handler).parent())
                        : Doc.NONE;
                verbs.stream()
                        .filter(verb -> VERBS.contains(verb.toLowerCase(Locale.ROOT)))
                        .forEach(verb -> add(
                                router,
                                verb,
                                path.get(),
                                handler,
                                doc.withText(bindings.text(plain.argument("comments"))
                                        .orElse("")),
                                List.of()));
            } else if (handler.exists()) {
                found.unresolved("the path or method of a route", node);
            }
        }
    }

    private void mount(Node parent, Node path, Node written) {
        if (written.exists()) {
            PartialText prefix = bindings.text(path).map(PartialText::of).orElse(PartialText.UNKNOWN);
            mounts.mount(parent, KnownPath.ofPrefix(prefix, path, found), router(written), List.of());
        }
    }

    /** Goes back along pipes and names to where the router was made. */
    private Node router(Node expression) {
        Node node = expression;
        for (int step = 0; step < LONGEST_CHAIN && node.exists() && !routers.containsKey(node); step++) {
            Node next = RCall.isPipe(node) ? node.field("right") : bindings.resolve(node);
            if (next.equals(node)) {
                next = node.is("call") ? source(node) : node.is("identifier") ? modified(node) : Node.NONE;
            }
            if (!next.exists()) {
                break;
            }
            node = next;
        }
        Node router = routers.getOrDefault(node, node);
        routers.put(expression, router);
        return router;
    }

    /** The argument of a function under {@code @plumber} is the file's router. */
    private Node modified(Node name) {
        Node function = name.ancestor("function_definition", "lambda_function");
        return routers.containsKey(function) ? function : Node.NONE;
    }

    private Node source(Node node) {
        RCall call = RCall.of(node);
        if (call.name().startsWith("pr_")) {
            return call.argument("pr", "pr");
        }
        Node file = call.argument("file", "file");
        if (!call.name().matches("pr|plumb|new")) {
            Node body = bindings.resolve(node.field("function"));
            Node last = body.child(-1).is("brace_list") ? body.child(-1).child(-1) : body.child(-1);
            return Assignments.isFunction(body) ? last : Node.NONE;
        }
        Optional<SourceFile> source = bindings.text(file)
                .flatMap(path -> project.file(project.resolve(node.file().folder(), path))
                        .or(() -> project.files(Language.R).stream()
                                .filter(each ->
                                        ("/" + each.path()).endsWith("/" + path) || path.endsWith("/" + each.path()))
                                .findFirst()));
        if (source.isEmpty() && file.exists() && !call.name().equals("new")) {
            found.unresolved("the file of a router, whose paths may lack a prefix", node);
        }
        return source.map(SourceFile::root).orElse(Node.NONE);
    }

    private void add(Node router, String verb, String path, Node written, Doc doc, List<String> auth) {
        Node function = bindings.resolve(written);
        Map<String, CodeParameter> inputs = new LinkedHashMap<>();
        RoutePaths.variables(RoutePaths.normalize(path))
                .forEach(
                        name -> inputs.put(name, CodeParameter.of(name, In.PATH).inferredAs(JsonSchemas.string())));
        TYPED.matcher(path)
                .results()
                .forEach(match -> inputs.put(
                        match.group(1),
                        CodeParameter.of(match.group(1), In.PATH)
                                .typed(match.group(2), Formals.declared(match.group(2)))));
        Formals.of(function, doc, In.QUERY).forEach(parameter -> inputs.putIfAbsent(parameter.name(), parameter));
        doc.parameters()
                .forEach((name, entry) -> inputs.putIfAbsent(
                        name,
                        CodeParameter.of(name, In.QUERY)
                                .typed(entry.type(), Formals.declared(entry.type()))
                                .required(entry.type().endsWith("*"))));
        inputs.keySet().removeAll(Set.of("req", "res", "..."));
        String name = written.is("identifier")
                ? written.text()
                : written.field("name").text();
        Handler handler = Handler.of(name, Assignments.isFunction(function) ? function : Node.NONE)
                .withDoc(doc)
                .withAuth(auth)
                .withResponse(Formals.result(function, doc));
        ObjectNode body = JsonSchemas.object();
        boolean takesBody = verb.toLowerCase(Locale.ROOT).startsWith("p");
        for (CodeParameter input : inputs.values()) {
            if (takesBody && input.in() == In.QUERY) {
                JsonSchemas.property(
                        body,
                        input.name(),
                        JsonSchemas.described(input.schema(), input.description()),
                        input.required());
            } else {
                handler = handler.withParameters(List.of(input));
            }
        }
        if (takesBody
                && (body.has("properties") || function.text().matches("(?s).*\\$(body|postBody|argsBody)\\b.*"))) {
            handler = handler.withBody(
                    body, body.findValuesAsText("format").contains("binary") ? Handler.MULTIPART : Handler.JSON);
        }
        String module = doc.tagged("tag").stream().findFirst().orElse("").replace("\"", "");
        mounts.route(router, new Route(verb, RoutePaths.normalize(path), "plumber", written.place(), module, handler));
    }
}
