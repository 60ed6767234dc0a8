package topo.code.servers.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** The names that one file declares, and where each can be seen. */
final class Declarations {
    /** A name, the pattern that it is part of, the statement or definition that gives it a value, and its reach. */
    record Declaration(Node name, Node pattern, Node owner, Node reach) {}

    private static final String[] BLOCKS = {
        "statement_block", "block", "constructor_body", "class_body", "interface_body", "enum_body"
    };

    private final Map<String, List<Declaration>> byName = new HashMap<>();
    private final SourceFile file;

    Declarations(SourceFile file) {
        this.file = file;
        for (Node node : file.root().descendants()) {
            patterns(node).forEach(pattern -> add(pattern, node, reach(node)));
            if (Functions.isFunction(node)) {
                Functions.parameters(node).forEach(one -> add(one.pattern(), one.pattern(), node));
            }
            Node head = Functions.loopHead(node);
            if (head.exists()) {
                add(Functions.loopPattern(head), Functions.loopPattern(head), node);
            }
        }
    }

    /** The innermost declaration that a use of the name can see. */
    Optional<Declaration> visible(String name, Node use) {
        Optional<Declaration> best = Optional.empty();
        for (Declaration one : byName.getOrDefault(name, List.of())) {
            boolean inner =
                    best.isEmpty() || one.reach().start() > best.get().reach().start();
            if (inner && one.reach().contains(use) && !isHidden(one, use)) {
                best = Optional.of(one);
            }
        }
        return best;
    }

    /** A name that is declared directly in the file's root, or in a class. */
    Optional<Declaration> in(Node reach, String name) {
        return byName.getOrDefault(name, List.of()).stream()
                .filter(one -> one.reach().equals(reach) || one.reach().equals(reach.field("body")))
                .findFirst();
    }

    private boolean isHidden(Declaration one, Node use) {
        Node owner = one.owner();
        if (one.reach().is("class_definition")) {
            boolean valueless = owner.is("assignment") && !owner.field("right").exists();
            return valueless || owner.contains(use) || one.reach().contains(Functions.around(use));
        }
        if (one.reach().is("class_body")) {
            boolean isCalled = use.is("method_invocation");
            return file.language() != Language.JAVA || isCalled != owner.is("method_declaration");
        }
        // A signature does not see its own parameters, and `a := f(a)` reads an outer `a`.
        boolean inSignature =
                Functions.isFunction(one.reach()) && !one.reach().field("body").contains(use);
        boolean tooEarly = owner.is("short_var_declaration") && use.start() < owner.end();
        return (inSignature || tooEarly) && !one.name().equals(use);
    }

    private List<Node> patterns(Node node) {
        return switch (node.type()) {
            case "variable_declarator", "const_spec", "var_spec", "type_spec", "type_alias", "enum_constant" ->
                node.fields("name");
            case "function_declaration", "function_definition", "method_definition", "public_field_definition" ->
                node.fields("name");
            case "class_declaration", "class_definition", "record_declaration", "enum_declaration" ->
                node.fields("name");
            case "interface_declaration", "method_declaration" ->
                file.language() == Language.JAVA ? node.fields("name") : List.of();
            case "field_definition" -> node.fields("property");
            case "assignment", "short_var_declaration" -> node.fields("left");
            case "import_specifier", "aliased_import", "namespace_import" -> List.of(node.child(-1));
            case "import_clause" -> node.children("identifier");
            case "dotted_name" ->
                node.fieldName().equals("name") && !node.parent().is("aliased_import")
                        ? List.of(node.child(0))
                        : List.of();
            default -> List.of();
        };
    }

    private Node reach(Node node) {
        Node block = file.language() == Language.PYTHON
                ? node.ancestor("function_definition", "class_definition")
                : node.ancestor(BLOCKS);
        return block.exists() ? block : file.root();
    }

    private void add(Node pattern, Node owner, Node reach) {
        if (Functions.owner(pattern).exists()) {
            return;
        }
        List<Node> parts = new ArrayList<>(List.of(pattern));
        parts.addAll(pattern.descendantsOutside(part -> part.fieldName().equals("right")));
        for (Node name : parts) {
            if (name.type().contains("identifier") && !List.of("key", "right").contains(name.fieldName())) {
                byName.computeIfAbsent(name.text(), key -> new ArrayList<>())
                        .add(new Declaration(name, pattern, owner, reach));
            }
        }
    }
}
