package topo.source.code.go;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import topo.io.Json;
import topo.source.code.model.Collector;
import topo.source.code.model.Function;
import topo.source.code.model.Function.Visibility;
import topo.source.code.model.Parameter;
import topo.source.code.model.Parameter.In;
import topo.source.code.model.Schemas;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.SourceFile;
import topo.text.Prose;

/**
 * The functions and methods of Go files. A capital exports one; {@code internal} and {@code main} keep it in the
 * project.
 */
final class Functions {
    private final Program program;

    Functions(Program program) {
        this.program = program;
    }

    /** {@code Parse} or {@code Client.Send}; "" for a literal. */
    static String name(Node function) {
        return (function.is("method_declaration") ? Packages.receiver(function) + "." : "")
                + function.field("name").text();
    }

    void read(SourceFile file, Collector found) {
        for (Node function : file.root().children("function_declaration", "method_declaration")) {
            String name = name(function);
            if (!name.equals("main") && !name.equals("init")) {
                String qualifier = Strings.first(program.packages().importPath(file), Packages.name(file));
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
        if (!Syntax.isExported(function.field("name").text())) {
            return Visibility.INTERNAL;
        }
        boolean hidden = Packages.name(function.file()).equals("main")
                || ("/" + program.packages().importPath(function.file()) + "/").contains("/internal/")
                || !Syntax.isExported(name(function));
        return hidden ? Visibility.EXPORTED : Visibility.PUBLIC_API;
    }

    private List<Parameter> parameters(Node function) {
        List<Parameter> parameters = new ArrayList<>();
        for (Node slot : Syntax.slots(function.field("parameters"))) {
            Type type = Type.of(slot.parent().field("type"));
            if (!program.types().qualified(type).equals("context.Context")) {
                boolean variadic = slot.parent().is("variadic_parameter_declaration");
                String name = slot.fieldName().equals("name") && !slot.textIs("_")
                        ? slot.text()
                        : "arg" + (parameters.size() + 1);
                ObjectNode schema = program.schemas().of(type);
                parameters.add(Parameter.of(name, In.ARGUMENT)
                        .typed(
                                (variadic ? "..." : "")
                                        + Prose.oneLine(type.node().text()),
                                variadic ? Schemas.array(schema) : schema)
                        .required(!variadic));
            }
        }
        return parameters;
    }

    /** An error is a failure, not a result; several results are an array. */
    private JsonNode returns(Node function) {
        List<ObjectNode> results = Syntax.results(function).stream()
                .filter(type -> !type.textIs("error"))
                .map(type -> program.schemas().of(Type.of(type)))
                .toList();
        return switch (results.size()) {
            case 0 -> Schemas.of("null");
            case 1 -> results.get(0);
            default -> Schemas.of("array").set("prefixItems", Json.array().addAll(results));
        };
    }
}
