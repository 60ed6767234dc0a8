package topo.code.python.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.model.JsonSchemas;

/** The schemas of the types that the standard library and Pydantic name. */
final class ScalarTypes {
    private static final List<Map.Entry<Pattern, ObjectNode>> ROWS = List.of(
            row(
                    "str|string|AnyStr|Text|LiteralString|S(trict|ecret)Str|constr|(Pure|File"
                            + "|Directory)?Path(Like)?|IPv\\w+",
                    JsonSchemas.string()),
            row("int|integer|\\w*(Positive|Negative|Strict)Int|conint", JsonSchemas.integer()),
            row(
                    "float|Decimal|Number|Real|\\w*(Positive|Negative|Strict|Finite)Float|confloat|condecimal",
                    JsonSchemas.number()),
            row("bool|boolean|StrictBool", JsonSchemas.bool()),
            row("bytes|bytearray|UploadFile", JsonSchemas.string("binary")),
            row("datetime|(Aware|Naive|Past|Future)Datetime|DateTime", JsonSchemas.string("date-time")),
            row("date|(Past|Future)Date", JsonSchemas.string("date")),
            row("time", JsonSchemas.string("time")),
            row("timedelta", JsonSchemas.string("duration")),
            row("UUID\\d?", JsonSchemas.string("uuid")),
            row("EmailStr", JsonSchemas.string("email")),
            row("(Any|Http|AnyHttp)Url", JsonSchemas.string("uri")),
            row(PySchemas.LISTS + "|[tT]uple", JsonSchemas.array(JsonSchemas.any())),
            row(PySchemas.MAPS + "|BaseModel", JsonSchemas.object()),
            row("Any|object|Json|JsonValue|Self|[A-Z]|\\.*", JsonSchemas.any()),
            row("NoReturn|NoneType", JsonSchemas.of("null")));

    private ScalarTypes() {}

    static Optional<ObjectNode> named(String name) {
        return ROWS.stream()
                .filter(row -> row.getKey().matcher(name).matches())
                .findFirst()
                .map(row -> row.getValue().deepCopy());
    }

    private static Map.Entry<Pattern, ObjectNode> row(String names, ObjectNode schema) {
        return Map.entry(Pattern.compile(names), schema);
    }
}
