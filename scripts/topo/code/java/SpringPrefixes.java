package topo.code.java;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import topo.code.model.PartialText;
import topo.code.model.Wiring;
import topo.code.syntax.Node;

/** The prefixes that {@code addPathPrefix} gives to the controllers that a test picks. */
final class SpringPrefixes {

    private record Rule(Node prefix, Node test) {}

    private static final int DEEPEST = 12;

    private final JavaProgram program;
    private final SpringSettings settings;
    private final Wiring<Node> wiring;
    private final List<Rule> rules;

    SpringPrefixes(JavaProgram program, SpringSettings settings, Wiring<Node> wiring) {
        this.program = program;
        this.settings = settings;
        this.wiring = wiring;
        this.rules = program.classes().all().stream()
                .map(Node::file)
                .distinct()
                .filter(file ->
                        file.text().contains("PathPrefix") || file.text().contains("RequestMappingHandlerMapping"))
                .flatMap(file -> file.root().descendants("method_invocation").stream())
                .flatMap(SpringPrefixes::rules)
                .sorted(Comparator.comparing(rule -> rule.prefix().place()))
                .toList();
    }

    /** The router that a controller is in: the first prefix that picks it, else {@link Node#NONE}. */
    Node routerOf(Node controller) {
        for (Rule rule : rules) {
            Optional<Boolean> picked = picks(rule.test(), controller, DEEPEST);
            if (picked.isEmpty()) {
                wiring.unresolved("the controllers that get a prefix, which are listed without it", rule.test());
            } else if (picked.get()) {
                wiring.prefix(
                        rule.prefix(),
                        settings.fill(text(rule.prefix()), rule.prefix().file()),
                        rule.prefix());
                return rule.prefix();
            }
        }
        return Node.NONE;
    }

    private static Stream<Rule> rules(Node call) {
        Node arguments = call.field("arguments");
        String name = call.field("name").text();
        if (name.equals("addPathPrefix") || call.parent().parent().field("name").textIs("setPathPrefixes")) {
            return Stream.of(new Rule(arguments.child(0), arguments.child(1)));
        }
        // A handler mapping of the project's own puts a prefix before some controllers, by a test that is not read.
        boolean combined = name.equals("paths")
                && call.field("object").textIs("RequestMappingInfo")
                && call.ancestor("method_declaration").text().contains(".combine(");
        return combined ? Stream.of(new Rule(arguments.child(0), call)) : Stream.empty();
    }

    private PartialText text(Node expression) {
        String injected = program.annotations(
                        program.classes().field(expression).parent())
                .find("Value")
                .text("value");
        return injected.isEmpty() ? program.constants().text(expression) : PartialText.of(injected);
    }

    /** Empty where the test is not understood. */
    private Optional<Boolean> picks(Node test, Node controller, int depth) {
        if (depth == 0 || test.is("true")) {
            return Optional.of(true).filter(picked -> depth > 0);
        }
        if (test.is("lambda_expression", "parenthesized_expression", "return_statement")
                || (test.is("block") && test.children().size() == 1)) {
            return picks(test.child(-1), controller, depth - 1);
        }
        if (test.is("unary_expression") || test.field("name").textIs("negate")) {
            return picks(test.child(0), controller, depth - 1).map(picked -> !picked);
        }

        if (test.is("binary_expression") || test.field("name").text().matches("and|or")) {
            boolean both = test.field("operator").is("&&") || test.field("name").textIs("and");
            Node right = test.is("binary_expression")
                    ? test.field("right")
                    : test.field("arguments").child(0);
            return picks(test.child(0), controller, depth - 1)
                    .flatMap(one ->
                            picks(right, controller, depth - 1).map(other -> both ? one && other : one || other));
        }
        return asks(test, controller).or(() -> picks(definition(test), controller, depth - 1));
    }

    /** The body of the helper method that a test calls, or the value of the variable that it is. */
    private static Node definition(Node test) {
        String name = (test.is("method_reference") ? test.child(-1) : test.is("identifier") ? test : test.field("name"))
                .text();
        return JavaSyntax.owner(test).descendants("method_declaration", "variable_declarator").stream()
                .filter(declaration -> JavaSyntax.name(declaration).equals(name))
                .map(declaration -> declaration.field(declaration.is("method_declaration") ? "body" : "value"))
                .findFirst()
                .orElse(Node.NONE);
    }

    private Optional<Boolean> asks(Node call, Node controller) {
        List<Node> types = call.field("arguments").children("class_literal").stream()
                .map(literal -> literal.child(0))
                .toList();
        List<Node> declared = types.stream()
                .map(program.classes()::resolve)
                .filter(Node::exists)
                .toList();
        String inPackage = JavaSyntax.packageName(controller.file());
        return Optional.ofNullable(
                switch (call.field("name").text()) {
                    case "forAnyHandlerType" -> true;
                    case "forAnnotation", "isAnnotationPresent", "hasAnnotation", "findAnnotation", "getAnnotation" ->
                        types.stream()
                                .anyMatch(type ->
                                        program.inheritedAnnotations(controller).has(JavaSyntax.lastName(type)));
                    case "forBasePackage", "startsWith" ->
                        JavaSyntax.arguments(call).stream()
                                .anyMatch(
                                        name -> inPackage.startsWith(text(name).start()));
                    case "forBasePackageClass" ->
                        declared.stream().anyMatch(type -> inPackage.startsWith(JavaSyntax.packageName(type.file())));
                    case "forAssignableType" ->
                        program.classes().line(controller).stream()
                                .anyMatch(ancestor -> declared.contains(ancestor.declaration()));
                    default -> null;
                });
    }
}
