package topo.pages.detail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.pages.detail.Label.Side;
import topo.pages.page.LooseJson;
import topo.pages.route.CurlCommand;
import topo.pages.route.Mention;
import topo.pages.route.RequestLine;
import topo.pages.route.Target;

/** Reads the code of a passage: curl commands, raw HTTP messages and bare JSON. */
final class CodeExamples {
    private static final Pattern STATUS_LINE =
            Pattern.compile("(?m)^(?:< )?(?:HTTP(?:/[\\d.]++)?|Status:) ([1-5]\\d\\d)\\b(.*)");
    private static final Pattern HEADER = Pattern.compile("([A-Za-z][\\w-]*+): ?(.*)");
    private static final Pattern JSON_START = Pattern.compile("(?m)^[ \\t]*+(?=[{\\[])");
    private static final Pattern PREAMBLE = Pattern.compile("\\s*+(?:(?://|#|[A-Z][\\w-]*+:|[?&]).*+|[A-Z]{3,7} .*+)?");

    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?i)(?:body|payload|\\bdata|\\bjson) ?[=:] ?(?:JSON\\.stringify\\(|json\\.dumps\\()?");

    private final Mention endpoint;
    private final Facts facts;
    private boolean afterRequest;
    /** The last request shown was to another endpoint, so the next reply is not this one's. */
    private boolean foreign;

    CodeExamples(Mention endpoint, Facts facts) {
        this.endpoint = endpoint;
        this.facts = facts;
    }

    /** A label is fresh if nothing has come between it and this code. */
    void read(String code, Label label, boolean fresh) {
        List<CurlCommand> commands = CurlCommand.in(code);
        for (CurlCommand command : commands) {
            command(command);
            reply(command.rest(), "");
        }
        if (!commands.isEmpty()) {
            return;
        }
        Matcher status = STATUS_LINE.matcher(code);
        int split = status.find() ? status.start() : code.length();
        String first = code.substring(0, split);
        List<RequestLine> requests = RequestLine.in(first.lines().findFirst().orElse(""));
        if (!requests.isEmpty()) {
            request(requests, first);
        } else if (isReply(label, fresh) || isAnotherReply(first, label)) {
            reply(first, label.status());
        } else if (label.place() == FieldLocation.HEADER) {
            first.lines().forEach(this::header);
        } else if (label.place() != FieldLocation.QUERY && (label.side() != Side.NEITHER || !fresh)) {
            body(first);
        }
        reply(code.substring(split), "");
    }

    private boolean isReply(Label label, boolean fresh) {
        boolean announced = label.side() == Side.REQUEST
                && (fresh
                        || (label.fields()
                                && !afterRequest
                                && !endpoint.method().equals("GET")));
        return label.side() == Side.RESPONSE || (!announced && (afterRequest || !endpoint.sendsBody()));
    }

    /** Once a reply has been shown, only a label makes JSON the request's, and not one that just speaks of a field. */
    private boolean isAnotherReply(String code, Label label) {
        List<JsonNode> shown = facts.replies().values().stream()
                .flatMap(reply -> reply.examples().stream())
                .toList();
        if (label.side() != Side.REQUEST) {
            return !shown.isEmpty();
        }
        List<String> keys = json(code).map(Json::keys).orElse(List.of());
        return label.fields()
                && !label.parameters()
                && label.place() == FieldLocation.UNSTATED
                && shown.stream().anyMatch(reply -> Json.keys(reply).equals(keys));
    }

    private void command(CurlCommand command) {
        foreign = !isOurs(command.method(), command.target());
        afterRequest = true;
        if (foreign) {
            return;
        }
        command.target().query().forEach(facts.query()::putIfAbsent);
        command.headers().forEach(this::header);
        if (command.multipart()) {
            facts.headers().put("Content-Type", "multipart/form-data");
        }
        for (String data : command.data()) {
            if (data.stripLeading().matches("(?s)[{\\[].*")) {
                json(data).ifPresent(facts.bodies()::add);
            } else {
                Target.pairs(data)
                        .forEach((command.method().equals("GET") ? facts.query() : facts.form())::putIfAbsent);
            }
        }
    }

    private void request(List<RequestLine> requests, String message) {
        foreign = requests.stream().noneMatch(line -> isOurs(line.method(), line.target()));
        if (!foreign) {
            requests.stream()
                    .filter(line -> isOurs(line.method(), line.target()))
                    .forEach(line -> line.target().query().forEach(facts.query()::putIfAbsent));
            message.lines()
                    .skip(1)
                    .takeWhile(line -> HEADER.matcher(line.strip()).matches())
                    .forEach(this::header);
            if (endpoint.sendsBody() || message.contains("HTTP/")) {
                body(message);
            } else {
                reply(message, "");
            }
        }
    }

    private void body(String text) {
        Optional<JsonNode> json = json(text);
        if (json.isPresent() && endpoint.method().equals("GET") && !text.contains("HTTP/")) {
            // Some pages show a query's parameters as JSON.
            Json.keys(json.get()).forEach(name -> facts.query().putIfAbsent(name, ""));
        } else {
            json.or(() -> assigned(text)).ifPresent(facts.bodies()::add);
        }
        String last = text.strip().substring(text.strip().lastIndexOf('\n') + 1);
        if (json.isEmpty() && endpoint.sendsBody() && last.matches("[\\w\\[\\]]++=[^\\s;]*+")) {
            Target.pairs(last).forEach(facts.form()::putIfAbsent);
        }
        afterRequest |= json.isPresent();
    }

    /** The object that a program's example assigns to a name such as {@code body}. */
    private Optional<JsonNode> assigned(String program) {
        Matcher assignment = ASSIGNMENT.matcher(program);
        return endpoint.sendsBody() && assignment.find()
                ? Optional.of(LooseJson.read(program, assignment.end()))
                        .filter(value -> value.isObject() && !value.isEmpty())
                : Optional.empty();
    }

    private void reply(String text, String labelled) {
        if (foreign || text.isBlank()) {
            return;
        }
        Matcher line = STATUS_LINE.matcher(text);
        boolean raw = line.find();
        String status = raw ? line.group(1) : labelled;
        if (raw) {
            facts.reply(status).words().add(line.group(2).strip());
        }
        json(raw ? text.substring(line.end()).replace("\n< ", "\n") : text)
                .ifPresent(facts.reply(status).examples()::add);
    }

    private void header(String line) {
        Matcher header = HEADER.matcher(line.strip());
        if (header.matches()) {
            facts.headers().putIfAbsent(header.group(1), header.group(2));
        }
    }

    private boolean isOurs(String method, Target target) {
        return method.equals(endpoint.method())
                && endpoint.target().path().baseOf(target.path()).isPresent();
    }

    /** The JSON of a text in which only comments and headers come before it. */
    private static Optional<JsonNode> json(String text) {
        Matcher start = JSON_START.matcher(text);
        if (!start.find()
                || !text.substring(0, start.start())
                        .lines()
                        .allMatch(line -> PREAMBLE.matcher(line).matches())) {
            return Optional.empty();
        }
        JsonNode value = LooseJson.read(text, start.end());
        boolean isSchema =
                value.has("$schema") || (value.path("type").asText().equals("object") && value.has("properties"));
        return Optional.of(isSchema ? instance(value) : value)
                .filter(found -> found.isContainerNode() && !found.isEmpty());
    }

    /** A JSON Schema as an example whose values are the names of their types. */
    private static JsonNode instance(JsonNode schema) {
        if (schema.has("items")) {
            return Json.array().add(instance(schema.path("items")));
        }
        ObjectNode object = Json.object();
        schema.path("properties").properties().forEach(entry -> object.set(entry.getKey(), instance(entry.getValue())));
        return object.isEmpty() ? Json.NODES.pojoNode(schema.path("type").asText()) : object;
    }
}
