package topo.runtime.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Schemas;
import topo.api.survey.Paging;
import topo.base.Json;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.runtime.result.NextPage;
import topo.tools.Call;
import topo.tools.request.Binding.Argument;

/**
 * One reply of a call that may be paged, and where its list goes on.
 *
 * @param arguments what the call was given, by key
 */
record ListPage(Call call, Schemas schemas, JsonNode arguments, Response response, JsonNode body) {

    private static final Pattern TOTAL_FIELD = Pattern.compile(
            "(?i)(estimated)?total_?(count|items|results|hits|size|elements|entries|records)?|(@odata\\.)?count");
    private static final Pattern CURSOR_FIELD =
            Pattern.compile("(?i)(next|end)_?(cursor|token|page_?token|marker)|last_?id|cursor");

    /** APIs cap the size of a page without saying so, but hardly below this. */
    private static final int SMALLEST_CAP = 10;

    /** The items on it: its longest list, up to two levels down. */
    JsonNode items() {
        return Stream.concat(Stream.of(body), fields().map(Map.Entry::getValue))
                .filter(JsonNode::isArray)
                .max(Comparator.comparingInt(JsonNode::size))
                .orElse(Json.array());
    }

    /** How many items all pages have, if the API says. */
    Optional<Long> total() {
        // A "count" that is no more than the page holds may be the page's own.
        Stream<String> inBody = fields().filter(
                        field -> TOTAL_FIELD.matcher(field.getKey()).matches()
                                && (!field.getKey().equalsIgnoreCase("count")
                                        || field.getValue().asLong() > items().size()))
                .map(field -> field.getValue().asText());
        return NextPage.total(response)
                .or(() -> inBody.filter(text -> text.matches("\\d{1,18}"))
                        .map(Long::valueOf)
                        .findFirst());
    }

    /** Whether more follow, where the API says so by a link, a field or a total. Takes the items seen up to here. */
    Optional<Boolean> statesMore(long seen) {
        Paging paging = paging().orElse(null);
        if (linked().isPresent() || paging == null) {
            return Optional.of(linked().isPresent());
        }
        if (!paging.nextField().isEmpty() || !paging.nextHeader().isEmpty()) {
            JsonNode next = nextField(paging);
            return Optional.of(
                    next.isBoolean() ? next.asBoolean() : !cursor(next).isEmpty());
        }
        if (paging.link() || response.header("Link").matches("(?is).*rel\\s*=\\s*\"?(first|prev|last).*")) {
            return Optional.of(false);
        }
        Optional<Boolean> byCursor = fields().filter(
                        field -> field.getKey().matches("(?i)next_?(cursor|(page_?)?token)|has_?more"))
                .map(Map.Entry::getValue)
                .map(value ->
                        value.isBoolean() ? value.asBoolean() : !cursor(value).isEmpty())
                .findFirst();
        return byCursor.or(() -> total().map(total -> total > seen && !items().isEmpty()));
    }

    /** Whether it has as many items as were asked for. */
    boolean isFull() {
        return !items().isEmpty() && items().size() >= size().orElse(SMALLEST_CAP);
    }

    /** Whether the API may have cut it to a size of its own. */
    boolean mayBeCapped() {
        return items().size() >= SMALLEST_CAP;
    }

    /** How many items come before it, as far as its arguments tell. */
    long skipped() {
        return paging().map(paging -> switch (paging.style()) {
                    case PAGE -> (position(paging) - firstPosition(paging)) * size().orElse(items().size());
                    case OFFSET -> position(paging) - firstPosition(paging);
                    default -> 0L;
                })
                .orElse(0L);
    }

    /** The arguments that ask for the next page. */
    Optional<ObjectNode> nextArguments() {
        return paging().flatMap(paging -> argument(paging.position())
                .flatMap(argument -> nextPosition(paging).map(position -> {
                    Set<String> types = schemas.shape(argument.input().schema()).types();
                    boolean numeric = position.matches("-?\\d+") && !types.contains("string");
                    return arguments
                            .<ObjectNode>deepCopy()
                            .set(
                                    argument.key(),
                                    numeric ? Json.parse(position, "a position") : Json.NODES.textNode(position));
                })));
    }

    /** The address of the next page, from the {@code Link} header or a field. */
    Optional<URI> nextUrl() {
        return linked().or(() -> paging().map(paging -> cursor(nextField(paging)))
                .filter(text -> text.matches("(?s)(https?://|\\?|/.*\\?).*"))
                .flatMap(text -> Urls.resolve(response.url(), text)));
    }

    /** One page's shape, with the lists of both joined. Any other value is the later page's. */
    static JsonNode joined(JsonNode earlier, JsonNode later) {
        if (earlier.isArray() && later.isArray() && !earlier.equals(later)) {
            return Json.array().addAll((ArrayNode) earlier).addAll((ArrayNode) later);
        }
        if (!earlier.isObject() || !later.isObject()) {
            return later.isMissingNode() || (earlier.isArray() && later.isNull()) ? earlier : later;
        }
        ObjectNode both = Json.object();
        earlier.forEachEntry((key, value) -> {
            // A cursor that the later page lacks has been used up.
            if (later.has(key)
                    || value.isContainerNode()
                    || TOTAL_FIELD.matcher(key).matches()) {
                both.set(key, joined(value, later.path(key)));
            }
        });
        later.forEachEntry(both::putIfAbsent);
        return both;
    }

    Optional<Paging> paging() {
        return Paging.of(call.operation(), schemas);
    }

    private Optional<String> nextPosition(Paging paging) {
        if (nextUrl().isPresent()) {
            return Stream.of(String.valueOf(nextUrl().get().getRawQuery()).split("&"))
                    .map(pair -> pair.split("=", 2))
                    .filter(pair -> pair.length == 2
                            && URLDecoder.decode(pair[0], UTF_8).equals(paging.position()))
                    .map(pair -> URLDecoder.decode(pair[1], UTF_8))
                    .findFirst();
        }
        String stated = cursor(nextField(paging));
        return Optional.of(
                        switch (paging.style()) {
                            case PAGE -> stated.isEmpty() ? Long.toString(position(paging) + 1) : stated;
                            case OFFSET -> Long.toString(position(paging) + items().size());
                            default ->
                                !stated.isEmpty()
                                        ? stated
                                        : fields().filter(field -> CURSOR_FIELD
                                                        .matcher(field.getKey())
                                                        .matches())
                                                .map(field -> cursor(field.getValue()))
                                                .findFirst()
                                                .orElse(
                                                        paging.position().matches("(?i).*after")
                                                                ? cursor(items().path(items().size() - 1)
                                                                        .path("id"))
                                                                : "");
                        })
                .filter(position -> !position.isEmpty());
    }

    private Optional<URI> linked() {
        return NextPage.link(response);
    }

    /** A link may be an object that holds it. */
    private static String cursor(JsonNode field) {
        JsonNode value = field.isObject() ? field.path("href") : field;
        return value.isTextual() || value.isNumber() ? value.asText() : "";
    }

    private JsonNode nextField(Paging paging) {
        if (!response.header(paging.nextHeader()).isEmpty()) {
            return Json.NODES.textNode(response.header(paging.nextHeader()));
        }
        return body.has(paging.nextField())
                ? body.path(paging.nextField())
                : body.at("/" + paging.nextField().replace('.', '/'));
    }

    private long position(Paging paging) {
        return argument(paging.position())
                .map(argument -> arguments.path(argument.key()))
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asLong)
                .orElse(firstPosition(paging));
    }

    private long firstPosition(Paging paging) {
        return documented(paging.position()).orElse(paging.style() == Paging.Style.PAGE ? 1 : 0);
    }

    private Optional<Integer> size() {
        return paging().flatMap(paging -> argument(paging.size())
                .map(argument -> arguments.path(argument.key()).asInt())
                .filter(size -> size > 0)
                .or(() -> documented(paging.size()).filter(size -> size > 0)));
    }

    private Optional<Integer> documented(String input) {
        return argument(input)
                .map(argument -> schemas.shape(argument.input().schema()).keyword("default"))
                .filter(value -> value.asText().matches("\\d+"))
                .map(JsonNode::asInt);
    }

    private Optional<Argument> argument(String input) {
        return call.arguments().stream()
                .filter(argument -> argument.input().label().equals(input))
                .findFirst();
    }

    /** The fields at the top, and those of the objects there. */
    private Stream<Map.Entry<String, JsonNode>> fields() {
        return Stream.concat(
                body.propertyStream(),
                body.propertyStream().flatMap(field -> field.getValue().propertyStream()));
    }
}
