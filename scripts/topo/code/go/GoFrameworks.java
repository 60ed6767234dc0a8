package topo.code.go;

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
import topo.code.go.GoValue.Router;
import topo.code.model.Strings;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** The known frameworks, by the names under which code reaches them. */
final class GoFrameworks {
    private final GoProgram program;
    private final Router defaultMux = new Router(new NetHttp());
    private final Map<String, GoFramework> constructors = new HashMap<>();
    private final Map<String, GoFramework> types = new HashMap<>();
    private final Set<String> methods = new HashSet<>();
    private final List<GoFramework> all =
            List.of(new Chi(), GroupRouter.GIN, GroupRouter.ECHO, new Gorilla(), defaultMux.framework());

    GoFrameworks(GoProgram program) {
        this.program = program;
        for (GoFramework framework : all) {
            GoFramework.Vocabulary words = framework.vocabulary();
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

    Optional<GoFramework> ofConstructor(String qualified) {
        return Optional.ofNullable(constructors.get(qualified));
    }

    Optional<GoFramework> ofType(GoType type) {
        GoType meant = program.types().named(type).parent().is("type_alias")
                ? program.types().definition(type)
                : type;
        return Optional.ofNullable(types.get(program.types().qualified(meant)));
    }

    /** The framework that has a method and that the package of a file imports. */
    Optional<GoFramework> importedWith(String method, SourceFile file) {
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
                .collect(Collectors.groupingBy(call -> program.types().function(GoSyntax.callee(call))));
    }

    private boolean touchesRouter(Node call) {
        Node callee = GoSyntax.callee(call);
        String qualified = program.scopes().qualified(callee);
        if (!qualified.isEmpty()) {
            return constructors.containsKey(qualified) || usesDefaultMux(qualified);
        }
        GoType owner = program.types().of(callee.field("operand"));
        if (ofType(owner).isPresent()) {
            return true;
        }
        if (program.types().fields(owner).isEmpty()) {
            return (GoSyntax.arguments(call).size() > 1
                            || GoSyntax.lastName(callee).equals("Group"))
                    && program.scopes()
                            .constant(call.field("arguments").child(0))
                            .start()
                            .matches("([A-Z]+ )?/.*");
        }
        return program.types().fields(owner).stream()
                .anyMatch(field -> !field.field("name").exists()
                        && ofType(GoType.of(field.field("type"))).isPresent());
    }
}
