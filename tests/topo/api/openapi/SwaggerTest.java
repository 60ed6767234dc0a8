package topo.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.HEAD;
import static topo.api.openapi.Specs.SWAGGER_HEAD;
import static topo.api.openapi.Specs.posted;
import static topo.api.openapi.Specs.read;
import static topo.api.openapi.Specs.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.api.ApiDocument;
import topo.base.Json;

class SwaggerTest {
    @TempDir
    Path dir;

    private JsonNode post(String operation, String rest) {
        return read(dir, SWAGGER_HEAD + "paths: {/pots: {post: " + operation + "}}\n" + rest)
                .openapi()
                .at("/paths/~1pots/post");
    }

    @Test
    void formDataKeepsRequiredFilesAndCollectionFormat() {
        JsonNode post = post(
                """
                {consumes: [application/json], parameters: [{$ref: '#/parameters/photo'},
                 {name: tags, in: formData, type: array, items: {type: string}, collectionFormat: pipes}]}\
                """, "parameters: {photo: {name: photo, in: formData, type: file, required: true, description: Top}}");

        assertThat(post).isEqualTo(yaml("""
            requestBody:
              required: true
              content:
                multipart/form-data:
                  schema:
                    type: object
                    required: [photo]
                    properties:
                      photo: {type: string, format: binary, description: Top}
                      tags: {type: array, items: {type: string}}
                  encoding: {tags: {style: pipeDelimited, explode: false}}
            """));
    }

    @Test
    void aBodyIsRequiredOnlyAsTheSourceSays() {
        String body = "{parameters: [{name: pot, in: body, schema: {$ref: '#/definitions/Pot'}%s}]}";
        String rest = "consumes: [application/xml]\ndefinitions: {Pot: {}}";

        assertThat(post(body.formatted(""), rest).path("requestBody")).isEqualTo(yaml("""
            x-codegen-request-body-name: pot
            content: {application/xml: {schema: {$ref: '#/components/schemas/Pot'}}}
            """));
        assertThat(post(body.formatted(", required: false"), rest)
                        .at("/requestBody/required")
                        .isBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "csv,form,false",
        "multi,form,true",
        "ssv,spaceDelimited,false",
        "pipes,pipeDelimited,false",
        "~,form,false"
    })
    void listsKeepTheirSeparator(String format, String style, boolean explode) {
        JsonNode parameter = post(
                        "{parameters: [{name: a, in: query, type: array, collectionFormat: " + format + "}]}", "")
                .at("/parameters/0");

        assertThat(parameter.path("style").asText()).isEqualTo(style);
        assertThat(parameter.path("explode")).isEqualTo(Json.NODES.booleanNode(explode));
    }

    @Test
    void aSeparatorWithNoStyleIsSaidInWords() {
        assertThat(post("{parameters: [{name: a, in: query, type: array, collectionFormat: tsv}]}", "")
                        .at("/parameters/0/description")
                        .asText())
                .isEqualTo("Values are separated by tabs.");
    }

    @Test
    void aPathsFormFieldsReachEachOperationWhichWins() {
        JsonNode item = read(dir, SWAGGER_HEAD + """
            paths:
              /pots:
                parameters: [{name: a, in: formData, type: string}, {name: q, in: query, type: string}]
                put: {}
                post: {parameters: [{name: a, in: formData, type: integer}]}
            """).openapi().at("/paths/~1pots");

        String type = "/requestBody/content/application~1x-www-form-urlencoded/schema/properties/a/type";
        assertThat(item.at("/put" + type).asText()).isEqualTo("string");
        assertThat(item.at("/post" + type).asText()).isEqualTo("integer");
        assertThat(item.path("parameters")).isEqualTo(yaml("[{name: q, in: query, schema: {type: string}}]"));
    }

    @Test
    void aSharedResponseTakesTheOperationsMediaType() {
        JsonNode post = post(
                "{produces: [text/csv], responses: {200: {$ref: '#/responses/List'}}}",
                "responses: {List: {description: All, schema: {type: file}, headers: {Total: {type: integer}}}}");

        assertThat(post.at("/responses/200")).isEqualTo(yaml("""
            description: All
            headers: {Total: {schema: {type: integer}}}
            content: {text/csv: {schema: {type: string, format: binary}}}
            """));
    }

    @Test
    void convertsServersSecurityAndSchemaKeywords() {
        JsonNode openapi = read(dir, SWAGGER_HEAD + """
            host: kiln.example
            basePath: /v1/
            schemes: [http, https]
            securityDefinitions:
              login: {type: basic}
              app: {type: oauth2, flow: application, tokenUrl: /token}
            definitions:
              Pot: {discriminator: kind, x-nullable: true, example: {type: file}, properties: {x-nullable: true}}
            """).openapi();

        assertThat(openapi.path("servers").findValuesAsText("url"))
                .containsExactly("https://kiln.example/v1", "http://kiln.example/v1");
        assertThat(openapi.path("components")).isEqualTo(yaml("""
            securitySchemes:
              login: {type: http, scheme: basic}
              app: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token, scopes: {}}}}
            schemas:
              Pot:
                discriminator: {propertyName: kind}
                nullable: true
                example: {type: file}
                properties: {x-nullable: true}
            """));
    }

    @Test
    void aBodyParameterLeftInOpenApi3BecomesTheBody() {
        ApiDocument document =
                read(dir, HEAD + "paths: {/pots: {post: {parameters: [{name: b, in: body, schema: {title: B}}]}}}");

        assertThat(posted(document)).isEqualTo(yaml("title: B"));
        assertThat(document.openapi().at("/paths/~1pots/post/parameters")).isEmpty();
    }
}
