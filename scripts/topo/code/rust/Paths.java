package topo.code.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Finds what a path means where it is written, through modules, {@code use}, globs, re-exports and impl blocks. */
final class Paths {
    /** An item of the project, or else a path into another crate as far as imports tell it. */
    record Target(Node item, List<String> foreign) {
        static final Target NONE = new Target(Node.NONE, List.of());

        static Target of(Node item) {
            return new Target(item, List.of());
        }
    }

    private record Query(Node container, String name, boolean type) {}

    private final Crates crates;
    private final Map<Node, RustScope> scopes = new HashMap<>();
    private final Map<Query, Target> known = new HashMap<>();
    private final Set<Query> open = new HashSet<>();
    private final Map<Node, List<Node>> globs = new HashMap<>();
    private final Map<String, List<Node>> associated = new HashMap<>();

    Paths(Crates crates, List<SourceFile> files) {
        this.crates = crates;
        for (SourceFile file : files) {
            for (Node block : file.root().descendants("impl_item")) {
                for (Node item : block.field("body").children("function_item", "const_item")) {
                    for (String key : List.of(
                            RustSyntax.name(item),
                            RustSyntax.last(RustSyntax.path(block.field("type"))) + "::" + RustSyntax.name(item))) {
                        associated
                                .computeIfAbsent(key, name -> new ArrayList<>())
                                .add(item);
                    }
                }
            }
        }
    }

    RustScope scope(Node container) {
        return scopes.computeIfAbsent(container, RustScope::of);
    }

    /** The functions and constants of a name in any impl block. */
    List<Node> associated(String name) {
        return associated.getOrDefault(name, List.of());
    }

    /** Those of one type. */
    List<Node> associated(Node type, String name) {
        return associated(RustSyntax.name(type) + "::" + name).stream()
                .filter(item -> ownerOf(item).equals(type))
                .toList();
    }

    /** The type of the impl block that holds an item. */
    Node ownerOf(Node item) {
        Node written = item.ancestor("impl_item").field("type");
        return written.textIs("Self") ? Node.NONE : type(written);
    }

    /** The project's item that a type names. */
    Node type(Node written) {
        return resolve(RustSyntax.path(written), written, true).item();
    }

    Target value(Node written) {
        return resolve(RustSyntax.path(written), written, false);
    }

    Target resolve(List<String> path, Node from, boolean type) {
        if (path.isEmpty()) {
            return Target.NONE;
        }
        Target target = first(path.get(0), from, type || path.size() > 1);
        for (int at = 1; at < path.size(); at++) {
            if (!target.item().exists()) {
                return target.foreign().isEmpty()
                        ? target
                        : new Target(
                                Node.NONE,
                                Stream.concat(
                                                target.foreign().stream(),
                                                path.stream().skip(at))
                                        .toList());
            }
            target = next(target.item(), path.get(at), type || at < path.size() - 1);
        }
        return target;
    }

    /** The module that a path's item is, or nothing. */
    Node module(Node item) {
        return item.is("source_file", "declaration_list") ? item : crates.content(item);
    }

    private Target first(String name, Node from, boolean type) {
        Node module = Crates.moduleOf(from);
        Node special = switch (name) {
            case "crate" -> crates.root(module);
            case "self" -> module;
            case "super" -> crates.parent(module);
            case "Self" -> ownerOf(from);
            default -> Node.NONE;
        };
        if (special.exists()) {
            return Target.of(special);
        }
        for (Node block = from.ancestor("block"); module.contains(block); block = block.ancestor("block")) {
            Target local = member(block, name, type);
            if (!local.equals(Target.NONE)) {
                return local;
            }
        }
        Target member = member(module, name, type);
        if (!member.equals(Target.NONE)) {
            return member;
        }
        return type && crates.library(name).exists()
                ? Target.of(crates.library(name))
                : new Target(Node.NONE, List.of(name));
    }

    private Target next(Node item, String name, boolean type) {
        Node module = module(item);
        if (module.exists()) {
            return name.equals("super") ? Target.of(crates.parent(module)) : member(module, name, type);
        }
        Node owner = item.is("type_item") ? type(item.field("type")) : item;
        return Target.of(associated(owner, name).stream().findFirst().orElse(Node.NONE));
    }

    /** A name in a container, or in any that its globs reach. A miss is kept only if no cycle may have caused it. */
    private Target member(Node container, String name, boolean type) {
        Query query = new Query(container, name, type);
        if (known.containsKey(query) || !open.add(query)) {
            return known.getOrDefault(query, Target.NONE);
        }
        try {
            Target found = search(query);
            if (open.size() == 1 || found.item().exists()) {
                known.put(query, found);
            }
            return found;
        } finally {
            open.remove(query);
        }
    }

    private Target search(Query query) {
        List<Node> containers = new ArrayList<>(List.of(query.container()));
        Set<Node> seen = new HashSet<>(containers);
        for (int at = 0; at < containers.size(); at++) {
            Target found = declared(containers.get(at), query.name(), query.type());
            if (!found.equals(Target.NONE)) {
                return found;
            }
            globs(containers.get(at)).stream().filter(seen::add).forEach(containers::add);
        }
        return Target.NONE;
    }

    private Target declared(Node container, String name, boolean type) {
        RustScope scope = scope(container);
        return Stream.concat(
                        scope.items().getOrDefault(name, List.of()).stream()
                                .filter(item -> RustScope.isType(item) == type)
                                .map(Target::of),
                        scope.uses().getOrDefault(name, List.of()).stream()
                                .map(use -> resolve(use.path(), use.declaration(), type)))
                .filter(target -> !target.equals(Target.NONE))
                .findFirst()
                .orElse(Target.NONE);
    }

    private List<Node> globs(Node container) {
        List<Node> modules = globs.get(container);
        if (modules == null) {
            modules = new ArrayList<>();
            globs.put(container, modules);
            for (RustScope.Use use : scope(container).uses().getOrDefault("*", List.of())) {
                modules.add(module(resolve(use.path(), use.declaration(), true).item()));
            }
        }
        return List.copyOf(modules);
    }
}
