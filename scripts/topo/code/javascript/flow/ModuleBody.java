package topo.code.javascript.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import topo.code.javascript.value.Declared;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Link;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/**
 * The top level of a module or a namespace. Imports and exports are links, and a declaration that another module
 * reads early is evaluated then, so that neither cycles nor the order of loading lose a value.
 */
final class ModuleBody {
    private final JsInterpreter flow;
    private final JsObject module;
    private final JsScope scope;
    private final Exports exports = new Exports();
    private final Set<Node> started = new HashSet<>();

    ModuleBody(JsInterpreter flow, JsObject module, JsScope scope) {
        this.flow = flow;
        this.module = module;
        this.scope = scope;
        module.put("exports", exports);
    }

    void run(Node block) {
        List<Node> statements = block.children();
        for (Node statement : statements) {
            if (statement.is("import_statement")) {
                imports(statement);
            } else {
                declare(statement);
            }
        }
        flow.statements().hoist(statements, scope);
        statements.forEach(this::once);
    }

    private void once(Node statement) {
        if (!started.add(statement)) {
            return;
        }
        if (!statement.is("export_statement")) {
            flow.statements().runAlone(statement, scope);
        } else if (statement.field("value").exists()) {
            scope.declare("default", flow.evaluate(statement.field("value"), scope));
        } else if (statement.child("=").exists()) {
            module.put("exports", flow.evaluate(statement.child(-1), scope));
        } else {
            flow.statements().runAlone(statement.field("declaration"), scope);
        }
    }

    private void declare(Node statement) {
        boolean exported = statement.is("export_statement");
        Node declaration = exported ? statement.field("declaration") : statement;
        List<String> names = statement.field("value").exists() && exported ? List.of("default") : names(declaration);
        for (String name : names) {
            if (!declaration.is("interface_declaration", "type_alias_declaration")) {
                scope.declare(name, new Link(() -> {
                    once(statement);
                    return scope.get(name);
                }));
            }
            if (exported) {
                export(statement.child("default").exists() ? "default" : name, name);
            }
        }
        if (exported && !declaration.exists()) {
            reexports(statement);
        }
    }

    private static List<String> names(Node declaration) {
        if (!declaration.is("lexical_declaration", "variable_declaration")) {
            Node name = (declaration.is("expression_statement") ? declaration.child("internal_module") : declaration)
                    .field("name");
            return name.exists() ? List.of(name.text()) : List.of();
        }
        return declaration.children().stream()
                .map(declarator -> declarator.field("name"))
                .flatMap(name -> name.is("identifier")
                        ? Stream.of(name)
                        : name.descendants("identifier", "shorthand_property_identifier_pattern").stream()
                                .filter(part -> !part.fieldName().equals("right")))
                .map(Node::text)
                .toList();
    }

    private void export(String as, String name) {
        exports.put(as, new Link(() -> scope.get(name)));
        exports.put(Declared.key(as), new Link(() -> scope.get(Declared.key(name))));
    }

    private void reexports(Node statement) {
        Node source = statement.field("source");
        for (Node specifier : statement.child("export_clause").children()) {
            String name = JsSyntax.key(specifier.field("name"));
            String as = specifier.field("alias").exists() ? JsSyntax.key(specifier.field("alias")) : name;
            if (source.exists()) {
                link(source, name, as, exports::put);
            } else {
                export(as, name);
            }
        }
        if (statement.child("namespace_export").exists()) {
            exports.put(statement.child("namespace_export").child(0).text(), whole(source));
        } else if (statement.child("*").exists()) {
            exports.include(() -> flow.modules().require(source.file(), JsSyntax.string(source)));
        }
    }

    private void imports(Node statement) {
        Node source = statement.field("source");
        Node required = statement.child("import_require_clause");
        if (required.exists()) {
            scope.declare(required.child(0).text(), whole(required.field("source")));
        }
        for (Node clause : statement.child("import_clause").children()) {
            if (clause.is("identifier")) {
                link(source, "default", clause.text(), scope::declare);
            } else if (clause.is("namespace_import")) {
                scope.declare(clause.child(0).text(), whole(source));
            }
            for (Node specifier : clause.children("import_specifier")) {
                link(
                        source,
                        JsSyntax.key(specifier.field("name")),
                        specifier.child(-1).text(),
                        scope::declare);
            }
        }
    }

    private void link(Node source, String name, String as, BiConsumer<String, JsValue> into) {
        Link whole = whole(source);
        into.accept(Declared.key(as), new Link(() -> Link.follow(whole).get(Declared.key(name))));
        into.accept(as, new Link(() -> {
            JsValue all = Link.follow(whole);
            return name.equals("default") && !(all instanceof Symbolic)
                    ? (all instanceof JsObject bag ? bag.find(name).orElse(all) : all)
                    : all.get(name);
        }));
    }

    private Link whole(Node source) {
        String specifier = JsSyntax.string(source);
        return new Link(() -> flow.modules().require(source.file(), specifier));
    }
}
