package topo.api.survey;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.text.Names;

/**
 * How an operation hands out a long result. A name that it does not have is empty.
 *
 * @param position the input that says where to go on
 * @param size the input that says how many to give
 * @param nextField the dotted response field that leads to the next page
 * @param nextHeader the documented header that gives the next position
 * @param link whether a {@code Link} header does
 */
public record Paging(Style style, String position, String size, String nextField, String nextHeader, boolean link) {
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

    private static final Pattern NEXT_LINK = Pattern.compile("next(link|url|pageur.)$");
    private static final int LARGEST_ENVELOPE = 20;
    private static final int LARGEST_QUERY = 100;

    /** What says where the next page starts. */
    public enum Style {
        PAGE,
        OFFSET,
        CURSOR,
        LINK
    }

    public static Optional<Paging> of(Operation operation, Schemas schemas) {
        Map<String, String> inputs = new LinkedHashMap<>();
        operation.parameters().stream()
                .filter(parameter -> parameter.in().equals("query"))
                .forEach(parameter -> inputs.putIfAbsent(key(parameter.name()), parameter.name()));
        Body body = operation.body();
        if (body != null && !operation.method().matches("PUT|PATCH")) {
            Set<String> fields = schemas.shape(body.schema()).properties().keySet();
            byKey(fields.size() > LARGEST_QUERY ? Set.of() : fields).forEach(inputs::putIfAbsent);
        }
        String size = among(inputs, SIZES);
        String page = among(inputs, PAGES);
        String offset = size.isEmpty() ? "" : among(inputs, OFFSETS);
        String named = cursor(operation, inputs);
        String cursor = (named + page + offset).isEmpty() ? startAt(operation, inputs, schemas) : named;
        Style style = !cursor.isEmpty()
                ? Style.CURSOR
                : !page.isEmpty() ? Style.PAGE : !offset.isEmpty() ? Style.OFFSET : Style.LINK;
        if (style == Style.LINK && !operation.method().equals("GET")) {
            return Optional.empty();
        }
        Optional<Reply> result = operation.result();
        boolean link =
                result.stream().flatMap(reply -> reply.headers().stream()).anyMatch("link"::equalsIgnoreCase);
        String next = result.map(reply -> nextField(schemas.shape(reply.schema()), schemas))
                .orElse("");
        String position = style == Style.CURSOR ? cursor : style == Style.PAGE ? page : offset;
        return style != Style.LINK || link || NEXT_LINK.matcher(key(next)).find()
                ? Optional.of(new Paging(
                        style, position, size, next, style == Style.LINK ? "" : nextHeader(result, style), link))
                : Optional.empty();
    }

    /** Whether an input of this name only steers the paging. */
    public static boolean steers(String name) {
        String key = key(name);
        return PAGES.contains(key) || CURSORS.contains(key) || SIZES.contains(key) || OFFSETS.contains(key);
    }

    /** One that is named as a cursor, a page that is described as one, or an {@code after} beside a size. */
    private static String cursor(Operation operation, Map<String, String> inputs) {
        String named = among(inputs, CURSORS);
        String page = among(inputs, PAGES);
        if (!named.isEmpty() || page.isEmpty()) {
            return named.isEmpty() && !among(inputs, SIZES).isEmpty() ? inputs.getOrDefault("after", "") : named;
        }
        return operation.parameters().stream()
                        .anyMatch(one ->
                                one.name().equals(page) && one.description().contains("cursor"))
                ? page
                : "";
    }

    private static String nextHeader(Optional<Reply> result, Style style) {
        String wanted = style == Style.CURSOR
                ? ".*(next.*(cursor|token|marker|page)|continuation(token)?)|x?cursor"
                : ".*next" + key(style.name());
        return result.stream()
                .flatMap(reply -> reply.headers().stream())
                .filter(name -> key(name).matches(wanted))
                .findFirst()
                .orElse("");
    }

    /** A {@code from} is often a date. It is a cursor where the reply has it too, beside the next one. */
    private static String startAt(Operation operation, Map<String, String> inputs, Schemas schemas) {
        return operation
                .result()
                .map(reply -> schemas.shape(reply.schema()).properties().keySet())
                .filter(fields -> fields.contains("from") && fields.contains("next"))
                .map(fields -> inputs.getOrDefault("from", ""))
                .orElse("");
    }

    private static String nextField(Shape shape, Schemas schemas) {
        Map<String, JsonNode> fields = shape.properties();
        Map<String, String> names = byKey(fields.size() > LARGEST_ENVELOPE ? Set.of() : fields.keySet());
        String next = among(names, NEXT);
        for (Map.Entry<String, String> name : names.entrySet()) {
            if (next.isEmpty() && HOLDERS.contains(name.getKey())) {
                JsonNode holder = Objects.requireNonNull(fields.get(name.getValue()));
                String inner = among(byKey(schemas.shape(holder).properties().keySet()), NEXT);
                next = inner.isEmpty() ? "" : name.getValue() + "." + inner;
            }
        }
        return next;
    }

    private static Map<String, String> byKey(Collection<String> names) {
        Map<String, String> byKey = new LinkedHashMap<>();
        names.forEach(name -> byKey.putIfAbsent(key(name), name));
        return byKey;
    }

    private static String among(Map<String, String> names, Set<String> keys) {
        for (Map.Entry<String, String> name : names.entrySet()) {
            if (keys.contains(name.getKey())) {
                return name.getValue();
            }
        }
        return "";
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
