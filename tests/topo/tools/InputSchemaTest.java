package topo.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Project;
import topo.base.Json;

/** What becomes of each hard kind of input in a tool's schema and bindings. */
class InputSchemaTest {
    @TempDir
    Path root;

    private Project project;

    private JsonNode schemaOf(String yaml) {
        project = Project.of(root, yaml).draft();
        return project.tools().at("/0/inputSchema");
    }

    private JsonNode withBody(String schema, String components) {
        return schemaOf("paths:\n  /things: {post: {requestBody: {content: {application/json: {schema: " + schema
                + "}}}}}\ncomponents: {schemas: {" + components + "}}");
    }

    private List<String> bound() {
        return project.bindings()
                .at("/0/arguments")
                .valueStream()
                .map(one -> one.path("argument").asText() + " <- "
                        + one.path("in").asText() + " " + one.path("name").asText())
                .toList();
    }

    @Test
    void oneNameInThreePlacesGivesThreeArguments() {
        schemaOf("""
            paths:
              /things/{id}:
                put:
                  parameters: [{name: id, in: query}, {name: action, in: query}, {name: body, in: header}]
                  requestBody: {content: {application/json: {schema: {properties: {id: {type: string}}}}}}
            """);
        assertThat(bound())
                .containsExactly(
                        "id <- path id",
                        "query_id <- query id",
                        "query_action <- query action",
                        "body <- header body",
                        "body_id <- body id");
        assertThat(project.bindings().at("/0/required"))
                .as("an undeclared path variable")
                .isEqualTo(json("['id']"));
    }

    @Test
    void illegalKeysGetReadableNamesAndKeepTheirWireName() {
        schemaOf("""
            paths:
              /things:
                get:
                  parameters: [{name: 'filter[id]', in: query}, {name: $top, in: query}, {name: 'Time<', in: query},
                    {name: 'Time>', in: query}, {name: имя, in: query}, {name: 名前, in: query}]
            """);
        assertThat(bound())
                .containsExactly(
                        "filter_id <- query filter[id]",
                        "top <- query $top",
                        "time_before <- query Time<",
                        "time_after <- query Time>",
                        "imya <- query имя",
                        "query_value <- query 名前");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        application/json         | {type: array}                                      | array
        application/json         | {type: number}                                     | number
        application/json         | {type: object, additionalProperties: {type: string}} | object
        application/octet-stream | {}                                                 | string
        """)
    void aBodyThatIsNoRecordIsOneArgument(String mediaType, String schema, String type) {
        JsonNode body = schemaOf("paths: {/things: {post: {requestBody: {content: {" + mediaType + ": {schema: "
                        + schema + "}}}}}}")
                .at("/properties/body");
        assertThat(body.path("type").asText()).isEqualTo(type);
        assertThat(body.has("items")).isEqualTo(type.equals("array"));
        assertThat(bound()).containsExactly("body <- body null");
    }

    @Test
    void allOfIsMergedAndReadOnlyFieldsAreLeftOut() {
        JsonNode schema = withBody(
                "{allOf: [{allOf: [$ref: '#/components/schemas/Base']}, {required: [b], properties: {b: {type:"
                        + " string}}}]}",
                "Base: {required: [id, a], properties: {id: {type: string, readOnly: true}, a: {type: integer}}}");
        assertThat(Json.keys(schema.path("properties"))).containsExactly("a", "b");
        assertThat(schema.path("required")).isEqualTo(json("['a', 'b']"));
    }

    @Test
    void variantsLoseNoFieldAndRequireWhatAllDo() {
        JsonNode schema = withBody(
                "{oneOf: [{required: [kind, iban], properties: {kind: {const: bank}, iban: {type: string}}},"
                        + " {required: [kind, pan], properties: {kind: {const: card}, pan: {type: string}}}]}",
                "");
        assertThat(Json.keys(schema.path("properties"))).containsExactly("kind", "iban", "pan");
        assertThat(schema.at("/properties/kind/enum")).isEqualTo(json("['bank', 'card']"));
        assertThat(schema.path("required")).isEqualTo(json("['kind']"));
        assertThat(project.plan()).contains("One of these forms: needs `kind`, `iban`; needs `kind`, `pan`.");
    }

    @Test
    void aDiscriminatorBringsInTheFieldsOfItsSubtypes() {
        JsonNode schema = withBody(
                "{$ref: '#/components/schemas/Pet'}",
                "Pet: {discriminator: {propertyName: kind}, properties: {kind: {type: string}}}, Cat: {allOf: [{$ref:"
                        + " '#/components/schemas/Pet'}, {properties: {lives: {type: integer}}}]}");
        assertThat(Json.keys(schema.path("properties"))).containsExactly("kind", "lives");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {type: string, nullable: true, enum: [a, a, b]}       \
            | {'anyOf': [{'type': 'string', 'enum': ['a', 'b']}, {'type': 'null'}]}
        {type: number, minimum: 1, exclusiveMinimum: true}    | {'type': 'number', 'exclusiveMinimum': 1}
        {type: integer, maximum: 18446744073709551615}        | {'type': 'integer', 'maximum': 18446744073709551615}
        {type: array}                                         | {'type': 'array', 'items': {}}
        {type: array, enum: [a, b], items: {type: string}}    \
            | {'type': 'array', 'items': {'type': 'string', 'enum': ['a', 'b']}}
        {anyOf: [{type: string}, {type: integer}]}            | {'anyOf': [{'type': 'string'}, {'type': 'integer'}]}
        {maxLength: 3}                                        | {'type': 'string', 'maxLength': 3}
        {type: integer, maximum: '1500', default: '20'}       | {'type': 'integer', 'maximum': 1500, 'default': 20}
        {type: number, minimum: '0.5', exclusiveMinimum: 'true'} | {'type': 'number', 'exclusiveMinimum': 0.5}
        {type: array, items: {}, properties: {a: {type: string}}} \
            | {'type': 'array', 'items': {'type': 'object', 'properties': {'a': {'type': 'string'}}}}
        {properties: {type: {type: string, required: true}, nullable: {}}} \
            | {'type': 'object', 'properties': {'type': {'type': 'string'}, 'nullable': {}}, 'required': ['type']}
        """)
    void dialectsBecomePortableSchema(String source, String portable) {
        ObjectNode field = (ObjectNode)
                withBody("{properties: {field: " + source + "}}", "").at("/properties/field");
        assertThat(field.<ObjectNode>without("description")).isEqualTo(json(portable));
    }

    @Test
    void aRuleWithoutAPortableKeywordIsGivenInWords() {
        JsonNode fields = withBody("{properties: {code: {type: string, pattern: '(?i)ab+'}, scan: {type: file}}}", "")
                .path("properties");
        assertThat(fields.path("code").has("pattern")).isFalse();
        assertThat(fields.at("/code/description").asText()).contains("(?i)ab+");
        assertThat(fields.at("/scan/description").asText()).contains("Base64");
    }

    @Test
    void aCycleIsCutAtADescribedObject() {
        JsonNode schema = withBody(
                "{properties: {tree: {$ref: '#/components/schemas/Node'}}}",
                "Node: {properties: {name: {type: string}, child: {$ref: '#/components/schemas/Node'}}}");
        assertThat(schema.at("/properties/tree/properties/child"))
                .isEqualTo(json("{'type': 'object', 'description': 'Fields: name, child.'}"));
    }

    @Test
    void referencesThatMultiplyKeepToTheBudgetWithTheRestInThePlan() {
        String levels = IntStream.range(0, 30)
                .mapToObj(level -> IntStream.range(0, 20)
                        .mapToObj(n -> "f" + level + "x" + n + ": {$ref: '#/components/schemas/L" + (level + 1) + "'}")
                        .collect(Collectors.joining(", ", "L" + level + ": {properties: {", "}}")))
                .collect(Collectors.joining(", ", "", ", L30: {type: string}"));
        assertThat(Json.compact(withBody("{$ref: '#/components/schemas/L0'}", levels))
                        .length())
                .isLessThan(InputSchema.BUDGET);
        assertThat(project.plan()).contains("f29x19").hasSizeLessThan(200_000);
    }

    @Test
    void allowedValuesAreKeptHoweverLongTheyAre() {
        String values =
                IntStream.range(0, 40).mapToObj(n -> "v".repeat(250) + n).collect(Collectors.joining(", "));
        assertThat(withBody("{properties: {kind: {enum: [" + values + "]}}}", "")
                        .at("/properties/kind/enum"))
                .hasSize(40);
    }

    @Test
    void typesThatNarrowTheirOwnFieldsAtEveryLevelGiveASmallPlan() {
        String level = "L%d: {allOf: [NEXT], properties: {a: NEXT, b: {type: array, items: NEXT}}}, ";
        String levels = IntStream.range(0, 30)
                .mapToObj(n -> level.formatted(n).replace("NEXT", "{$ref: '#/components/schemas/L" + (n + 1) + "'}"))
                .collect(Collectors.joining());
        withBody("{$ref: '#/components/schemas/L0'}", levels + "L30: {properties: {last: {}}}");
        assertThat(project.plan()).contains("`last`").hasSizeLessThan(500_000);
    }

    @Test
    void aLongBodyOrListOfValuesThatManyCallsShareIsWrittenOutOnlySoOften() {
        String fields = IntStream.range(0, 100).mapToObj(n -> "f" + n + ": {}").collect(Collectors.joining(", "));
        String values = IntStream.range(0, 400).mapToObj(n -> "v" + n).collect(Collectors.joining(", "));
        String paths = IntStream.range(0, 8)
                .mapToObj(n -> "/p" + n + ": {post: {requestBody: {$ref: '#/components/requestBodies/B'}}}")
                .collect(Collectors.joining(", "));
        schemaOf("paths: {" + paths
                + "}\ncomponents: {requestBodies: {B: {content: {application/json: {schema: {properties: {" + fields
                + ", kind: {enum: [" + values + "]}}}}}}}}");
        assertThat(project.plan().split("f99`", -1)).hasSize(3);
        assertThat(project.plan()).containsOnlyOnce("`v399`");
    }

    @Test
    void credentialsAreNeverArguments() {
        JsonNode schema = schemaOf("""
            paths:
              /things:
                parameters: [{name: limit, in: query, description: Outer}]
                get:
                  parameters: [{name: X-Key, in: header}, {name: Accept, in: header},
                    {name: access_token, in: query, description: Your token.},
                    {name: limit, in: query, description: Inner}, {name: page_token, in: query},
                    {name: api-version, in: query, required: true, schema: {enum: ['2']}}]
            components: {securitySchemes: {key: {type: apiKey, in: header, name: X-Key}}}
            """);
        assertThat(Json.keys(schema.path("properties"))).containsExactly("limit", "page_token");
        assertThat(schema.at("/properties/limit/description").asText()).isEqualTo("Inner.");
        assertThat(project.bindings().at("/0/arguments").findValuesAsText("value"))
                .containsExactly("2", "${SHOP_API_KEY}", "${SHOP_ACCESS_TOKEN}");
    }

    @Test
    void aSharedArgumentStandsOnceAndRefusesNothing() {
        JsonNode schema = schemaOf("""
            paths:
              /orders/{id}: {get: {parameters: [{name: id, in: path, schema: {type: integer},
                description: 'The order. See [docs](https://a.test).'},
                {name: sort, in: query, schema: {type: string, enum: [date]}}]}}
              /orders/{id}/notes: {get: {parameters: [{name: id, in: path, schema: {type: string}},
                {name: sort, in: query, required: true, schema: {type: string, enum: [new, old]}}]}}
            """);
        assertThat(schema.path("required")).isEqualTo(json("['action', 'id']"));
        assertThat(schema.at("/properties/id"))
                .isEqualTo(json("{'anyOf': [{'type': 'integer'}, {'type': 'string'}], 'description': 'The order.'}"));
        assertThat(schema.at("/properties/sort/enum")).isEqualTo(json("['date', 'new', 'old']"));
        assertThat(schema.at("/properties/sort/description").asText())
                .isEqualTo("Values for get_order: date; list_notes: new|old. Needed by list_notes; else optional.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /a/{id}/notes: {get: {operationId: things/list-notes}}          | list_notes
        /widgets: {get: {operationId: Widgets_List}}                    | list_widgets
        /widgets/{id}: {get: {operationId: shop.widgets.get}}           | get_widget
        /users/me: {get: {operationId: read_profile_users_me_get}}      | read_profile
        /pets: {post: {operationId: addPetUsingPOST_1}}                 | add_pet
        /v1/cards/{id}: {post: {operationId: PostCardsId, summary: Updates a card}} | update_card
        /orders/{id}/lines: {post: {}}                                  | create_line
        """)
    void actionsAreNamedByVerbAndObject(String path, String name) {
        String method = path.contains("get:") ? "get" : "post";
        schemaOf("paths:\n  " + path + "\n  /other: {" + method + ": {}}");
        assertThat(values(project.bindings(), "action")).contains(name);
    }
}
