package topo.code.go;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import topo.code.model.PartialText;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** Finds where a name is declared: in a block, a signature, the package or an imported package. */
final class Scopes {
    private static final int LONGEST_CHAIN = 20;

    private final GoPackages packages;
    /** For each scope, each name's declarations by the offset from which they hold. */
    private final Map<Node, Map<String, NavigableMap<Integer, Node>>> scopes = new HashMap<>();

    Scopes(GoPackages packages) {
        this.packages = packages;
    }

    /** The declaration of {@code name} or {@code pkg.Name}, a value or a type; nothing if it is not the project's. */
    Node declaration(Node reference) {
        if (!reference.is("identifier", "type_identifier")) {
            return packages.exported(importOf(reference), GoSyntax.lastName(reference));
        }
        Node local = local(reference);
        return local.exists() ? local : packages.member(reference.file(), reference.text());
    }

    /** {@code net/http.Get} for a name from an import, without the major version; else "". */
    String qualified(Node reference) {
        String path = importOf(reference);
        return path.isEmpty() ? "" : GoPackages.unversioned(path) + "." + GoSyntax.lastName(reference);
    }

    /** The text of an expression made of literals and constants, with gaps for all else. */
    PartialText constant(Node expression) {
        return constant(expression, LONGEST_CHAIN);
    }

    /** The text of a constant expression; "" unless all of it is known. */
    String text(Node expression) {
        return constant(expression).whole().orElse("");
    }

    private PartialText constant(Node expression, int allowance) {
        Node node = GoSyntax.bare(expression);
        if (GoSyntax.isString(node)) {
            return PartialText.of(Strings.unquote(node.text()));
        }
        if (allowance == 0 || !node.exists()) {
            return PartialText.UNKNOWN;
        }
        if (node.is("binary_expression")) {
            return constant(node.field("left"), allowance - 1).plus(constant(node.field("right"), allowance / 2));
        }
        String name = qualified(node);
        return name.startsWith("net/http.Method")
                ? PartialText.of(name.substring("net/http.Method".length()).toUpperCase(Locale.ROOT))
                : constant(GoSyntax.initializer(declaration(node)), allowance - 1);
    }

    private String importOf(Node reference) {
        Node qualifier = reference.field(reference.is("qualified_type") ? "package" : "operand");
        if (!reference.is("qualified_type", "selector_expression")
                || !qualifier.is("identifier", "package_identifier")) {
            return "";
        }
        String path = packages.imported(reference.file(), qualifier.text());
        return path.isEmpty() || (qualifier.is("identifier") && local(qualifier).exists()) ? "" : path;
    }

    private Node local(Node reference) {
        String name = reference.text();
        for (Node scope = reference.parent(); scope.exists(); scope = scope.parent()) {
            if (scope.is("statement_list", "if_statement", "for_statement", "expression_switch_statement")
                    || GoSyntax.isFunction(scope)) {
                NavigableMap<Integer, Node> declared =
                        scopes.computeIfAbsent(scope, Scopes::index).get(name);
                Map.Entry<Integer, Node> last = declared == null ? null : declared.floorEntry(reference.start());
                if (last != null) {
                    return last.getValue();
                }
            }
        }
        return Node.NONE;
    }

    private static Map<String, NavigableMap<Integer, Node>> index(Node scope) {
        Map<String, NavigableMap<Integer, Node>> index = new HashMap<>();
        for (Node statement : scope.children()) {
            for (Node name : GoSyntax.declaredBy(statement)) {
                int from = name.parent().is("var_spec", "const_spec")
                        ? name.parent().end()
                        : statement.end();
                index.computeIfAbsent(name.text(), key -> new TreeMap<>()).put(from, name);
            }
        }
        return index;
    }
}
