package topo.code;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;

/** Notes the inputs that a route plainly takes and that its analyzer did not name, in any language. */
final class UnknownInputs {
    static final String FIELDS = "the fields of the body";

    /** The query as a whole, handed to other code. */
    private static final Pattern WHOLE_QUERY = Pattern.compile("[(,=*.]\\s*(?:self\\.)?(?:req|request|ctx)\\."
            + "(?:query|query_params|args|GET)\\s*[,)}]|Query<\\w*Map<");

    private static final Pattern QUERY = Pattern.compile("\\b(?:req|request)\\.(?:query|query_params|args|GET)\\b"
            + "|URL\\.Query\\(|Bind(?:Query)?\\(&|@Query\\(\\)|\\bQuery<|\\.getParameter\\(");
    private static final Pattern BODY = Pattern.compile("\\b(?:req|request|r)\\.(?:[bB]ody|data|json|form|POST)\\b"
            + "|Bind\\w*\\(&|[dD]ecode\\w*\\(.*&|@Body\\(|@RequestBody|\\.parse_args\\("
            + "|Form(?:Value|Data)?\\(|\\bform\\.(?:validate|is_valid)|request\\.(?:get_json|values|files)\\b");

    private UnknownInputs() {}

    static Handler noted(Handler read, String method) {
        String code = read.code().text();
        JsonNode body = read.body();
        boolean takesBody = method.matches("POST|PUT|PATCH");
        boolean noQuery = read.parameters().stream().noneMatch(parameter -> parameter.in() == In.QUERY);
        Handler handler = read;
        if (!read.code().exists() && read.name().isEmpty() && body.isEmpty() && noQuery) {
            return handler.withUnknown("all but those in the path, as its handler was not found");
        }
        if (WHOLE_QUERY.matcher(code).find()
                ? noQuery || !code.contains("parse(")
                : noQuery && !takesBody && QUERY.matcher(code).find()) {
            handler = handler.withUnknown(Handler.QUERY);
        }
        boolean shapeless = body.isEmpty()
                ? !read.code().exists() || BODY.matcher(code).find()
                : body.path("type").asText().equals("object")
                        && body.path("properties").isEmpty()
                        && !body.path("additionalProperties").isObject();
        return takesBody && shapeless ? handler.withUnknown(FIELDS) : handler;
    }
}
