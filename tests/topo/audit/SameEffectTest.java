package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import topo.Scripts;
import topo.base.Json;
import topo.code.Scans;

/** The audit and the design say the same of what a call does. */
class SameEffectTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        post | /orders/{id}/cancel  | pass | delete
        post | /orders/{id}/revoke  | pass | delete
        post | /orders/{id}/refund  | pass | execute
        post | /orders/search       | pass | search
        post | /orders              | pass | write
        get  | /orders/{id}/remove  | pass | delete
        get  | /orders              | pass | read
        post | /orders              | Order.get(1).delete()                           | delete
        post | /orders              | db.session.delete(x); db.session.commit()       | delete
        post | /orders              | cur.execute("DELETE FROM orders")               | delete
        post | /orders              | db.session.delete(x); db.session.add(y)         | write
        post | /orders              | cache.delete(key)                               | write
        get  | /orders              | order.save()                                    | write
        """)
    void ofARoute(String method, String path, String body, String effect, @TempDir Path dir) {
        Scans.write(
                dir,
                "app.py",
                "from flask import Flask\napp = Flask(__name__)\n@app.%s('%s')\ndef view():\n    %s\n"
                        .formatted(method, path.replace('{', '<').replace('}', '>'), body));
        assertThat(effect(dir, method.toUpperCase(Locale.ROOT) + " " + path)).isEqualTo(effect);
    }

    static Stream<Arguments> handlersOfTwoMethods() {
        return Stream.of(
                Arguments.of("urls.py", """
                    from django.urls import path
                    def books(request):
                        if request.method == "POST" and "discard" in request.POST:
                            Book.objects.get(id=request.POST["discard"]).delete()
                        return render(request, "books.html")
                    urlpatterns = [path("books", books)]
                    """),
                Arguments.of("app.py", """
                    from flask import Flask, request
                    app = Flask(__name__)
                    @app.route("/books", methods=["GET", "POST"])
                    def books():
                        if request.method != "POST":
                            return []
                        db.session.delete(Book.query.first())
                    """),
                Arguments.of("app.js", """
                    const app = require("express")();
                    async function books(req, res) {
                      switch (req.method) {
                        case "POST":
                        case "PUT": await book.destroy(); break;
                        case "GET": res.json([]);
                      }
                    }
                    app.get("/books", books);
                    app.post("/books", books);
                    """),
                Arguments.of("main.go", """
                    package main
                    import "net/http"
                    func books(w http.ResponseWriter, r *http.Request) {
                      if r.Method == http.MethodGet {
                        return
                      }
                      db.Exec("DELETE FROM books")
                    }
                    func main() {
                      http.HandleFunc("GET /books", books)
                      http.HandleFunc("POST /books", books)
                    }
                    """));
    }

    @ParameterizedTest
    @MethodSource("handlersOfTwoMethods")
    void eachMethodHasTheEffectOfItsOwnBranch(String file, String code, @TempDir Path dir) {
        Scans.write(dir, file, code);
        assertThat(effect(dir, "GET /books")).isEqualTo("read");
        assertThat(effect(dir, "POST /books")).isEqualTo("delete");
    }

    private static String effect(Path dir, String id) {
        String audited = Scripts.run("render_tool_spec", dir, "--dir", dir, "--show", id, "--json")
                .ok()
                .json()
                .path("effect")
                .asText();
        assertThat(Scripts.run("list_capabilities", dir, "--dir", dir, "--json")
                        .ok()
                        .json()
                        .findParents("effect_type"))
                .filteredOn(capability -> Json.compact(capability).contains('"' + id + '"'))
                .extracting(capability -> capability.path("effect_type").asText())
                .containsExactly(audited);
        return audited;
    }
}
