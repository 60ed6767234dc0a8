package topo.code.r;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Doc;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.syntax.Language;
import topo.code.syntax.Manifest;
import topo.code.syntax.Node;
import topo.code.syntax.Project;

/** Top-level functions. A package exports by its NAMESPACE or else {@code @export}; a script exports all. */
final class RFunctions {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?m)^\\s*(export|exportPattern)\\s*\\(((?:\"[^\"]*+\"|[^)\"]++)*+)\\)");
    private static final Pattern ITEM = Pattern.compile("\"([^\"]*)\"|'([^']*)'|`([^`]*)`|([^,\\s]+)");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^Package:\\s*(\\S+)");

    private final Project project;
    private final Assignments bindings;
    private final Collector found;
    private final Map<Node, Doc> docs = new LinkedHashMap<>();
    private final Map<String, Doc> topics = new HashMap<>();
    private final Map<String, Predicate<String>> namespaces = new HashMap<>();

    RFunctions(Project project, Assignments bindings, Collector found) {
        this.project = project;
        this.bindings = bindings;
        this.found = found;
    }

    void read() {
        found.eachFile(
                project.files(Language.R),
                file -> file.root().children().stream()
                        .filter(Assignments::isAssignment)
                        .forEach(assignment -> {
                            Doc doc = Formals.doc(assignment);
                            docs.put(assignment, doc);
                            topics.putIfAbsent(RCall.bare(assignment.field("name")), doc);
                        }));
        found.eachFile(
                project.files(Language.R),
                file -> file.root().children().stream()
                        .filter(statement -> statement.is("null"))
                        .map(Formals::doc)
                        .forEach(doc -> doc.tagged("name").forEach(name -> topics.put(name, doc))));
        Set<Node> handlers =
                found.routes().stream().map(route -> route.handler().code()).collect(Collectors.toSet());
        docs.forEach((assignment, doc) -> {
            Node function = bindings.resolve(assignment.field("value"));
            if (Assignments.isFunction(function)
                    && !handlers.contains(function)
                    && assignment.field("name").is("identifier", "string")) {
                found.guarded(assignment.file().path(), () -> add(assignment, function, doc));
            }
        });
    }

    private void add(Node assignment, Node function, Doc own) {
        String name = RCall.bare(assignment.field("name"));
        String folder = assignment.file().folder();
        Optional<Manifest> description = project.nearest(folder, "DESCRIPTION")
                .filter(manifest -> project.relative(manifest.folder(), folder).equals("R"));
        Optional<String> library = description
                .flatMap(manifest -> PACKAGE.matcher(manifest.text()).results().findFirst())
                .map(match -> match.group(1));
        Visibility visibility = name.startsWith(".")
                        || description.isPresent()
                        || project.nearest(folder, "DESCRIPTION").isPresent()
                ? Visibility.INTERNAL
                : Visibility.EXPORTED;
        Optional<Manifest> namespace = project.nearest(folder, "NAMESPACE").filter(manifest -> description.isPresent());
        if (namespace
                .map(manifest -> namespaces
                        .computeIfAbsent(manifest.path(), key -> exports(manifest))
                        .test(name))
                .orElse(own.has("export"))) {
            visibility = Visibility.PUBLIC_API;
        }
        String quoted = name.matches("[\\w.]+") ? name : "`" + name + "`";
        String separator = visibility == Visibility.INTERNAL ? ":::" : "::";
        Doc doc = inherited(own, new HashSet<>());
        found.add(new Function(
                name,
                library.map(each -> each + separator + quoted).orElse(quoted),
                visibility,
                Formals.of(function, doc, In.ARGUMENT),
                "",
                Formals.result(function, doc),
                doc,
                assignment.place(),
                function));
    }

    /** With what {@code @rdname} and {@code @inheritParams} bring from other topics. */
    private Doc inherited(Doc own, Set<String> seen) {
        Doc doc = own;
        for (Doc.Tag tag : own.tags()) {
            String topic = tag.text().split(" ", 2)[0];
            if (tag.name().matches("rdname|describeIn|inherit|inheritParams")
                    && topics.containsKey(topic)
                    && seen.add(topic)) {
                Doc other = inherited(topics.get(topic), seen);
                Map<String, Doc.Entry> parameters = new HashMap<>(other.parameters());
                parameters.putAll(doc.parameters());
                boolean whole = !tag.name().equals("inheritParams");
                doc = new Doc(
                        whole && doc.text().isBlank() ? other.text() : doc.text(),
                        parameters,
                        whole && doc.returns().text().isBlank() ? other.returns() : doc.returns(),
                        doc.tags());
            }
        }
        return doc;
    }

    private Predicate<String> exports(Manifest namespace) {
        Set<String> names = new HashSet<>();
        List<Pattern> patterns = new ArrayList<>();
        DIRECTIVE
                .matcher(namespace.text())
                .results()
                .forEach(directive -> ITEM.matcher(directive.group(2).replaceAll("#.*", ""))
                        .results()
                        .forEach(item -> {
                            String text = item.group(4) == null
                                    ? item.group().substring(1, item.group().length() - 1)
                                    : item.group();
                            if (directive.group(1).equals("export")) {
                                names.add(text);
                            } else {
                                found.guarded(
                                        namespace.path(),
                                        () -> patterns.add(Pattern.compile(text.replace("\\\\", "\\")
                                                .replace("[:alpha:]", "\\p{L}")
                                                .replace("[:alnum:]", "\\p{L}\\d"))));
                            }
                        }));
        return name -> names.contains(name)
                || patterns.stream().anyMatch(pattern -> pattern.matcher(name).find());
    }
}
