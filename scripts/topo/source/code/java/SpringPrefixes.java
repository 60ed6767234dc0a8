package topo.source.code.java;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import topo.source.code.model.Wiring;
import topo.source.code.syntax.Node;

/** The prefixes that {@code addPathPrefix} gives to the controllers that a predicate picks. */
final class SpringPrefixes {
    private final Program program;
    private final Settings settings;
    private final Wiring wiring;
    private final List<Node> calls;

    SpringPrefixes(Program program, Settings settings, Wiring wiring) {
        this.program = program;
        this.settings = settings;
        this.wiring = wiring;
        this.calls = program.classes().all().stream()
                .map(Node::file)
                .distinct()
                .filter(file -> file.text().contains("addPathPrefix"))
                .flatMap(file -> file.root().descendants("method_invocation").stream())
                .filter(call -> call.field("name").textIs("addPathPrefix"))
                .sorted(Comparator.comparing(call -> call.field("name").place()))
                .toList();
    }

    /** The router that a controller is in: that of the first prefix that picks it, else the root. */
    Object routerOf(Node controller) {
        for (Node call : calls) {
            Optional<Boolean> picked = picks(call.field("arguments").child(1), controller);
            if (picked.isEmpty()) {
                wiring.unresolved("the controllers that get a prefix, which are listed without it", call);
            } else if (picked.get()) {
                Node prefix = call.field("arguments").child(0);
                Object router = new Object();
                wiring.mount(this, settings.fill(text(prefix), call.file()), prefix, router, List.of());
                return router;
            }
        }
        return this;
    }

    private String text(Node expression) {
        String injected = program.annotations(
                        program.classes().field(expression).parent())
                .find("Value")
                .text("value");
        return injected.isEmpty() ? program.constants().text(expression) : injected;
    }

    /** Empty where the predicate is not understood. */
    private Optional<Boolean> picks(Node test, Node controller) {
        if (test.is("true", "lambda_expression", "parenthesized_expression")) {
            return test.is("true") ? Optional.of(true) : picks(test.child(-1), controller);
        }
        if (test.is("unary_expression") || test.field("name").textIs("negate")) {
            return picks(test.child(0), controller).map(picked -> !picked);
        }
        if (test.is("binary_expression") || test.field("name").text().matches("and|or")) {
            boolean both = test.field("operator").is("&&") || test.field("name").textIs("and");
            Node right = test.is("binary_expression")
                    ? test.field("right")
                    : test.field("arguments").child(0);
            return picks(test.child(0), controller)
                    .flatMap(one -> picks(right, controller).map(other -> both ? one && other : one || other));
        }
        List<Node> arguments = Syntax.arguments(test);
        String inPackage = Syntax.packageName(controller.file());
        return Optional.ofNullable(
                switch (test.field("name").text()) {
                    case "forAnyHandlerType" -> true;
                    case "forAnnotation", "isAnnotationPresent" ->
                        arguments.stream()
                                .anyMatch(type ->
                                        program.inheritedAnnotations(controller).has(Syntax.lastName(type.child(0))));
                    case "forBasePackage", "startsWith" ->
                        arguments.stream().anyMatch(name -> inPackage.startsWith(text(name)));
                    case "forBasePackageClass" ->
                        arguments.stream()
                                .map(type -> program.classes().resolve(type.child(0)))
                                .anyMatch(
                                        type -> type.exists() && inPackage.startsWith(Syntax.packageName(type.file())));
                    case "forAssignableType" ->
                        arguments.stream()
                                .anyMatch(type -> program.classes().line(controller).stream()
                                        .anyMatch(ancestor -> ancestor.declaration()
                                                .equals(program.classes().resolve(type.child(0)))));
                    default -> null;
                });
    }
}
