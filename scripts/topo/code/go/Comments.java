package topo.code.go;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Doc;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Doc comments, with what the notations of swag and go-swagger in them say of a handler. */
final class Comments {
    private static final Pattern SWAGGER =
            Pattern.compile("(?ms)^---$.*|^(?:required|example|read only|in|m(?:in|ax)(?:imum)?): [^\\n]*");
    private static final Pattern PARAMETER = Pattern.compile("(\\S+) (\\w+) (\\S+) (true|false)(?: \"([^\"]*)\")?.*");
    private static final Pattern SUCCESS = Pattern.compile("2\\d\\d \\{(\\w+)} ([^\\s{]+).*");

    private final GoProgram program;
    private final SourceFile file;

    Comments(GoProgram program, SourceFile file) {
        this.program = program;
        this.file = file;
    }

    static Doc doc(Node declaration) {
        Doc doc = Doc.above(declaration);
        String summary = Stream.of("Summary", "Description")
                .flatMap(tag -> doc.tagged(tag).stream())
                .map(Prose::stopped)
                .collect(Collectors.joining(" "));
        return doc.withText(Strings.first(summary, SWAGGER.matcher(doc.text()).replaceAll("")));
    }

    /**
     * Parameters from the comments come first, as they are described; a body and a reply only where the code showed
     * none.
     */
    Handler complete(Handler read) {
        Handler handler = read.withOnly(List.of()).withAuth(read.doc().tagged("Security"));
        for (String line : read.doc().tagged("Param")) {
            Matcher parameter = PARAMETER.matcher(line);
            String place = parameter.matches() ? parameter.group(2) : "";
            if (place.equals("body") && read.body().isEmpty()) {
                ObjectNode schema = schema(parameter.group(3));
                handler = handler.withBody(schema.has("type") ? schema : JsonSchemas.object());
            } else if (place.matches("path|query|header")
                    && !parameter.group(1).equalsIgnoreCase("Authorization")
                    && !schema(parameter.group(3)).has("properties")) {
                handler = handler.withParameters(
                        List.of(CodeParameter.of(parameter.group(1), In.valueOf(place.toUpperCase(Locale.ROOT)))
                                .typed(parameter.group(3), schema(parameter.group(3)))
                                .required(parameter.group(4).equals("true"))
                                .described(Objects.requireNonNullElse(parameter.group(5), ""))));
            }
        }
        for (String line : read.doc().tagged("Success")) {
            Matcher success = SUCCESS.matcher(line);
            if (success.matches() && handler.response().isEmpty()) {
                handler =
                        handler.withResponse(schema((success.group(1).equals("array") ? "[]" : "") + success.group(2)));
            }
        }
        return handler.withParameters(read.parameters());
    }

    private ObjectNode schema(String type) {
        if (type.startsWith("[]")) {
            return JsonSchemas.array(schema(type.substring(2)));
        }
        int dot = type.indexOf('.');
        Node name = dot < 0
                ? program.packages().member(file, type)
                : program.packages()
                        .exported(program.packages().imported(file, type.substring(0, dot)), type.substring(dot + 1));
        return name.exists()
                ? program.schemas().of(GoType.of(name))
                : type.matches("integer|number|boolean") ? JsonSchemas.of(type) : GoSchemas.wellKnown(type);
    }
}
