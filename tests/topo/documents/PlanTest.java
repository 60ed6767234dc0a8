package topo.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Project;
import topo.base.jq.Jq;

class PlanTest {
    private static final String SPEC = """
        security: [{key: []}, {basic: []}]
        components:
          securitySchemes: {key: {type: apiKey, in: header, name: Authorization}, basic: {type: http, scheme: basic}}
          schemas:
            Tag: {properties: {id: {type: integer}, name: {type: string}}}
            Keeper: {properties: {login: {type: string}}}
            Shelf: {properties: {title: {type: string}, keeper: {$ref: '#/components/schemas/Keeper'}}}
        paths:
          /tags:
            get:
              parameters: [{name: page, in: query, schema: {type: integer}}, {name: colour, in: query}]
              responses:
                200: {content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Tag'}}}}}
          /tags/{id}:
            delete:
              parameters: [{name: id, in: path, schema: {type: integer}}]
              responses: {204: {description: Gone}, 409: {description: Still in use}}
          /shelf:
            get:
              security: [{}]
              responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Shelf'}}}}}
        """;
    private static final String DESIGN = """
        {"proposed_categories": [
          {"name": "see_shelf", "capabilities": ["CAP-3"], "tool": {"response_fields": ["title"]}},
          {"name": "tidy_tags", "capabilities": ["CAP-1", "CAP-2"], "tool": {
            "notes": ["Never drop the last tag."],
            "actions": {"CAP-1": {"hidden": true}, "CAP-2": {"hidden": true}},
            "recipes": {"drop": {
              "description": "Drop tags by name.",
              "arguments": {"names": {"type": "array", "items": {"type": "string"}}}, "required": ["names"],
              "steps": [
                {"id": "tags", "call": "CAP-1", "pages": 3},
                {"id": "gone", "call": "CAP-2", "each": "$in.names", "allow": [404],
                 "with": {"id": "lookup($tags; \\"name\\"; $item).id"}}],
              "result": "$in.names | join(\\"  \\")",
              "example": {"arguments": {"names": ["old"]}, "replies": {"tags": [{"id": 7, "name": "Old"}]}}}}}}]}
        """;

    @TempDir
    Path root;

    /** One plain read, and a recipe that pages, looks up and deletes. */
    static Project tagShop(Path root) {
        Project project = Project.of(root, SPEC).draft();
        project.pipe(DESIGN, "design_state", "set").ok();
        return project;
    }

    private static String draftPlan(Project project) {
        project.run("render_plan", "--draft").ok();
        return project.plan();
    }

    @Test
    void aRecipeHasItsStepsItsExampleAndTheHiddenCallsThatItUses() {
        assertThat(draftPlan(tagShop(root)))
                .containsSubsequence(
                        Jq.lookup().strip(),
                        "**Each:**",
                        "### A recipe (destructive)",
                        "1. `$tags` = `GET /tags`. Pages: up to 3.",
                        "2. `$gone` = `DELETE /tags/{id}`. Allow 404.",
                        "   - Each `$item` of: `$in.names`",
                        "   - `id` = `lookup($tags; \"name\"; $item).id`",
                        "- `GET /tags` gets 200 `[{\"id\":7,\"name\":\"Old\"}]`",
                        "- `DELETE /tags/7` gets 204",
                        "- It returns `{\"status\":204,\"data\":\"old\"}`",
                        "### In steps: `GET /tags`",
                        "| `page` | query |",
                        "### In steps: `DELETE /tags/{id}`",
                        "| 409 | all | Still in use |")
                .doesNotContain("colour", "**Until:**");
    }

    @Test
    void anExpressionKeepsItsSpaces() {
        assertThat(draftPlan(tagShop(root))).contains("JSON string `\"$in.names | join(\\\" \\u0020\\\")\"`");
    }

    @Test
    void onlyTypesThatAResultOrAStepUsesAreDefined() {
        assertThat(draftPlan(tagShop(root))).contains("type Tag = ").doesNotContain("type Shelf", "type Keeper");
    }

    @Test
    void aPlainActionsResultIsItsExpression() {
        Project project = tagShop(root);
        project.set("{'proposed_categories': {'see_shelf': {'tool': {'actions': {'CAP-3': {'result': '.keeper'}}}}}}")
                .ok();
        assertThat(draftPlan(project)).contains("Return `.keeper`, where `.` is the reply.", "type Keeper = ");
    }

    @Test
    void theUsualAuthIsSaidOnceAndACallThatDiffersSaysSo() {
        assertThat(draftPlan(tagShop(root)))
                .containsOnlyOnce("`key`, or `basic`")
                .containsOnlyOnce("- Auth: ")
                .contains("- Auth: none.");
    }

    @Test
    void theServersSettingsStandOnce() {
        Project project = tagShop(root);
        project.set("""
            {'server': {'auth': [{'scheme': 'key', 'env': 'TAG_KEY', 'prefix': 'token '}], 'notes': ['Log in English.'],
              'questions': ['Which region?'], 'instructions': 'Look before you tidy.'}}
            """).ok();
        assertThat(draftPlan(project))
                .contains("send `token $TAG_KEY` as the header `Authorization`", "Open questions\n\n- Which region?")
                .containsOnlyOnce("Log in English.")
                .containsOnlyOnce("Look before you tidy.")
                .doesNotContain("basic", "SHOP_PASSWORD");
    }

    @Test
    void aConfirmationIsPlannedOnlyWhereSomethingIsDestroyed() {
        assertThat(draftPlan(tagShop(root.resolve("a")))).contains("elicitation", "`SHOP_READ_ONLY=1`");
        assertThat(Project.of(root.resolve("b"), "paths: {/a: {get: {}}}")
                        .draft()
                        .plan())
                .doesNotContain("elicitation", "lookup");
    }

    @Test
    void theLastStepRunsTheCasesAndNamesNoCatalogAndNoPathOfThisMachine() {
        assertThat(draftPlan(tagShop(root)))
                .contains("gap_check plans/mcp-shop.tools.json --cases -- COMMAND\n")
                .doesNotContain("@mcp-topo", root.toString());
    }

    @Test
    void theTransportIsKeptWithoutANewApproval() {
        Project project = Project.ofExample(root);
        project.run("render_plan", "--transport", "http").ok();
        project.run("render_plan").ok();
        assertThat(project.read("plans/mcp-parcels.md")).contains("oauth-protected-resource", "-- COMMAND --stdio");
        project.run("render_plan", "--transport", "stdio").ok();
        assertThat(project.read("plans/mcp-parcels.md"))
                .contains("Serve MCP over stdio.")
                .doesNotContain("oauth-protected-resource");
    }
}
