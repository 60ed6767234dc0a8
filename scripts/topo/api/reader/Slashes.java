package topo.api.reader;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.api.Shape;

/**
 * Tells whether a path variable holds several segments, as the names of Google's and Azure's resources do. In doubt it
 * does not, since a slash that is kept lets a value reach another endpoint.
 *
 * @param google whether the API is Google's, whose specs are converted from a format that marks this, and lose the mark
 */
record Slashes(Schemas schemas, boolean google) {
    private static final List<String> MARKS = List.of("x-multi-segment", "x-ms-skip-url-encoding", "allowReserved");
    private static final Pattern CHARACTER_CLASS = Pattern.compile("\\[(\\\\.|[^\\]\\\\])*+]");

    /** A slash with no colon before it: an ARN or a URL is one value. */
    private static final Pattern SEGMENTS = Pattern.compile("(\\(\\?:|[^:/])*+/");

    /** A quoted template such as {@code projects/{project}}. */
    private static final Pattern TEMPLATE =
            Pattern.compile("(?i)\\b(form|format|use|pattern|like)\\b[^./]{0,20}[`'\": ]/?[a-z]+/[{*]");

    private static final Pattern ENCODED = Pattern.compile("(?i)(url|percent)[- ]?(en)?coded|%2F");

    boolean keptBy(Parameter parameter, JsonNode declared, String path) {
        Shape shape = schemas.shape(parameter.schema());
        for (String mark : MARKS) {
            JsonNode stated = declared.has(mark) ? declared.get(mark) : shape.keyword(mark);
            if (stated.asBoolean(false)) {
                return true;
            }
        }
        String variable = Pattern.quote("{" + parameter.name() + "}");
        if (path.startsWith("/{" + parameter.name() + "}/providers/Microsoft.")
                || (google
                        && path.matches("(/\\w+)?/v\\d\\w*/" + variable + ".*")
                        && !parameter.name().endsWith("Id"))) {
            return true;
        }
        String pattern =
                CHARACTER_CLASS.matcher(shape.keyword("pattern").asText("")).replaceAll("");
        String about = parameter.description();
        return (SEGMENTS.matcher(pattern).lookingAt()
                        || (about.contains("/") && TEMPLATE.matcher(about).find()))
                && !ENCODED.matcher(about).find();
    }
}
