package topo.survey;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.text.Names;

/**
 * How an operation hands out a long result. A name that it does not have is empty.
 *
 * @param position the input that says where to go on
 * @param size the input that says how many to give
 * @param nextField the dotted response field that leads to the next page
 * @param link whether a {@code Link} header does
 */
public record Paging(Style style, String position, String size, String nextField, boolean link) {
    private static final Set<String> PAGES = words("page pagenumber pageno pagenum pageindex currentpage");
    private static final Set<String> OFFSETS = words("offset skip startat startindex pageoffset start");
    private static final Set<String> CURSORS = words("cursor pagetoken nexttoken nextpagetoken continuationtoken "
            + "continue marker startingafter skiptoken pagecursor nextcursor startcursor pageafter paginationtoken");
    private static final Set<String> SIZES =
            words("perpage pagesize limit maxresults top count size maxitems pagelimit maxrecords take pagelen");
    private static final Set<String> NEXT = words(
            "next nextcursor nextpagetoken nexttoken nextlink odatanextlink nextpage nextpageuri nextpageurl nexturl"
                    + " continuationtoken continue nextmarker endcursor hasmore cursor");
    private static final Set<String> HOLDERS = words("meta metadata paging pagination links pageinfo responsemetadata");

    /** What says where the next page starts. */
    public enum Style {
        PAGE,
        OFFSET,
        CURSOR,
        LINK
    }

    public static Optional<Paging> of(Operation operation, Schemas schemas) {
        Body body = operation.body();
        List<String> inputs = new ArrayList<>();
        operation.parameters().stream()
                .filter(parameter -> parameter.in().equals("query"))
                .forEach(parameter -> inputs.add(parameter.name()));
        if (body != null) {
            inputs.addAll(schemas.shape(body.schema()).properties().keySet());
        }
        Optional<Reply> result = operation.result();
        String size = among(inputs, SIZES);
        boolean link = result.filter(reply -> reply.headers().stream().anyMatch("link"::equalsIgnoreCase))
                .isPresent();
        String next = result.map(reply -> nextField(schemas.shape(reply.schema()), schemas))
                .orElse("");
        String cursor = among(inputs, CURSORS);
        if (cursor.isEmpty() && !size.isEmpty() && among(inputs, PAGES).isEmpty()) {
            cursor = among(inputs, Set.of("after"));
        }
        if (!cursor.isEmpty()) {
            return Optional.of(new Paging(Style.CURSOR, cursor, size, next, link));
        }
        if (!among(inputs, PAGES).isEmpty()) {
            return Optional.of(new Paging(Style.PAGE, among(inputs, PAGES), size, next, link));
        }
        if (!size.isEmpty() && !among(inputs, OFFSETS).isEmpty()) {
            return Optional.of(new Paging(Style.OFFSET, among(inputs, OFFSETS), size, next, link));
        }
        boolean leadsOn = link || key(next).matches(".*next(link|url|pageur.)");
        return leadsOn && operation.method().equals("GET")
                ? Optional.of(new Paging(Style.LINK, "", size, next, link))
                : Optional.empty();
    }

    /** Whether an input of this name only steers the paging. */
    public static boolean steers(String name) {
        String key = key(name);
        return PAGES.contains(key) || CURSORS.contains(key) || SIZES.contains(key) || OFFSETS.contains(key);
    }

    private static String nextField(Shape shape, Schemas schemas) {
        Map<String, JsonNode> fields = schemas.fields(shape, Direction.RESPONSE);
        String next = among(fields.keySet(), NEXT);
        for (Map.Entry<String, JsonNode> field : fields.entrySet()) {
            if (next.isEmpty() && HOLDERS.contains(key(field.getKey()))) {
                String inner =
                        among(schemas.shape(field.getValue()).properties().keySet(), NEXT);
                next = inner.isEmpty() ? "" : field.getKey() + "." + inner;
            }
        }
        return next;
    }

    private static String among(Collection<String> names, Set<String> keys) {
        return names.stream()
                .filter(name -> keys.contains(key(name)))
                .findFirst()
                .orElse("");
    }

    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetter(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    private static Set<String> words(String text) {
        return Set.copyOf(Names.words(text));
    }
}
