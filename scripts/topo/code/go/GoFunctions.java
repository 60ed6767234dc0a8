package topo.code.go;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/**
 * The functions and methods of Go files. A capital exports one; {@code internal} and {@code main} keep it in the
 * project.
 */
final class GoFunctions {
    private final GoProgram program;

    GoFunctions(GoProgram program) {
        this.program = program;
    }

    /** {@code Parse} or {@code Client.Send}; "" for a literal. */
    static String name(Node function) {
        return (function.is("method_declaration") ? GoPackages.receiver(function) + "." : "")
                + function.field("name").text();
    }

    void read(SourceFile file, Collector found) {
        for (Node function : file.root().children("function_declaration", "method_declaration")) {
            String name = name(function);
            if (!name.equals("main") && !name.equals("init")) {
                String qualifier = Strings.first(program.packages().importPath(file), GoPackages.name(file));
                found.add(new Function(
                        name,
                        qualifier + "." + name,
                        visibility(function),
                        parameters(function),
                        Prose.oneLine(function.field("result").text()),
                        returns(function),
                        Comments.doc(function),
                        function.place(),
                        function));
            }
        }
    }

    private Visibility visibility(Node function) {
        if (!GoSyntax.isExported(function.field("name").text())) {
            return Visibility.INTERNAL;
        }
        boolean hidden = GoPackages.name(function.file()).equals("main")
                || ("/" + program.packages().importPath(function.file()) + "/").contains("/internal/")
                || !GoSyntax.isExported(name(function));
        return hidden ? Visibility.EXPORTED : Visibility.PUBLIC_API;
    }

    private List<CodeParameter> parameters(Node function) {
        List<CodeParameter> parameters = new ArrayList<>();
        for (Node slot : GoSyntax.slots(function.field("parameters"))) {
            GoType type = GoType.of(slot.parent().field("type"));
            if (!program.types().qualified(type).equals("context.Context")) {
                boolean variadic = slot.parent().is("variadic_parameter_declaration");
                String name = slot.fieldName().equals("name") && !slot.textIs("_")
                        ? slot.text()
                        : "arg" + (parameters.size() + 1);
                ObjectNode schema = program.schemas().of(type);
                parameters.add(CodeParameter.of(name, In.ARGUMENT)
                        .typed(
                                (variadic ? "..." : "")
                                        + Prose.oneLine(type.node().text()),
                                variadic ? JsonSchemas.array(schema) : schema)
                        .required(!variadic));
            }
        }
        return parameters;
    }

    /** An error is a failure, not a result; several results are an array. */
    private JsonNode returns(Node function) {
        List<ObjectNode> results = GoSyntax.results(function).stream()
                .filter(type -> !type.textIs("error"))
                .map(type -> program.schemas().of(GoType.of(type)))
                .toList();
        return switch (results.size()) {
            case 0 -> JsonSchemas.of("null");
            case 1 -> results.get(0);
            default -> JsonSchemas.of("array").set("prefixItems", Json.array().addAll(results));
        };
    }
}
