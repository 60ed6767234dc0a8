package topo.source.code.go;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.source.code.go.Value.Router;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.SourceFile;

/** The known frameworks, by the names under which code reaches them. */
final class Frameworks {
    private final Program program;
    private final Router defaultMux = new Router(new NetHttp());
    private final Map<String, Framework> constructors = new HashMap<>();
    private final Map<String, Framework> types = new HashMap<>();
    private final Set<String> methods = new HashSet<>();
    private final List<Framework> all =
            List.of(new Chi(), new Gin(), new Echo(), new Gorilla(), defaultMux.framework());

    Frameworks(Program program) {
        this.program = program;
        for (Framework framework : all) {
            Framework.Vocabulary words = framework.vocabulary();
            Strings.words(words.constructors())
                    .forEach(name -> constructors.put(words.importPath() + "." + name, framework));
            Strings.words(words.types()).forEach(name -> types.put(words.importPath() + "." + name, framework));
            methods.addAll(Strings.words(words.methods()));
        }
    }

    static boolean usesDefaultMux(String qualified) {
        return qualified.equals("net/http.Handle") || qualified.equals("net/http.HandleFunc");
    }

    Router defaultMux() {
        return defaultMux;
    }

    Optional<Framework> ofConstructor(String qualified) {
        return Optional.ofNullable(constructors.get(qualified));
    }

    Optional<Framework> ofType(Type type) {
        Type meant = program.types().named(type).parent().is("type_alias")
                ? program.types().definition(type)
                : type;
        return Optional.ofNullable(types.get(program.types().qualified(meant)));
    }

    /** The framework that has a method and that the package of a file imports. */
    Optional<Framework> importedWith(String method, SourceFile file) {
        return all.stream()
                .filter(framework ->
                        Strings.words(framework.vocabulary().methods()).contains(method))
                .filter(framework -> program.packages().siblings(file).stream()
                        .anyMatch(sibling -> sibling.text()
                                .contains('"' + framework.vocabulary().importPath())))
                .findFirst();
    }

    boolean isRouterMethod(String name) {
        return methods.contains(name);
    }

    /** The functions that make or use a router, then those that call them, and so on outwards. */
    Set<Node> builders() {
        Set<Node> builders = new LinkedHashSet<>();
        Deque<Node> open = new ArrayDeque<>();
        Stream.concat(
                        methods.stream(),
                        constructors.keySet().stream().map(name -> name.substring(name.lastIndexOf('.') + 1)))
                .distinct()
                .sorted()
                .flatMap(name -> program.calls(name).stream())
                .filter(this::touchesRouter)
                .forEach(open::add);
        Map<String, Map<Node, List<Node>>> callers = new HashMap<>();
        while (!open.isEmpty()) {
            Node function = open.remove().ancestor("function_declaration", "method_declaration", "func_literal");
            if (function.is("func_literal") && builders.add(function)) {
                open.add(function);
            } else if (function.exists() && builders.add(function)) {
                open.addAll(callers.computeIfAbsent(function.field("name").text(), this::byCallee)
                        .getOrDefault(function, List.of()));
            }
        }
        return builders;
    }

    private Map<Node, List<Node>> byCallee(String name) {
        return program.calls(name).stream()
                .collect(Collectors.groupingBy(call -> program.types().function(Syntax.callee(call))));
    }

    private boolean touchesRouter(Node call) {
        Node callee = Syntax.callee(call);
        String qualified = program.scopes().qualified(callee);
        if (!qualified.isEmpty()) {
            return constructors.containsKey(qualified) || usesDefaultMux(qualified);
        }
        Type owner = program.types().of(callee.field("operand"));
        if (ofType(owner).isPresent()) {
            return true;
        }
        if (program.types().fields(owner).isEmpty()) {
            return (Syntax.arguments(call).size() > 1 || Syntax.lastName(callee).equals("Group"))
                    && program.scopes()
                            .constant(call.field("arguments").child(0))
                            .matches("([A-Z]+ )?/.*");
        }
        return program.types().fields(owner).stream()
                .anyMatch(field -> !field.field("name").exists()
                        && ofType(Type.of(field.field("type"))).isPresent());
    }
}
