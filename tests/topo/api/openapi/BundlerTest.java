package topo.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static topo.api.openapi.Specs.HEAD;
import static topo.api.openapi.Specs.posted;
import static topo.api.openapi.Specs.posting;
import static topo.api.openapi.Specs.read;
import static topo.api.openapi.Specs.write;
import static topo.api.openapi.Specs.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.api.ApiDocument;
import topo.base.Json;

class BundlerTest {
    @TempDir
    Path dir;

    @Test
    void resolvesEachReferenceFromTheFileThatHoldsIt() {
        write(dir, "my paths/pots.yaml", """
            get: {$ref: ../ops/list.yaml, summary: Beside}
            """);
        write(dir, "ops/list.yaml", """
            operationId: list
            summary: Inside
            description: {$ref: list.md}
            parameters: [{$ref: 'shared.yaml#/page'}, {$ref: 'shared.yaml#/both'}]
            responses: {200: {description: Fine, content: {application/json: {schema: {$ref: models/Pot.yaml}}}}}
            """);
        write(dir, "ops/list.md", "Lists: all pots.");
        write(dir, "ops/shared.yaml", "page: {name: page, in: query}\nboth: [{name: a, in: query}, {$ref: '#/page'}]");
        write(dir, "ops/models/Pot.yaml", "properties: {lid: {$ref: Pot.yaml}}");

        ApiDocument document = read(dir, HEAD + "paths: {/pots: {$ref: my%20paths/pots.yaml}}");

        assertThat(document.warnings()).isEmpty();
        JsonNode get = document.openapi().at("/paths/~1pots/get");
        assertThat(get.path("summary").asText()).isEqualTo("Beside");
        assertThat(get.path("description").asText()).isEqualTo("Lists: all pots.");
        assertThat(get.path("parameters")).hasSize(3);
        assertThat(document.openapi().path("components")).isEqualTo(yaml("""
            parameters: {page: {name: page, in: query}}
            schemas: {Pot: {properties: {lid: {$ref: '#/components/schemas/Pot'}}}}
            """));
    }

    @Test
    void keepsTheNamesThatTheSpecGivesItsParts() {
        write(dir, "index.yaml", "Vessel: {$ref: pot.yaml}\nGlaze: {type: string}\nKit: {items: {$ref: '#/Glaze'}}");
        write(dir, "pot.yaml", "properties: {glaze: {$ref: 'api.yaml#/components/schemas/Glaze'}}");

        ApiDocument document = read(dir, posting("{$ref: pot.yaml}") + "components: {schemas: {$ref: index.yaml}}");

        assertThat(posted(document)).isEqualTo(yaml("$ref: '#/components/schemas/Vessel'"));
        assertThat(document.openapi().at("/components/schemas")).isEqualTo(yaml("""
            Vessel: {properties: {glaze: {$ref: '#/components/schemas/Glaze'}}}
            Glaze: {type: string}
            Kit: {items: {$ref: '#/components/schemas/Glaze'}}
            """));
    }

    @Test
    void partsOfOneNameStayApartAndDiscriminatorsFollowThem() {
        write(dir, "a/Pot.yaml", "type: string");
        write(dir, "b/Pot.yaml", "type: integer");

        ApiDocument document = read(dir, posting("""
            {oneOf: [{$ref: a/Pot.yaml}, {$ref: b/Pot.yaml, maximum: 3}], discriminator: {mapping: {b: b/Pot.yaml}}}\
            """));

        assertThat(posted(document)).isEqualTo(yaml("""
            oneOf: [{$ref: '#/components/schemas/Pot'}, {$ref: '#/components/schemas/Pot_2', maximum: 3}]
            discriminator: {mapping: {b: '#/components/schemas/Pot_2'}}
            """));
        assertThat(document.openapi().at("/components/schemas/Pot_2/type").asText())
                .isEqualTo("integer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#/x-shelf/~1pots~1%7Bid%7D",
                "#/x-shelf/~1pots~1{id}",
                "#/components/schemas/50%25 off",
                "#/components/schemas/a%20b",
                "#/components/schemas/shop/Pot",
                "#/definitions/Pot",
                "Pot",
                "#pot",
                "urn:kiln:pot"
            })
    void findsWhatAPointerMeans(String ref) {
        ApiDocument document = read(dir, posting("{$ref: '" + ref + "'}") + """
            x-shelf: {'/pots/{id}': {title: Found}}
            components:
              schemas:
                50% off: {title: Found}
                a%20b: {title: Found}
                shop/Pot: {title: Found}
                Pot: {title: Found, $anchor: pot, $id: 'urn:kiln:pot'}
            """);

        assertThat(document.warnings()).isEmpty();
        assertThat(Pointers.ref(posted(document))).startsWith("#/components/schemas/");
        assertThat(Pointers.follow(document.openapi(), posted(document))
                        .path("title")
                        .asText())
                .isEqualTo("Found");
    }

    @Test
    void aPastedSchemaKeepsItsOwnDefinitionsAndBase() {
        write(dir, "parts/lid.yaml", "title: Lid");
        ApiDocument document = read(dir, posting("""
            {$id: parts/, $defs: {Clay: {title: Clay}}, allOf: [{$ref: '#/$defs/Clay'}, {$ref: lid.yaml}]}\
            """));

        assertThat(document.openapi().at("/components/schemas"))
                .isEqualTo(yaml("{Clay: {title: Clay}, lid: {title: Lid}}"));
    }

    @Test
    void dataThatLooksLikeAReferenceIsLeftAlone() {
        write(dir, "sample.yaml", "type: string");
        ApiDocument document = read(dir, posting("""
            {example: {$ref: /Users/1}, properties: {$ref: {type: string}, example: {$ref: sample.yaml}}}\
            """));

        assertThat(document.warnings()).isEmpty();
        assertThat(posted(document)).isEqualTo(yaml("""
            example: {$ref: /Users/1}
            properties: {$ref: {type: string}, example: {$ref: '#/components/schemas/sample'}}
            """));
    }

    @Test
    void aDanglingOrCircularReferenceCostsOnlyItself() {
        ApiDocument document =
                read(dir, posting("""
                      {properties: {a: {$ref: '#/components/schemas/Gone'},
                    b: {$ref: '#/components/schemas/Loop'}, c: {}}}\
                    """) + "components: {schemas: {Loop: {$ref: '#/components/schemas/Loop'}}}");

        assertThat(document.warnings()).hasSize(2);
        assertThat(document.warnings().get(0)).contains("/pots.post.", "properties.a", "#/components/schemas/Gone");
        assertThat(document.warnings().get(1)).contains("circle");
        assertThat(Json.keys(posted(document).path("properties"))).containsExactly("a", "b", "c");
        assertThat(document.openapi().findValues("$ref")).isEmpty();
        assertThat(document.openapi().path(ApiDocument.QUESTIONS).path(0).asText())
                .contains("Gone");
    }

    @Test
    void aChainOfReferencesHasALimit() {
        StringBuilder spec = new StringBuilder(posting("{$ref: '#/x-0'}"));
        for (int i = 0; i <= Pointers.HOPS; i++) {
            spec.append("x-%d: {$ref: '#/x-%d'}\n".formatted(i, i + 1));
        }

        assertThatThrownBy(() -> read(dir, spec.toString())).hasMessageContaining("limit of 100 references");
    }

    @Test
    void aSpecThatLostAllItsPathsIsRefused() {
        assertThatThrownBy(() -> read(dir, HEAD + "paths: {/pots: {$ref: gone.yaml}}"))
                .hasMessageContainingAll("gone.yaml", "no such file", "together with the files");
    }
}
