package topo.code.javascript;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.Json;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.flow.PackageJson;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.Instance;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.model.Collector;
import topo.code.model.Function;
import topo.code.syntax.Manifest;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Finds what each module exports, and which of that a package offers through its entry points. */
final class ExportedFunctions {
    private final Project project;
    private final JsInterpreter flow;
    private final Collector found;
    private final JsSignatures signatures;
    private final Set<Node> seen = new HashSet<>();

    /** A module by the name that others import it with. */
    private record Door(String specifier, Function.Visibility visibility) {}

    ExportedFunctions(Project project, JsSchemas shapes, Collector found) {
        this.project = project;
        this.flow = shapes.flow();
        this.found = found;
        this.signatures = new JsSignatures(shapes);
    }

    void addFunctions() {
        entryPoints()
                .forEach((file, name) ->
                        found.guarded(file.path(), () -> module(file, new Door(name, Function.Visibility.PUBLIC_API))));
        found.eachFile(flow.files(), file -> module(file, door(file, Function.Visibility.EXPORTED)));
        found.eachFile(flow.files(), file -> {
            for (Node node : file.root()
                    .descendantsOutside(
                            JsSyntax::isFunction, "function_declaration", "arrow_function", "function_expression")) {
                if (node.is("function_declaration") || node.parent().is("variable_declarator")) {
                    add(
                            JsSyntax.nameOf(node),
                            new Closure(node, flow.scope(file)),
                            door(file, Function.Visibility.INTERNAL));
                }
            }
        });
    }

    private static Door door(SourceFile file, Function.Visibility visibility) {
        return new Door(file.path().replaceFirst("\\.\\w+$", ""), visibility);
    }

    private Map<SourceFile, String> entryPoints() {
        Map<SourceFile, String> entries = new LinkedHashMap<>();
        for (Manifest manifest : Stream.concat(
                        project.nearest("", "package.json").stream(), project.manifests("package.json").stream())
                .toList()) {
            JsonNode exports = manifest.data().path("exports");
            String name = manifest.data().path("name").asText(project.name());
            List<String> subpaths = Json.keys(exports).stream()
                    .filter(key -> key.startsWith("./"))
                    .toList();
            Stream<String> declared =
                    PackageJson.targets(subpaths.isEmpty() && !exports.has(".") ? exports : exports.path(".")).stream();
            Stream<String> usual = Stream.of("source", "module", "main")
                    .flatMap(key -> Json.texts(manifest.data().path(key)).stream());
            first(manifest, Stream.of(declared, usual, Stream.of("src", ".")).flatMap(paths -> paths))
                    .ifPresent(file -> entries.putIfAbsent(file, name));
            for (String subpath : subpaths) {
                first(manifest, PackageJson.targets(exports.path(subpath)).stream())
                        .ifPresent(file -> entries.putIfAbsent(file, name + subpath.substring(1)));
            }
        }
        return entries;
    }

    private Optional<SourceFile> first(Manifest manifest, Stream<String> paths) {
        return paths.flatMap(
                        path -> flow.resolve(manifest.folder(), path.startsWith(".") ? path : "./" + path).stream())
                .filter(file -> !file.stem().endsWith(".d"))
                .findFirst();
    }

    private void module(SourceFile file, Door door) {
        JsValue module = flow.exports(file);
        boolean plain = !(module instanceof ProjectClass || module instanceof Instance);
        if (plain) {
            module.entries().entrySet().stream()
                    .sorted(Comparator.comparing(entry -> entry.getKey().equals("default")))
                    .forEach(entry -> export(
                            entry.getKey().equals("default") ? ownName(entry.getValue(), file) : entry.getKey(),
                            entry.getValue(),
                            door));
        }
        if (!plain || module instanceof Closure) {
            export(ownName(module, file), module, door);
        }
    }

    private static String ownName(JsValue value, SourceFile file) {
        String name = "";
        if (value instanceof Closure function && function.maker().isEmpty()) {
            name = JsSyntax.nameOf(function.node());
        } else if (value instanceof ProjectClass type) {
            name = type.name();
        } else if (value instanceof Instance instance) {
            name = instance.type().name();
        }
        String folder = file.folder().substring(file.folder().lastIndexOf('/') + 1);
        return !name.isEmpty() ? name : file.stem().equals("index") && !folder.isEmpty() ? folder : file.stem();
    }

    private void export(String name, JsValue value, Door door) {
        if (value instanceof Closure function) {
            add(name, function, door);
            members(name, function.get("prototype").entries(), door);
        } else if (value instanceof ProjectClass type) {
            members(name, type.entries(), door);
            methods(name, type, door);
            if (door.visibility() == Function.Visibility.PUBLIC_API) {
                resources(type).forEach((field, part) -> methods(name + "." + field, part, door));
            }
        } else if (value instanceof Instance instance) {
            methods(name, instance.type(), door);
        } else if (!(value instanceof Handle)) {
            members(name, value.entries(), door);
        }
    }

    /** The public fields through which a client is used, as in {@code client.orders.list()}. */
    private static Map<String, ProjectClass> resources(ProjectClass type) {
        Map<String, Node> made = new LinkedHashMap<>();
        Set<String> hidden = new HashSet<>();
        for (Node node : type.node().descendants("new_expression")) {
            Node holder = node.parent();
            if (JsSyntax.isField(holder) || holder.field("left").field("object").is("this")) {
                Node name = JsSyntax.isField(holder)
                        ? JsSyntax.memberName(holder)
                        : holder.field("left").field("property");
                made.put(name.text(), node.field("constructor"));
            }
        }
        type.node().field("body").children().stream()
                .filter(member -> JsSyntax.isField(member) && !isPublic(JsSyntax.memberName(member)))
                .forEach(member -> hidden.add(JsSyntax.memberName(member).text()));
        Map<String, ProjectClass> resources = new LinkedHashMap<>();
        made.forEach((name, constructor) -> {
            if (!hidden.contains(name)
                    && Character.isLetter(name.charAt(0))
                    && type.scope().type(constructor.text()) instanceof ProjectClass part) {
                resources.put(name, part);
            }
        });
        return resources;
    }

    private void methods(String owner, ProjectClass type, Door door) {
        members(owner, type.methods(), door);
        for (Node field : type.node().field("body").children()) {
            if (JsSyntax.isField(field) && JsSyntax.isFunction(field.field("value"))) {
                members(
                        owner,
                        Map.of(
                                JsSyntax.key(JsSyntax.memberName(field)),
                                new Closure(field.field("value"), type.scope())),
                        door);
            }
        }
    }

    private void members(String owner, Map<String, ? extends JsValue> members, Door door) {
        members.forEach((name, value) -> {
            if (value instanceof Closure method
                    && name.matches("[\\p{L}$][\\w$]*")
                    && !name.equals("constructor")
                    && isPublic(method.node())) {
                add(owner + "." + name, method, door);
            }
        });
    }

    private static boolean isPublic(Node function) {
        Node access = (function.is("method_definition") ? function : function.parent()).child("accessibility_modifier");
        return (!access.exists() || access.textIs("public"))
                && !function.child("get").exists();
    }

    /** Of {@code memoize(function)}, the function that is wrapped has the parameters. */
    private void add(String name, Closure exported, Door door) {
        Closure function = exported.maker().stream()
                .flatMap(call -> call.arguments().stream()
                        .filter(value ->
                                value instanceof Closure inner && call.node().contains(inner.node())))
                .map(Closure.class::cast)
                .findFirst()
                .orElse(exported);
        Node declaration = exported.maker().map(JsCall::node).orElse(function.node());
        if (!name.contains(JsString.UNKNOWN_NAME) && seen.add(declaration)) {
            found.add(signatures.of(name, door.specifier() + "#" + name, door.visibility(), function, declaration));
        }
    }
}
