package topo.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Scripts;
import topo.api.ApiDocument;
import topo.base.Json;

class CodeSourceTest {
    @Test
    void aWebApplicationOffersItsRoutesAndNotItsFunctions(@TempDir Path dir) {
        JsonNode api = read(Shop.write(dir));
        JsonNode create = api.at("/paths/~1orders/post");
        assertThat(Json.keys(api.path("paths"))).containsExactly("/orders", "/orders/{order_id}");
        assertThat(api.has(ApiDocument.CALLS)).isFalse();
        assertThat(create.at("/tags/0").asText()).isEqualTo("orders");
        assertThat(Json.keys(create.at("/requestBody/content/application~1json/schema/properties")))
                .containsExactly("item", "quantity");
        assertThat(Json.compact(create.path("security"))).isEqualTo("[{\"bearer\":[]}]");
        assertThat(api.at("/paths/~1orders/get").has("security")).isFalse();
        assertThat(Json.compact(api.path(ApiDocument.PROJECT)))
                .isEqualTo("{\"language\":\"python\",\"test_framework\":\"pytest\"}");
    }

    @Test
    void aGuardOfUnknownKindIsAQuestionAndNoScheme(@TempDir Path dir) {
        JsonNode api = read(Scans.write(
                dir,
                "app.py",
                "from flask import Flask\napp = Flask('a')\n@app.get('/me')\n@login_required\ndef me(): pass\n"));
        assertThat(api.has("components")).isFalse();
        assertThat(api.path(ApiDocument.QUESTIONS).path(0).asText())
                .contains("login_required", "Which header or cookie");
    }

    @Test
    void aLibraryAndAProgramOfferCallsWithTheirEffects(@TempDir Path dir) {
        Scans.write(dir, "notes/__init__.py", "", "notes/text.py", """
            import os
            def remove_accents(text: str) -> str:
                "Drop the accents."
            def remove_note(path: str):
                "Delete a note."
                os.remove(path)
            def send_note(text: str) -> bool:
                "Mail a note."
            """, "notes/cli.py", """
            import click
            @click.group()
            def notes(): pass
            @notes.command()
            @click.option("--all", is_flag=True)
            def show(all): pass
            """);
        JsonNode calls = read(dir).path(ApiDocument.CALLS);
        assertThat(calls.properties().stream()
                        .map(call -> call.getKey() + ": "
                                + call.getValue().path(ApiDocument.EFFECT).asText()))
                .containsExactly(
                        "command notes show: read",
                        "function notes.text.remove_accents: read",
                        "function notes.text.remove_note: delete",
                        "function notes.text.send_note: execute");
        assertThat(calls.path("command notes show").at("/parameters/0/in").asText())
                .isEqualTo("option");
    }

    @Test
    void routesInOneFileAreGroupedByTheirPaths(@TempDir Path dir) {
        String routes = Stream.of("cache-get cache-keys cache-reset about terms prices rates stock news".split(" "))
                .map(path -> "@app.get('/api/v1/" + path + "')\ndef " + path.replace('-', '_') + "(): pass\n")
                .collect(Collectors.joining());
        JsonNode api = read(
                Scans.write(dir.resolve("desk"), "app.py", "from flask import Flask\napp = Flask('a')\n" + routes));
        assertThat(api.findValues("tags").stream()
                        .map(tags -> tags.path(0).asText())
                        .distinct())
                .containsExactly("cache", "desk");
    }

    @Test
    void anUnknownFrameworkIsNotTakenForALibrary(@TempDir Path dir) {
        Scans.write(dir, "web.py", "from bottle import route\n@route('/hello')\ndef hello(): pass\n");
        assertThat(Scripts.run("fetch_spec", dir, "--dir", dir).refusal()).contains("Bottle", "--amend", "See web.py");
    }

    @Test
    void aFolderGoesAllTheWayToAPlan(@TempDir Path dir) {
        JsonNode draft = Scripts.run("draft_design", Shop.write(dir), "--dir", dir, "--plan", "--json")
                .ok()
                .json();
        assertThat(dir.resolve(draft.path("plan").asText())).content().contains("POST /orders", "pytest");
    }

    private static JsonNode read(Path dir) {
        return CodeSource.read(dir, step -> {}, false).openapi();
    }
}
