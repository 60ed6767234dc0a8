package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Scripts;
import topo.Scripts.Result;
import topo.base.Json;
import topo.base.TextFiles;
import topo.code.Scans;

/** What one skill learns of a codebase, the other sees. */
class HandoverTest {
    private static final String APP = """
        from fastapi import FastAPI
        from pydantic import BaseModel
        app = FastAPI()
        class Loan(BaseModel):
            book: str
            days: int = 14
            note: str = ""
        @app.get("/loans")
        def read_loans(member: str, state: str = "open", trace: bool = False) -> list[Loan]:
            return []
        @app.post("/loans")
        def add_loan(loan: Loan) -> Loan:
            return loan
        @app.put("/loans/{id}")
        def replace_loan(id: int, loan: Loan) -> Loan:
            return loan
        """;

    @TempDir
    private Path dir;

    @BeforeEach
    void write() {
        Scans.write(dir, "app/main.py", APP);
    }

    @Test
    void correctionsReachTheDesignAsTheAuditShowsThem() {
        correct("""
            {"read_loans": {"name": "list_loans", "description": "List loans. The newest is first.", "parameters": {
               "state": {"enum": ["open", "closed"]}, "trace": {"omit": true}, "member": {"omit": true},
               "since": {"in": "query", "type": "string", "format": "date", "description": "On.", "required": false}}},
             "add_loan": {"effect": "execute", "side_effects": ["sends a receipt"], "parameters": {
               "days": {"type": "number", "required": true}, "note": {"omit": true},
               "tags": {"in": "body", "type": "array", "items": {"type": "string", "enum": ["rush"]},
                        "description": "Marks.", "required": false}}}}\
            """).ok();
        assertThat(fetch(dir.resolve("app")).ok().out()).contains("corrections of 2 endpoints are applied");

        JsonNode list = api().at("/paths/~1loans/get");
        assertThat(list.path("operationId").asText()).isEqualTo("list_loans");
        assertThat(list.path("summary").asText()).isEqualTo("List loans");
        assertThat(list.path("parameters").findValuesAsText("name")).containsExactly("member", "state", "since");
        assertThat(Json.texts(list.path("x-mcp-topo-notes"))).anyMatch(note -> note.contains("supplies member"));
        assertThat(Json.texts(list.at("/parameters/1/schema/enum"))).containsExactly("open", "closed");
        assertThat(list.at("/parameters/2/schema/format").asText()).isEqualTo("date");
        JsonNode add = api().at("/paths/~1loans/post");
        JsonNode body = add.at("/requestBody/content/application~1json/schema");
        assertThat(add.path("x-mcp-topo-effect").asText()).isEqualTo("execute");
        assertThat(Json.texts(add.path("x-mcp-topo-notes"))).contains("sends a receipt");
        assertThat(Json.keys(body.path("properties"))).containsExactly("book", "days", "tags");
        assertThat(Json.texts(body.path("required"))).containsExactly("book", "days");
        assertThat(body.at("/properties/days/type").asText()).isEqualTo("integer");
        assertThat(body.at("/properties/tags/items/enum/0").asText()).isEqualTo("rush");
        JsonNode replace = api().at("/paths/~1loans~1{id}/put");
        assertThat(Json.keys(replace.at("/requestBody/content/application~1json/schema/properties")))
                .as("another call with the same model")
                .containsExactly("book", "days", "note");

        assertThat(shown("list_loans").at("/parameters/since/format").asText()).isEqualTo("date");
        assertThat(shown("list_loans").at("/parameters/state/enum")).hasSize(2);
        assertThat(shown("add_loan").at("/parameters/tags/items/enum/0").asText())
                .isEqualTo("rush");
    }

    @Test
    void aFunctionsCorrectionCarriesOverAndFollowsItsMove() {
        String code = "def shout(text) -> str:\n    'Shout.'\n";
        Scans.write(dir, "app/main.py", code);
        correct("{\"shout\": {\"parameters\": {\"text\": {\"type\": \"string\"}}}}")
                .ok();
        Scans.write(dir, "app/main.py", "", "app/loud.py", code);
        assertThat(fetch(dir.resolve("app")).ok().out()).contains("does not have: main.py:shout");
        audit().ok();
        assertThat(fetch(dir.resolve("app")).ok().out()).doesNotContain("warning");
        JsonNode shout = api().path("x-mcp-topo-calls").iterator().next();
        assertThat(shout.at("/parameters/0/schema/type").asText()).isEqualTo("string");
        assertThat(shout.toString()).doesNotContain("type unknown");
    }

    @Test
    void theSpecStandsForItsCodebaseFromAnyFolder(@TempDir Path elsewhere) {
        correct("{\"add_loan\": {\"description\": \"Lend a book.\"}}").ok();
        JsonNode result = Scripts.run("fetch_spec", dir.resolve("mcp-tool-spec.yml"), "--dir", elsewhere, "--json")
                .ok()
                .json();
        assertThat(result.path("kind").asText()).isEqualTo("codebase");
        assertThat(Path.of(result.path("spec").asText())).content().contains("Lend a book.");

        Scripts.run("render_tool_spec", dir.resolve("app"), "--dir", elsewhere).ok();
        assertThat(fetch(elsewhere.resolve("mcp-tool-spec.yml")).refusal()).contains("is the audit of", "--dir");
        Scans.write(dir, "copy.yml", TextFiles.read(dir.resolve("mcp-tool-spec.yml")));
        assertThat(fetch(dir.resolve("copy.yml")).refusal()).contains("an audit's tool spec");
    }

    @Test
    void aCorrectionThatTheCodeOrTheStoredCopyHasOutgrownIsReported() {
        Scripts.run("draft_design", dir.resolve("app"), "--dir", dir).ok();
        correct("{\"read_loans\": {\"parameters\": {\"state\": {\"description\": \"Which.\"}}}}")
                .ok();
        assertThat(Scripts.run("count_endpoints", dir.resolve("app"), "--dir", dir)
                        .ok()
                        .toString())
                .contains(Corrections.FILE + " has changed");
        Scans.write(dir, "app/main.py", APP.replace("state", "status"));
        assertThat(fetch(dir.resolve("app")).ok().out())
                .contains("has changed since it was corrected: GET /loans", "does not have: state of GET /loans");
    }

    @Test
    void aDesignApprovedWithoutTheCorrectionsKeepsItsApiInAClone() {
        Scripts.run("draft_design", dir.resolve("app"), "--dir", dir).ok();
        Path state = dir.resolve(".mcp-topo-state.json");
        // The first release kept no record of the API beside an approval.
        TextFiles.write(
                state,
                Json.pretty(((ObjectNode) Json.parse(TextFiles.read(state), state)).put("status", "outputting")));
        assertThat(dir.resolve(".mcp-topo/api.json").toFile().delete()).isTrue();
        correct("{\"read_loans\": {\"parameters\": {\"trace\": {\"omit\": true}}}}")
                .ok();
        JsonNode plan = Scripts.run("render_plan", "--dir", dir, "--json").ok().json();
        assertThat(dir.resolve(plan.path("plan").asText())).content().contains("`trace`");
    }

    @Test
    void correctionsKeptBesideTheCodeHoldInACloneAndAMovedCodebaseIsReported(@TempDir Path other) throws IOException {
        Files.createDirectories(dir.resolve(".git"));
        Audits.correct(dir.resolve("app"), dir.resolve("mcp"), "{\"add_loan\": {\"effect\": \"execute\"}}")
                .ok();
        Path clone = Files.move(dir.resolve("mcp"), other.resolve("mcp"));
        Scans.write(other, "app/main.py", APP, ".git/HEAD", "");
        assertThat(Scripts.run("fetch_spec", clone.resolve("mcp-tool-spec.yml"), "--dir", clone)
                        .ok()
                        .out())
                .contains("corrections of 1 endpoint are applied");
        Path moved = Files.move(other.resolve("app"), other.resolve("api"));
        assertThat(Scripts.run("fetch_spec", moved, "--dir", clone).ok().out()).contains("../app, which is not there");
        assertThat(Audits.render(moved, clone).ok().out()).contains("../app, which is not there");
    }

    @Test
    void theAuditSeesAmendments() {
        amend("""
            x-mcp-topo-prefix: {main.py: /v2}
            paths:
              /v2/loans/{id}: null
              /v2/loans:
                post: {summary: End a loan, x-mcp-topo-effect: delete}
              /v2/books:
                get:
                  summary: List the books
                  parameters: [{name: shelf, in: query, schema: {$ref: '#/components/schemas/Shelf'}}]
            components: {schemas: {Shelf: {type: string, enum: [new, old]}}}
            """);
        JsonNode result = audit("--json").ok().json();
        assertThat(Json.texts(result.path("tools"))).containsExactlyInAnyOrder("read_loans", "list_books");
        assertThat(Json.texts(result.path("future_candidates"))).containsExactly("delete_loan");
        assertThat(shown("GET /v2/loans").path("code").asText()).isEqualTo("main.py:9-10");
        assertThat(shown("list_books").path("description").asText()).isEqualTo("List the books.");
        assertThat(shown("list_books").at("/parameters/shelf/enum")).hasSize(2);

        correct("{\"list_books\": {\"parameters\": {\"shelf\": {\"required\": true}}}}")
                .ok();
        assertThat(fetch(dir.resolve("app")).ok().out()).doesNotContain("warning");
        assertThat(api().at("/paths/~1v2~1books/get/parameters/0/required").asBoolean())
                .isTrue();
    }

    @Test
    void whatWasNotReadIsSaidUntilAnAmendmentCoversIt() {
        assertThat(audit("--json").ok().json().path("complete").asBoolean()).isTrue();
        Scans.write(
                dir,
                "app/config/routes.rb",
                "Rails.application.routes.draw do\n  get '/fines', to: 'fines#index'\n  resources :desks\nend\n");
        JsonNode partial = audit("--json").ok().json();
        assertThat(partial.path("complete").asBoolean()).isFalse();
        assertThat(Json.texts(partial.at("/unread/0/files"))).containsExactly("config/routes.rb");
        assertThat(audit().ok().out()).contains("not complete", "config/routes.rb");
        assertThat(dir.resolve("mcp-tool-spec.md")).content().contains("not complete", "`config/routes.rb`");

        assertThat(dir.resolve("app/main.py").toFile().delete()).isTrue();
        amend("{paths: {/fines: {get: {summary: List the fines}}}, x-mcp-topo-read: [config/routes.rb]}");
        JsonNode whole = audit("--json").ok().json();
        assertThat(whole.path("complete").asBoolean()).isTrue();
        assertThat(Json.texts(whole.path("tools"))).containsExactly("list_fines");
    }

    @Test
    void aPatchMayComeFromAFileAsAModelTypesIt() {
        Scans.write(dir, "patch.json", "```json\n{\"add_loan\": {\"description\": \"Lend a book.\",}}\n```\n");
        assertThat(audit("--correct", "--file", "patch.json").ok().out()).contains("Lend a book.");
        assertThat(correct("""
            {"add_loan": {"parameters": {"book": {"enum": "a", "format": 1, "items": {"typ": "string"}},
                                         "days": {"type": "number", "enum": ["7"]}}}}\
            """).refusal())
                .contains("4 faults", "book > enum", "book > format", "items > typ", "values of the type number");
    }

    private void amend(String amendment) {
        Scans.write(dir, "amendment.yaml", amendment);
        Scripts.run("fetch_spec", dir.resolve("app"), "--dir", dir, "--amend", "amendment.yaml")
                .ok();
    }

    private Result audit(Object... options) {
        return Audits.render(dir.resolve("app"), dir, options);
    }

    private Result correct(String patch) {
        return Audits.correct(dir.resolve("app"), dir, patch);
    }

    private JsonNode shown(String name) {
        return audit("--show", name, "--json").ok().json();
    }

    private Result fetch(Path source) {
        return Scripts.run("fetch_spec", source, "--dir", dir);
    }

    private JsonNode api() {
        return Json.parse(TextFiles.read(dir.resolve(".mcp-topo/api.json")), "the stored copy");
    }
}
