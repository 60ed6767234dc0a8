package topo.code.rust;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/**
 * What a module or a block declares and imports.
 *
 * @param uses by the name that each brings in; {@code *} for globs
 */
record RustScope(Map<String, List<Node>> items, Map<String, List<Use>> uses) {
    /** One imported path, and the declaration that has it. */
    record Use(List<String> path, Node declaration) {}

    static RustScope of(Node container) {
        RustScope scope = new RustScope(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Node item : container.children()) {
            if (item.is("use_declaration")) {
                scope.add(List.of(), item.field("argument"), item);
            } else if (item.is("function_item", "const_item", "static_item") || isType(item)) {
                scope.items
                        .computeIfAbsent(RustSyntax.name(item), name -> new ArrayList<>())
                        .add(item);
            }
        }
        return scope;
    }

    /** Types and modules share their names, apart from functions and constants. */
    static boolean isType(Node item) {
        return item.is("mod_item", "struct_item", "enum_item", "type_item", "trait_item", "source_file");
    }

    private void add(List<String> prefix, Node tree, Node declaration) {
        Node written = tree.is("use_wildcard")
                ? tree.child(0)
                : tree.is("use_as_clause", "scoped_use_list") ? tree.field("path") : tree;
        List<String> path = new ArrayList<>(prefix);
        if (prefix.isEmpty() || !written.is("self")) {
            path.addAll(RustSyntax.path(written));
        }
        if (tree.is("use_list", "scoped_use_list")) {
            (tree.is("use_list") ? tree : tree.field("list"))
                    .children()
                    .forEach(inner -> add(path, inner, declaration));
        } else {
            String name = tree.is("use_wildcard")
                    ? "*"
                    : Strings.first(tree.field("alias").text(), RustSyntax.last(path));
            uses.computeIfAbsent(name, key -> new ArrayList<>()).add(new Use(path, declaration));
        }
    }
}
