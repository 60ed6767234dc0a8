package topo.code.javascript.web;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Doc;

/** Finds the prose in the ways that routes are commented: plain, {@code @desc}, apiDoc and swagger-jsdoc. */
final class RouteDocs {
    private static final Pattern SUMMARY =
            Pattern.compile("\\b(?:summary|description): [\"'|>]? ?(.+?)[\"']?(?: \\w+:(?: |$)|$)");
    private static final Pattern RESTATED = Pattern.compile("(?m)^(?:GET|POST|PUT|PATCH|DELETE):? +/\\S*[ :-]*");

    private RouteDocs() {}

    static Doc of(Doc doc) {
        String prose = RESTATED.matcher(doc.text()).replaceAll("").strip();
        // A route that is commented out is no description of the next.
        if (prose.matches("(?s)[\\w.]+\\(.*")) {
            return Doc.NONE;
        }
        Stream<String> swagger = Stream.of("swagger", "openapi")
                .flatMap(tag -> doc.tagged(tag).stream())
                .flatMap(yaml -> SUMMARY.matcher(yaml).results().map(match -> match.group(1)));
        Stream<String> apiDoc =
                doc.tagged("api").stream().map(text -> text.replaceFirst("^\\{\\w+} +\\S+|^(?:public|private)$", ""));
        String text = Stream.of(Stream.of(prose), swagger, apiDoc)
                .flatMap(texts -> texts)
                .filter(each -> !each.isBlank())
                .findFirst()
                .orElse("");
        return new Doc(text.strip(), doc.parameters(), doc.returns(), doc.tags());
    }
}
