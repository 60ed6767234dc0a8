package topo.code.facts;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * Signs that a project serves routes which the scan did not find.
 *
 * @param cause a clause that names the framework or the language
 * @param files where the routes most likely are
 */
public record UnreadRoutes(String cause, List<String> files) {
    public static final String REMEDY =
            "Read the routes in the code and write them as an OpenAPI 3 file (paths, methods,"
                    + " parameters, bodies), then give that file as the source.";

    private static final int LISTED = 5;
    /** A framework's name, and text that only code which imports its server has. */
    private static final List<String> FRAMEWORKS = List.of("""
        Koa='koa'|"koa"|koa-router|@koa/router
        Hono='hono'|"hono"
        hapi=@hapi/hapi
        restify='restify'|"restify"
        Elysia='elysia'|"elysia"
        AdonisJS=@adonisjs/|@ioc:Adonis
        Feathers=@feathersjs/feathers
        LoopBack=@loopback/rest
        Polka='polka'|"polka"
        Sanic=from sanic |import sanic
        aiohttp=from aiohttp import web|aiohttp.web
        Tornado=tornado.web
        Bottle=from bottle |import bottle
        Falcon=import falcon
        Pyramid=from pyramid.
        Litestar=from litestar
        Quart=from quart
        Starlette=from starlette.routing|from starlette.applications
        Fiber=gofiber/fiber
        gorilla/mux=gorilla/mux
        httprouter=julienschmidt/httprouter
        Beego=beego/beego|astaxie/beego
        Iris=kataras/iris
        go-restful=emicklei/go-restful
        Micronaut=io.micronaut.http.annotation
        Javalin=io.javalin
        Vert.x=io.vertx.ext.web.Router
        Spark=import static spark.|import spark.
        Rocket=rocket::|extern crate rocket
        warp=warp::
        Poem=use poem
        Salvo=salvo::
        Tide=tide::new
        RestRserve=RestRserve
        ambiorix=Ambiorix$\
        """.split("\n"));

    private static final Pattern ROUTE_LIKE = Pattern.compile("(?i)(?:get|post|put|patch|delete|route|handle(?:func)?"
            + "|controller|\\bat)\\s*\\(\\s*r?[\"'`]/|warp::path|\\(r?[\"']/[^\"']*[\"'], *\\w+Handler|path: *[\"']/");
    private static final Map<String, String> OTHER_LANGUAGES = Map.of(
            ".rb", "Ruby", ".php", "PHP", ".cs", "C#", ".kt", "Kotlin", ".scala", "Scala", ".ex", "Elixir", ".swift",
            "Swift", ".dart", "Dart", ".clj", "Clojure", ".cpp", "C++");

    /** For a project in which no route was found: a web framework that it imports, beside code shaped like routes. */
    public static Optional<UnreadRoutes> ofFramework(Project project) {
        for (String row : FRAMEWORKS) {
            List<String> signs = List.of(row.substring(row.indexOf('=') + 1).split("\\|"));
            if (project.files().stream().anyMatch(file -> signs.stream().anyMatch(file.text()::contains))) {
                List<String> files = routeFiles(project);
                String cause =
                        "it uses " + row.substring(0, row.indexOf('=')) + ", and the scanner found none of its routes";
                return files.isEmpty() ? Optional.empty() : Optional.of(new UnreadRoutes(cause, files));
            }
        }
        return Optional.empty();
    }

    /** A language that the scanner does not read, when it has more files than those that it does. */
    public static Optional<UnreadRoutes> ofLanguage(List<String> otherPaths, int sourceFiles) {
        Map<String, List<String>> byLanguage = otherPaths.stream()
                .collect(Collectors.groupingBy(UnreadRoutes::otherLanguage, TreeMap::new, Collectors.toList()));
        return byLanguage.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty() && entry.getValue().size() > sourceFiles)
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .map(entry -> new UnreadRoutes(
                        "it is mostly " + entry.getKey() + " ("
                                + Prose.count(entry.getValue().size(), "file") + "), which the scanner does not read",
                        Stream.of("(?i).*rout.*", "(?i).*(?:controller|endpoint).*")
                                .flatMap(name -> entry.getValue().stream().filter(path -> path.matches(name)))
                                .distinct()
                                .toList()));
    }

    public String remedy() {
        return REMEDY + (files.isEmpty() ? "" : " Start with " + Prose.some(files, LISTED) + ".");
    }

    /** The files with code shaped like a route, those with the most first. */
    private static List<String> routeFiles(Project project) {
        return project.files().stream()
                .map(file -> Map.entry(
                        file, ROUTE_LIKE.matcher(file.text()).results().count()))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<SourceFile, Long>comparingByValue().reversed())
                .map(entry -> entry.getKey().path())
                .toList();
    }

    private static String otherLanguage(String path) {
        return OTHER_LANGUAGES.getOrDefault(path.substring(Math.max(0, path.lastIndexOf('.'))), "");
    }
}
