package topo.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import topo.api.reader.ApiReader;
import topo.api.survey.Survey;
import topo.base.Json;
import topo.state.Capability;
import topo.state.Category;
import topo.state.State;
import topo.state.ToolSettings;
import topo.tools.request.Binding.Argument;

class PropertiesTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final List<String> FIELDS = List.of("id", "name", "action", "a[b]");

    /** A schema, and a value that was built to be valid for it. */
    private record Case(ObjectNode schema, JsonNode value) {}

    @Property(seed = "7", tries = 300)
    void aValueValidForAnOperationIsValidForItsAction(@ForAll long seed) {
        Random random = new Random(seed);
        List<Case> bodies = Stream.generate(() -> any(random, 3)).limit(3).toList();
        Tool tool = compile(bodies.stream()
                .map(body -> Json.object()
                        .<ObjectNode>set(
                                "requestBody",
                                json("{'content': {'application/json': {'schema': " + Json.compact(body.schema())
                                        + "}}}")))
                .toList());
        for (int i = 0; i < bodies.size(); i++) {
            JsonNode body = bodies.get(i).value();
            assertThat(SCHEMAS.getSchema(bodies.get(i).schema()).validate(body))
                    .as("the generator")
                    .isEmpty();
            ObjectNode call = Json.object().put("action", tool.actions().get(i).name());
            for (Argument argument : tool.actions().get(i).arguments()) {
                JsonNode value = argument.input().isWholeBody()
                        ? body
                        : body.path(argument.input().label());
                if (!value.isMissingNode()) {
                    call.set(argument.name(), value);
                }
            }
            assertThat(Json.keys(call)).containsAll(tool.actions().get(i).required());
            assertThat(SCHEMAS.getSchema(tool.inputSchema()).validate(call))
                    .as("%s in %s", call, tool.inputSchema())
                    .isEmpty();
        }
    }

    @Property(seed = "7", tries = 300)
    void anyNamesGiveDistinctLegalArguments(@ForAll("names") Set<String> names) {
        ObjectNode operation = Json.object();
        ArrayNode parameters = operation.putArray("parameters");
        ObjectNode fields = operation.withObject("/requestBody/content/application~1json/schema/properties");
        for (String name : names) {
            parameters.addObject().put("name", name).put("in", "query");
            fields.putObject(name);
        }
        List<Argument> arguments = compile(List.of(operation)).actions().get(0).arguments();
        assertThat(arguments)
                .map(Argument::name)
                .hasSize(2 * names.size())
                .doesNotHaveDuplicates()
                .doesNotContain("action")
                .allMatch(name -> name.matches("[a-zA-Z0-9_.-]{1,64}"));
        assertThat(arguments).map(argument -> argument.input().name()).containsAll(names);
    }

    @Provide
    Arbitrary<Set<String>> names() {
        return Arbitraries.oneOf(
                        Arbitraries.strings().ofMinLength(1).ofMaxLength(8),
                        Arbitraries.strings()
                                .withChars("ab_[]$<>")
                                .ofMinLength(1)
                                .ofMaxLength(3),
                        Arbitraries.strings().withChars("a_").ofMinLength(62).ofMaxLength(70),
                        Arbitraries.of("action", "body", "body_a", "query_action", "a", "a_2", "__proto__"))
                .set()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    private static Tool compile(List<ObjectNode> operations) {
        ObjectNode spec = Json.object();
        State state = State.empty();
        List<String> ids = new ArrayList<>();
        for (ObjectNode operation : operations) {
            String path = "/p" + ids.size();
            spec.withObjectProperty("paths").putObject(path).set("post", operation);
            ids.add(path);
            state.list(State.CAPABILITIES).add(new Capability(path, "", "", "", "", "POST " + path, "").toJson());
        }
        Category all = new Category("all", "", ids, List.of(), "", List.of(), ToolSettings.NONE);
        return new Compiler(Survey.of(ApiReader.read(spec)), state)
                .compile(List.of(all))
                .tools()
                .get(0);
    }

    private static Case any(Random random, int depth) {
        int n = random.nextInt(9);
        ObjectNode schema = Json.object();
        return switch (random.nextInt(depth == 0 ? 5 : 10)) {
            case 0 -> new Case(schema.put("type", "integer").put("minimum", n).put("maximum", n + 1), json("" + n));
            case 1 -> new Case(schema.put("type", "number").put("exclusiveMinimum", n), json(n + ".5"));
            case 2 ->
                new Case(
                        schema.put("type", "string").put("pattern", "^s" + n).put("maxLength", 2),
                        json("'s" + n + "'"));
            case 3 ->
                new Case(
                        schema.set("enum", json("['e" + n + "', " + n + ", null]")),
                        schema.path("enum").path(n % 3));
            case 4 -> new Case(schema.set("type", json("['boolean', 'null']")), json(n < 5 ? "true" : "null"));
            case 5 -> {
                Case item = any(random, depth - 1);
                yield new Case(
                        schema.put("type", "array").put("maxItems", 1).set("items", item.schema()),
                        Json.array().add(item.value()));
            }
            case 6 -> {
                List<Case> choices = List.of(any(random, depth - 1), any(random, depth - 1));
                choices.forEach(choice -> schema.withArrayProperty("anyOf").add(choice.schema()));
                yield new Case(schema, choices.get(n % 2).value());
            }
            case 7 -> {
                Case part = object(random, depth);
                yield new Case(
                        schema.set("allOf", Json.array().add(part.schema()).add(json("{'type': 'object'}"))),
                        part.value());
            }
            default -> object(random, depth);
        };
    }

    private static Case object(Random random, int depth) {
        ObjectNode schema = Json.object().put("type", "object");
        ObjectNode value = Json.object();
        for (String name : FIELDS) {
            Case field = any(random, depth - 1);
            int use = random.nextInt(4);
            if (use > 0) {
                schema.withObjectProperty("properties").set(name, field.schema());
            }
            if (use > 1) {
                value.set(name, field.value());
            }
            if (use > 2) {
                schema.withArrayProperty("required").add(name);
            }
        }
        return new Case(schema, value);
    }
}
