package topo.runtime.request;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Parameter;
import topo.api.Server;
import topo.base.text.Prose;
import topo.state.ServerName;
import topo.tools.Call;
import topo.tools.Toolset;

/** Builds the request of a call whose arguments have been checked. */
public record Requests(Toolset surface, Secrets secrets) {

    /** Where the built server would send an operation. A host that nobody has named stands as its variable. */
    public String plannedBase(Operation operation, Map<String, String> environment) {
        String variable = surface.credentials().variable("base url");
        List<Server> servers = surface.api().servers();
        String relative = servers.isEmpty() ? "" : servers.get(0).url();
        return complete(operation.servers())
                .or(() -> BaseUrl.of(environment.getOrDefault(variable, "")).map(BaseUrl::url))
                .or(() -> complete(servers))
                .orElse(relative.contains("://") ? relative : "${" + variable + "}");
    }

    public Request of(Call action, List<InputValue> values, String base) {
        Operation operation = action.operation();
        Body body = operation.body();
        Payload payload = body == null
                ? null
                : new Bodies(surface.api().schemas(), body).of(values).orElse(null);
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("User-Agent", ServerName.safe(surface.state().serverName()) + "-preview (mcp-topo)");
        headers.put("Accept", action.accept().isEmpty() ? "application/json" : Prose.oneLine(action.accept()));
        if (payload != null) {
            headers.put("Content-Type", payload.mediaType());
        }
        List<String> query = new ArrayList<>();
        for (InputValue value : values) {
            Parameter parameter = value.input().parameter();
            boolean overruled = !action.settings().accept().isEmpty()
                    && value.isIn("header")
                    && value.input().label().equalsIgnoreCase("accept");
            if (parameter != null && !overruled) {
                place(value, parameter, query, headers);
            }
        }
        String url = Request.withQuery(base + PathFiller.fill(operation.path(), values), query);
        return new Request(operation.method(), url, headers, secrets.of(action), payload);
    }

    static boolean fitsHeader(String text) {
        return text.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'));
    }

    private static void place(InputValue value, Parameter parameter, List<String> query, Map<String, String> headers) {
        UnaryOperator<String> escape = parameter.allowReserved() ? Percent::reserved : Percent::encoded;
        switch (parameter.in()) {
            case "query" -> query.addAll(Style.of(parameter, escape).pairs(value.json()));
            case "querystring" -> query.addAll(wholeQuery(value, parameter));
            case "cookie" ->
                Style.of(parameter, parameter.style().equals("cookie") ? text -> crumb(value, text) : Percent::encoded)
                        .pairs(value.json())
                        .forEach(pair -> headers.merge("Cookie", pair, (a, b) -> a + "; " + b));
            case "header" -> {
                String text = Style.of(parameter, UnaryOperator.identity()).text(value.json());
                if (!fitsHeader(text)) {
                    throw value.refused("goes in a header, which takes one line of ASCII.");
                }
                if (parameter.name().equalsIgnoreCase("Cookie")) {
                    headers.merge("Cookie", text, (a, b) -> a + "; " + b);
                } else {
                    headers.keySet().removeIf(parameter.name()::equalsIgnoreCase);
                    headers.put(parameter.name(), text);
                }
            }
            default -> {}
        }
    }

    /** OpenAPI 3.2 lets one parameter be the whole query. */
    private static List<String> wholeQuery(InputValue value, Parameter parameter) {
        if (!Body.isForm(parameter.mediaType())) {
            return List.of(Style.of(parameter, Percent::encoded).text(value.json()));
        }
        if (!value.json().isObject()) {
            return List.of(Percent.literal(InputValue.text(value.json())));
        }
        List<String> pairs = new ArrayList<>();
        value.json()
                .forEachEntry((name, field) ->
                        pairs.addAll(Style.ofField(name, parameter.encoding().path(name), field)
                                .pairs(field)));
        return pairs;
    }

    /** The {@code cookie} style encodes nothing. */
    private static String crumb(InputValue value, String text) {
        if (!fitsHeader(text) || text.contains(";")) {
            throw value.refused("goes in a cookie, which takes one line of ASCII without `;`.");
        }
        return text;
    }

    private static Optional<String> complete(List<Server> servers) {
        return servers.stream().filter(Server::isComplete).map(Server::url).findFirst();
    }
}
