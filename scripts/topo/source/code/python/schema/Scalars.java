package topo.source.code.python.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.source.code.model.Schemas;

/** The schemas of the types that the standard library and Pydantic name. */
final class Scalars {
    private static final List<Map.Entry<Pattern, ObjectNode>> ROWS = List.of(
            row(
                    "str|string|AnyStr|Text|LiteralString|S(trict|ecret)Str|constr|(Pure|File"
                            + "|Directory)?Path(Like)?|IPv\\w+",
                    Schemas.string()),
            row("int|integer|\\w*(Positive|Negative|Strict)Int|conint", Schemas.integer()),
            row(
                    "float|Decimal|Number|Real|\\w*(Positive|Negative|Strict|Finite)Float|confloat|condecimal",
                    Schemas.number()),
            row("bool|boolean|StrictBool", Schemas.bool()),
            row("bytes|bytearray|UploadFile", Schemas.string("binary")),
            row("datetime|(Aware|Naive|Past|Future)Datetime|DateTime", Schemas.string("date-time")),
            row("date|(Past|Future)Date", Schemas.string("date")),
            row("time", Schemas.string("time")),
            row("timedelta", Schemas.string("duration")),
            row("UUID\\d?", Schemas.string("uuid")),
            row("EmailStr", Schemas.string("email")),
            row("(Any|Http|AnyHttp)Url", Schemas.string("uri")),
            row(Types.LISTS + "|[tT]uple", Schemas.array(Schemas.any())),
            row(Types.MAPS + "|BaseModel", Schemas.object()),
            row("Any|object|Json|JsonValue|Self|[A-Z]|\\.*", Schemas.any()),
            row("NoReturn|NoneType", Schemas.of("null")));

    private Scalars() {}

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
