package topo.code.rust;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/**
 * Functions and inherent methods. {@code pub} exports one; it is public API if a library's root reaches it through
 * {@code pub mod} and {@code pub use}.
 */
final class RustFunctions {
    private final RustProgram program;
    /** The shortest path by which users of a library reach each item and module. */
    private final Map<Node, String> offered = new HashMap<>();

    RustFunctions(RustProgram program) {
        this.program = program;
        Deque<Map.Entry<Node, String>> open = new ArrayDeque<>();
        program.files().stream()
                .filter(file -> program.crates().isLibrary(file.root()))
                .forEach(
                        file -> open.add(Map.entry(file.root(), program.crates().libraryName(file))));
        Set<Node> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Map.Entry<Node, String> module = open.remove();
            if (seen.add(module.getKey())) {
                offer(module.getKey(), module.getValue(), open);
            }
        }
    }

    /** {@code parse} or {@code Client.send}; "" for a closure. */
    static String name(Node function) {
        String owner = function.parent().parent().is("impl_item")
                ? RustType.of(function.ancestor("impl_item").field("type")).name() + "."
                : "";
        return owner + RustSyntax.name(function);
    }

    void read(Node function, Collector found) {
        Node block = function.parent().parent();
        if (function.parent().is("block")
                || block.is("trait_item")
                || block.field("trait").exists()
                || name(function).equals("main")) {
            return;
        }
        boolean isMethod = block.is("impl_item");
        String path = RustSyntax.isPublic(function)
                ? offered.get(isMethod ? program.paths().ownerOf(function) : function)
                : null;
        Visibility visibility = path != null
                ? Visibility.PUBLIC_API
                : function.child("visibility_modifier").exists() ? Visibility.EXPORTED : Visibility.INTERNAL;
        String call = path == null
                ? program.crates().pathOf(function, name(function).replace(".", "::"))
                : isMethod ? path + "::" + RustSyntax.name(function) : path;
        RustType result = RustType.of(function.field("return_type"));
        found.add(new Function(
                name(function),
                call,
                visibility,
                parameters(function),
                result.text(),
                result.node().exists() ? program.schemas().of(result) : JsonSchemas.of("null"),
                RustSyntax.doc(function),
                function.place(),
                function));
    }

    private List<CodeParameter> parameters(Node function) {
        List<CodeParameter> parameters = new ArrayList<>();
        for (Node declared : function.field("parameters").children("parameter")) {
            Node pattern = declared.field("pattern");
            Node variable = pattern.is("tuple_struct_pattern") ? pattern.child(-1) : pattern;
            RustType type = RustType.of(declared.field("type"));
            if (!pattern.is("self")) {
                String name =
                        variable.is("identifier") ? RustSyntax.unraw(variable.text()) : "arg" + (parameters.size() + 1);
                parameters.add(CodeParameter.of(name, In.ARGUMENT)
                        .typed(type.text(), program.schemas().of(type))
                        .required(!type.isOptional()));
            }
        }
        return parameters;
    }

    private void offer(Node module, String path, Deque<Map.Entry<Node, String>> open) {
        Paths paths = program.paths();
        BiConsumer<String, Node> reach = (name, item) -> {
            if (name.equals("*")) {
                open.push(Map.entry(paths.module(item), path));
            } else if (item.exists()) {
                offered.putIfAbsent(item, path + "::" + name);
                open.add(Map.entry(paths.module(item), path + "::" + name));
            }
        };
        paths.scope(module)
                .items()
                .forEach((name, items) ->
                        items.stream().filter(RustFunctions::isShown).forEach(item -> reach.accept(name, item)));
        paths.scope(module)
                .uses()
                .forEach((name, uses) -> uses.stream()
                        .filter(use -> isShown(use.declaration()))
                        .forEach(use -> Stream.of(true, false)
                                .forEach(type -> reach.accept(
                                        name,
                                        paths.resolve(use.path(), use.declaration(), type)
                                                .item()))));
    }

    private static boolean isShown(Node item) {
        return RustSyntax.isPublic(item) && !Attribute.options(item, "doc").has("hidden");
    }
}
