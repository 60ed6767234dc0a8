package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.code.javascript.value.Data;
import topo.code.model.JsonSchemas;
import topo.code.model.TypeTable;

/** Schemas of the types that JSDoc writes in braces. */
final class DocTypes {
    private static final int LONGEST = 400;
    private static final Pattern GENERIC = Pattern.compile("([\\w.]+?)\\.?<(.*)>");

    private static final TypeTable PRIMITIVES = new TypeTable("""
        string: [sS]tring
        number: [nN]umber float
        integer: bigint BigInt int integer
        boolean: [bB]oolean bool
        object: [oO]bject
        array: [aA]rray
        null: void undefined null never
        any: any unknown [*]
        date-time: Date
        uri: URL
        binary: Buffer Uint8Array ArrayBuffer Blob File StreamableFile
        """);

    private DocTypes() {}

    static Optional<ObjectNode> primitive(String name) {
        return PRIMITIVES.named(name);
    }

    static ObjectNode schema(String written, Function<String, ObjectNode> lookup) {
        String type = written.length() > LONGEST ? "" : written.strip().replaceAll("^[?!]|[=?]$", "");
        List<String> options = split(type, '|');
        Matcher generic = GENERIC.matcher(type);
        if (options.size() > 1) {
            return JsonSchemas.union(
                    options.stream().map(option -> schema(option, lookup)).toList());
        } else if (type.startsWith("function") || (type.startsWith("(") && type.contains("=>"))) {
            return JsonSchemas.opaque("function");
        } else if (type.startsWith("...") || type.endsWith("[]")) {
            return JsonSchemas.array(schema(type.replaceFirst("^\\.{3}|\\[]$", ""), lookup));
        } else if (type.startsWith("(") && type.endsWith(")")) {
            return schema(type.substring(1, type.length() - 1), lookup);
        } else if (generic.matches()) {
            List<String> arguments = split(generic.group(2), ',');
            ObjectNode last = schema(arguments.get(arguments.size() - 1), lookup);
            return switch (generic.group(1)) {
                case "Promise" -> last;
                case "Array", "Set", "ReadonlyArray" -> JsonSchemas.array(last);
                case "Object", "Record", "Map" -> JsonSchemas.map(last);
                default -> lookup.apply(generic.group(1));
            };
        }
        return primitive(type)
                .or(() -> JsonSchemas.literal(type).map(value -> ObjectSchemas.choices(Data.of(value))))
                .orElseGet(() -> type.matches("[\\w.]+")
                        ? lookup.apply(type)
                        : type.startsWith("{") ? JsonSchemas.object() : JsonSchemas.any());
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            depth += "(<{[".indexOf(c) >= 0 ? 1 : ")>}]".indexOf(c) >= 0 ? -1 : 0;
            if (c == separator && depth == 0) {
                parts.add(text.substring(from, at));
                from = at + 1;
            }
        }
        parts.add(text.substring(from));
        return parts;
    }
}
