package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;
import topo.code.Scans;

/** What the audit recommends before anyone has corrected it. */
class FirstListTest {
    private static final String FLASK = "from flask import Flask\napp = Flask(__name__)\n";
    private static final String API = """
            from fastapi import FastAPI
            from pydantic import BaseModel
            app = FastAPI()
            class Book(BaseModel):
                title: str
            class Key(BaseModel):
                api_key: str
            """
            + route("get", "/api/books", "list[Book]")
            + route("get", "/api/books/{id}", "Book")
            + route("post", "/api/books", "Book")
            + route("get", "/api/covers/{id}", "Book");

    @TempDir
    private Path dir;

    @Test
    void theMainResourceComesFirstAndItsWriteBeforeAnothersRead() {
        Scans.write(dir, "app.py", API, "README.md", "Keeps your books. Books are easy to find.");
        assertThat(tools("--max-tools", 3)).containsExactly("list_books", "get_book", "create_book");
        JsonNode tools = spec().path("tools");
        assertThat(tools.findValuesAsText("suitability_score")).containsExactly("4", "4", "3");
        assertThat(tools.at("/0/priority").asInt())
                .isGreaterThan(tools.at("/1/priority").asInt());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        get  | /books             |      | return templates.TemplateResponse("a.html") | page
        post | /books             |      | return RedirectResponse("/books")           | form
        get  | /shelf             |      | return helper()                             | outside the API
        get  | /api/tokens        |      | pass                                        | secret
        get  | /api/devices       | Key  | pass                                        | result has api_key
        get  | /api/me            |      | return {"name": n, "access_token": t}       | answers with access_token
        post | /api/invites       |      | return secrets.token_urlsafe()              | secrets.token_urlsafe
        get  | /api/config        |      | pass                                        | may hold secrets
        get  | /api/admin/jobs    | Book | pass                                        | for operators
        get  | /api/health        | Book | pass                                        | probe
        """)
    void whatServesNoTaskIsLeftOutThoughSeatsAreFree(
            String method, String path, String result, String body, String reason) {
        Scans.write(dir, "app.py", API + route(method, path, result).replace("pass", body));
        assertThat(tools()).containsExactlyInAnyOrder("list_books", "get_book", "create_book", "get_cover");
        JsonNode spec = spec();
        assertThat("" + spec.path("also_suitable") + spec.path("future_candidates") + spec.path("excluded"))
                .contains(reason);
    }

    @Test
    void aFamilyOfFunctionsDoesNotFillTheList() {
        String function = "def %s(x: int) -> int:\n    'Convert.'\n";
        Scans.write(
                dir,
                "a.py",
                function.formatted("feet_to_miles")
                        + function.formatted("feet_to_yards")
                        + function.formatted("round_up_length"));
        assertThat(tools("--max-tools", 2)).containsExactly("feet_to_miles", "round_up_length");
    }

    @Test
    void aKeyThatIsOnlySentOnAndAPageTokenAreNoSecretsShown() {
        Scans.write(dir, "app.py", FLASK + """
            @app.get("/weather")
            def view():
                found = requests.get(URL, params={"api_key": KEY})
                return {"days": found.json(), "next_page_token": 2}
            """);
        assertThat(tools()).containsExactly("get_weather");
    }

    @Test
    void aFormIsNamedForWhatItDoesAndIsAToolOnlyWhenAskedFor() {
        Scans.write(dir, "urls.py", """
            from django.urls import path
            def books(request):
                if request.method == "POST":
                    Book.objects.get(id=request.POST["discard"]).delete()
                return render(request, "books.html")
            urlpatterns = [path("books", books)]
            """);
        Audits.render(dir, dir).ok();
        assertThat(spec().path("future_candidates").findValuesAsText("name"))
                .contains("list_books_page", "delete_book_form");
        assertThat(spec().at("/readiness/gaps/0/criterion").asText()).isEqualTo("json_api");
        Audits.correct(dir, dir, "{\"list_books_page\": {\"recommend\": true}}").ok();
        assertThat(tools()).contains("list_books_page");
    }

    @Test
    void noDescriptionIsInventedAndTheSpecSaysWhatIsUnsure() {
        Scans.write(dir, "app.py", API);
        JsonNode tool =
                Audits.render(dir, dir, "--show", "get_book", "--json").ok().json();
        assertThat(tool.path("description").textValue()).isEmpty();
        assertThat(tool.at("/parameters/id/description").textValue()).isEmpty();
        assertThat(Json.texts(tool.path("needs_review"))).containsExactly("description");
        assertThat(Json.texts(tool.path("unsure"))).containsExactly("It has no docs.");
    }

    @Test
    void namesOutlastNewCodeAFocusAndAnothersRenaming() {
        Scans.write(dir, "app.py", FLASK + route("get", "/v2/shop/books", null));
        assertThat(tools()).containsExactly("list_shop_books");
        Scans.write(
                dir,
                "app.py",
                FLASK
                        + route("get", "/shop/books", null)
                        + route("get", "/v2/shop/books", null)
                        + route("get", "/fines", null));
        tools("--focus", "fines");
        tools();
        JsonNode names = spec().path("names");
        assertThat(names.path("GET /v2/shop/books").asText()).isEqualTo("list_shop_books");
        Audits.correct(dir, dir, "{\"list_shop_books\": {\"name\": \"find_books\"}}")
                .ok();
        assertThat(tools()).contains("find_books", names.path("GET /shop/books").asText());
        Audits.correct(dir, dir, "{\"find_books\": null}").ok();
        assertThat(tools()).contains("list_shop_books");
    }

    @Test
    void aLibrarysDateKeepsItsFormatsAndNeedsParsing() {
        Scans.write(dir, "days.py", """
            import datetime as dt
            def weekday(day: dt.date | dt.datetime) -> str:
                "Name the day."
            """);
        tools();
        JsonNode tool = spec().at("/tools/0");
        assertThat(tool.at("/parameters/day/format").asText()).isEqualTo("date | date-time");
        assertThat(tool.path("suitability_score").asInt()).isEqualTo(4);
        assertThat(tool.at("/wrappers/0").asText()).contains("day", "ISO 8601");
        assertThat(dir.resolve("mcp-tool-spec.md")).content().contains("string (date");
    }

    @Test
    void aDateBehindATypeParameterIsADateAndTheStartOfADayStartsNothing() {
        Scans.write(dir, "index.ts", """
            type Moment<D> = D | number;
            /** Give the day's first moment. */
            export function startOfDay<Day extends Date>(day: Moment<Day> | string): Day { return floor(day); }
            """);
        tools();
        JsonNode tool = spec().at("/tools/0");
        assertThat(tool.at("/parameters/day/format").asText()).isEqualTo("date-time");
        assertThat(tool.path("effect").asText()).isEqualTo("read");
        assertThat(tool.path("suitability_score").asInt()).isEqualTo(4);
    }

    @Test
    void aReadmeSuppliesTheDocsThatALibraryLacks() {
        Scans.write(
                dir,
                "index.js",
                "exports.pad = (text, width, filler) => fill(text, width, filler)\n",
                "README.md",
                """
                * `pad(text, width, filler)`: Fill a text
                  to a width.
                * `other()`: Something else.
                """);
        assertThat(tools()).containsExactly("pad");
        JsonNode tool = spec().at("/tools/0");
        assertThat(tool.path("description").asText()).isEqualTo("Fill a text to a width.");
    }

    @Test
    void aPackagesOwnDecoratorHidesNoFunction() {
        Scans.write(dir, "checks/__init__.py", """
            def validator(check):
                return check
            @validator
            def is_even(number: int) -> bool:
                "Tell whether a number is even."
                return number % 2 == 0
            """);
        assertThat(tools()).containsExactly("is_even");
    }

    @Test
    void routesAreGroupedByResourceAndNotByFile() {
        Scans.write(dir, "common.py", API);
        tools();
        assertThat(spec().path("categories").findValuesAsText("name")).containsExactly("Book", "Cover");
    }

    private static String route(String method, String path, String result) {
        return "@app.%s('%s')\ndef view(%s)%s:\n    pass\n"
                .formatted(method, path, path.contains("{") ? "id: int" : "", result == null ? "" : " -> " + result);
    }

    private List<String> tools(Object... options) {
        Audits.render(dir, dir, options).ok();
        return spec().path("tools")
                .valueStream()
                .map(tool -> tool.path("name").asText())
                .toList();
    }

    private JsonNode spec() {
        return Yaml.parse(TextFiles.read(dir.resolve("mcp-tool-spec.yml")), "the spec");
    }
}
