package topo.code.r;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Function;
import topo.code.model.Handler;
import topo.code.model.SideEffect;
import topo.code.model.SideEffect.Kind;
import topo.code.python.Shown;

class RAnalyzerTest {
    @TempDir
    Path folder;

    @Test
    void readsPlumberCommentsBelowTheirMounts() {
        Scan scan = Scans.of(folder, "api/users.R", """
            #* @filter checkAuth
            function(req) forward()

            #* Find a user.
            #* @param full:bool Whether to add details.
            #* @get /<id:int>

            function(req, id, full = FALSE) list(name = "x")

            #' @post /
            #' @preempt checkAuth
            function(name, age = 1L) NULL

            # @get /comment
            function() NULL
            """, "run.R", """
            version <- "v1"
            users <- plumber::pr("api/users.R")
            pr() %>%
              pr_get("/ping", function() httr::GET("/remote")) |>
              pr_mount(paste0("/", version, "/users"), users) |>
              pr_run()
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /v1/users/{id}", "POST /v1/users", "GET /ping");
        Handler find = Shown.handler(scan, "GET /v1/users/{id}");
        assertThat(Shown.parameters(find.parameters()))
                .containsExactly("path id integer", "query full? boolean = false");
        assertThat(find.doc().text()).isEqualTo("Find a user.");
        assertThat(find.auth()).containsExactly("checkAuth");
        assertThat(Shown.shape(find.response())).isEqualTo("{name?: string}");
        Handler add = Shown.handler(scan, "POST /v1/users");
        assertThat(Shown.shape(add.body())).isEqualTo("{name?: any, age?: integer}");
        assertThat(add.auth()).isEmpty();
    }

    @Test
    void readsRouterMethodsAndReportsAnUnknownPrefix() {
        Scan scan = Scans.of(folder, "run.R", """
            root <- Plumber$new()
            inner <- pr()
            inner$handle(c("GET", "PUT"), "/size", function() 1)
            root$mount("/inner", inner)
            lost <- pr() |> pr_get("/x", function() 1)
            root$mount(config()$prefix, lost)
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /inner/size", "PUT /inner/size", "GET /x");
        assertThat(Shown.unresolved(scan)).containsExactly("run.R:6 a prefix, whose routes are listed without it");
    }

    @Test
    void theNamespaceSaysWhatAPackageExports() {
        Scan scan = Scans.of(
                folder,
                "DESCRIPTION",
                "Package: kit",
                "NAMESPACE",
                "export(pad,\n  \"pad<-\")\nexportPattern(\"^is_\")\nS3method(print,pad)",
                "R/pad.R",
                """
                #' Pad text.
                #' @param text A character vector.
                pad <- function(text, side = c("left", "right"), width = 2, ...) match.arg(side)

                #' @rdname pad
                `pad<-` = function(text, value) text
                is_padded <- \\(text) TRUE
                print.pad <- function(x) x
                """);

        List<Function> exported =
                scan.functions().stream().filter(Function::exported).toList();
        assertThat(exported).extracting(Function::call).containsExactly("kit::pad", "kit::`pad<-`", "kit::is_padded");
        assertThat(Shown.parameters(exported.get(0).parameters()))
                .containsExactly(
                        "argument text ~[string]",
                        "argument side? ~left|right = \"left\"",
                        "argument width? ~number = 2");
        assertThat(exported.get(1).doc().text()).isEqualTo("Pad text.");
    }

    @Test
    void withoutANamespaceRoxygenDecides() {
        Scan scan = Scans.of(folder, "DESCRIPTION", "Package: kit", "R/a.R", """
            #' @export
            keep <- function(x) utils::write.csv(x, "x.csv")
            hidden <- function() 1
            """);

        assertThat(scan.functions())
                .filteredOn(Function::exported)
                .extracting(Function::name)
                .containsExactly("keep");
        assertThat(scan.features().get(0).effects())
                .extracting(SideEffect::kind)
                .containsExactly(Kind.FILES);
    }
}
