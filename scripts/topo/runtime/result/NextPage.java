package topo.runtime.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.api.Conversions;
import topo.api.Schemas;
import topo.api.survey.Paging;
import topo.base.Json;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.runtime.request.InputValue;
import topo.tools.Call;
import topo.tools.Trimming;
import topo.tools.request.Binding.Argument;

/** Says whether and where a paged result goes on. */
public record NextPage(Paging paging, Call action, Schemas schemas) {
    private static final int EXACT_DIGITS = 15;
    private static final Pattern NEXT =
            Pattern.compile("(?i)<([^<>]*)>[^<]*?\\brel\\s*=\\s*(\"([^\"]* )?next( [^\"]*)?\"|next\\b)");

    /** The position in the {@code Link} to the next page, or that link if it has none, or a header's position. */
    Optional<JsonNode> next(Response response) {
        return link(response)
                .map(found -> position(found).orElseGet(() -> Json.NODES.textNode(found.toString())))
                .or(() -> Optional.of(response.header(paging.nextHeader()))
                        .filter(text -> !text.isEmpty())
                        .map(this::typed));
    }

    /** The address that the {@code Link} header gives for the next page. */
    public static Optional<URI> link(Response response) {
        Matcher link = NEXT.matcher(response.header("Link"));
        return link.find() ? Urls.resolve(response.url(), link.group(1)) : Optional.empty();
    }

    /** How many items all pages have, if a header says. */
    public static Optional<Long> total(Response response) {
        return response.headers().entrySet().stream()
                .filter(header -> Trimming.TOTALS.matcher(header.getKey()).find()
                        && !header.getKey().matches("(?i).*pages"))
                .map(header -> header.getValue().replaceFirst(".*/", "").strip())
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .findFirst();
    }

    /** Whether the page is full, where nothing else says that more follow. */
    boolean mayGoOn(JsonNode data, List<InputValue> values, Response response) {
        int items = data.isArray()
                ? data.size()
                : data.valueStream()
                        .filter(JsonNode::isArray)
                        .mapToInt(JsonNode::size)
                        .max()
                        .orElse(0);
        int size = values.stream()
                .filter(value -> value.input().label().equals(paging.size()))
                .map(InputValue::json)
                .findFirst()
                .or(() -> argument(paging.size())
                        .map(one -> schemas.shape(one.input().schema()).keyword("default")))
                .map(JsonNode::asInt)
                .orElse(0);
        return total(response).filter(total -> total <= items).isEmpty()
                && !paging.link()
                && paging.nextField().isEmpty()
                && paging.nextHeader().isEmpty()
                && items > 0
                && items >= size;
    }

    private Optional<JsonNode> position(URI url) {
        return Arrays.stream(String.valueOf(url.getRawQuery()).split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair ->
                        pair.length == 2 && URLDecoder.decode(pair[0], UTF_8).equals(paging.position()))
                .map(pair -> URLDecoder.decode(pair[1], UTF_8))
                .map(this::typed)
                .findFirst();
    }

    /** Of the type that the argument takes, so that a model can hand it back. */
    private JsonNode typed(String position) {
        Set<String> types = argument(paging.position())
                .map(one -> schemas.shape(one.input().schema()).types())
                .orElse(Set.of());
        // A longer number would be rounded on its way back.
        return position.length() > EXACT_DIGITS
                ? Json.NODES.textNode(position)
                : Conversions.to(types, Json.NODES.textNode(position));
    }

    private Optional<Argument> argument(String input) {
        return action.arguments().stream()
                .filter(argument -> argument.input().label().equals(input))
                .findFirst();
    }
}
