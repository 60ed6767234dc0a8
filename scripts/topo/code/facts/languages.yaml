# What shows a web API and a test framework in each language, without analysis. LanguageProfile describes the keys.
# Patterns ignore white space. VERB, Verb and verb stand for the HTTP methods in that case, and Q for any quote.
- name: JavaScript
  files: \.[cm]?[jt]sx?
  manifests: package.json
  tests: {vitest: vitest, jest: jest, mocha: mocha, ava: ava, jasmine: jasmine, tap: tap, "node:test": node\s.*--test, "bun:test": bun\stest}
  servers: (?<=") (express | fastify | koa | hono | elysia | restify | @nestjs/core | @hapi/hapi | @strapi/strapi) (?=")
  unknown: {Koa: koa Q | koa-router | @koa/router, Hono: Q hono Q | @hono/zod-openapi, hapi: Q @hapi/hapi, restify: Q restify Q,
    Elysia: Q elysia Q, AdonisJS: Q @adonisjs/ | @ioc:Adonis, Feathers: Q @feathersjs/feathers, LoopBack: Q @loopback/rest,
    Polka: Q polka Q, tRPC: Q @trpc/server, oRPC: Q @orpc/server, ts-rest: Q @ts-rest/(express|nest|fastify|next),
    Strapi: Q @strapi/strapi, h3: Q h3 Q, GraphQL: Q (@apollo/server | apollo-server | @nestjs/graphql | graphql-yoga)}
  clients: Q (@inertiajs/ | msw | miragejs | @angular/ | vue-router)
  routes: |
    (\w+\.)? (app | server | fastify | \w*[rR]out(er|es?) | \w+App) \s* \.(verb|del|openapi)\( \s* [^\s,(){}][^,()\n]* ,
    | ([\w$.]*|.*\)) \.(verb|del)\( \s* Q/[^,\n]*, \s* ([\w.]+(\(.*\))?,\s*){0,5} (async\b | function\b | \(?[\w{},:\ ]*\)?\s*=>)
    | [\w$.]* \.route\( \s* (Q/ | \{) | @(http)?Verb\( | @Crud\( | \w+: \s* (t\.procedure | \w+Procedure)\b
    | export \s+ (async\s+)? (function|const) \s+ VERB\b | export \s+ default \s+ (define\w*Handler | eventHandler)\(
    | (path|url): \s* Q/.* (?s:.){0,200}? \bhandler\s*[:,(] | .*\bcreateRoute\(\{ \s* (method|path):[^{}]*\bmethod:
    | (}\s*else\s+)? if\s*\( (?=.*\bmethod\s*===?\s*Q VERB) .*Q/
  mounts: |
    [\w$.]* \.use\( \s* Q/ | .*\.setGlobalPrefix\( \s* Q
- name: Python
  files: \.py
  manifests: pyproject.toml setup.cfg setup.py tox.ini pytest.ini Pipfile requirements.txt requirements-dev.txt
    requirements/dev.txt conftest.py tests/conftest.py manage.py
  tests: {pytest: pytest | conftest, unittest: unittest | manage\.py}
  servers: (?im) (?<=^|Q) (fastapi | flask | djangorestframework | connexion | litestar | sanic) (?![\w-])
  unknown: {Sanic: \bsanic\b, aiohttp: aiohttp\simport\sweb | aiohttp\.web, Tornado: tornado\.web, Bottle: \bbottle\b,
    Falcon: \sfalcon\b, Pyramid: \spyramid\., Litestar: \slitestar\b, Django Ninja: from\sninja\b,
    Connexion: \sconnexion\b, Flask-AppBuilder: flask_appbuilder\.api, Tastypie: \stastypie\b, CherryPy: \scherrypy\b,
    GraphQL: \s(graphene|strawberry|ariadne)\b}
  routes: |
    @[\w.]+ \.(verb|route|api_route)\( \s* (\w+=)? [rf]?Q(/|Q) | @(verb|route|expose)\( \s* Q/ | Route\( \s* Q/
    | [\w.]+ \.add_(url_rule|api_route|route|resource|verb)\( | def \s+ do_VERB\(
  mounts: |
    \w*app \.mount\( \s* Q/
- name: Go
  files: \.go
  manifests: go.mod
  tests: {Ginkgo: "onsi/ginkgo(?!.*indirect)", testify: "stretchr/testify(?!.*indirect)", go test: ""}
  servers: (gin-gonic/gin | go-chi/chi | labstack/echo | gorilla/mux | gofiber/fiber) \b (?!.*indirect)
  unknown: {Fiber: gofiber/fiber, httprouter: julienschmidt/httprouter, Beego: (beego|astaxie)/beego, Iris: kataras/iris,
    go-restful: emicklei/go-restful, Huma: danielgtaylor/huma, Fuego: go-fuego/fuego, Goa: goa\.design/goa,
    Hertz: cloudwego/hertz, go-zero: go-zero/rest Q, GoFrame: net/ghttp, go-swagger: go-openapi/runtime/middleware,
    grpc-gateway: "grpc-gateway/(v2/)?runtime", Connect: connectrpc\.com/connect Q, GraphQL: gqlgen/graphql/handler}
  routes: |
    [\w.]*(\(.*\))? \.VERB\( [^,\n]+, | [\w.]*(\(.*\))? \.(Verb|HandleFunc|Handle(?!\("/"))\( \s* ([\w.]+\s*\+\s*)? "([A-Z]+\ )?/.*,
    | [\w.]*\{ .{0,40}? (http\.MethodVerb|"VERB"), .*"/ | Method: \s* (http\.MethodVerb|"VERB"), \s* (Path|Pattern): | huma\.(Register|Verb)\(
  mounts: |
    .*\.(Mount|Group|Route|PathPrefix)\("/
- name: Java
  files: \.java
  manifests: pom.xml build.gradle build.gradle.kts
  tests: &jvm {Kotest: kotest, TestNG: testng, Spock: spock, JUnit: junit | junit5 | useJUnitPlatform | starter-test}
  servers: &jvmServers spring-boot-starter-web\w* | quarkus-rest(easy)?\b(?!-client) | dropwizard-core | ktor-server | micronaut-http-server
  unknown: {Micronaut: io\.micronaut\.http\.annotation\.(Controller|\*), Javalin: io\.javalin, Vert.x: vertx\.ext\.web\.Router,
    Spark: \sspark\., Spring Data REST: RepositoryRestResource, GraphQL: \.(DgsComponent|QueryMapping|GraphQLApi)\b}
  clients: &jvmClients "@(FeignClient|RegisterRestClient|Client)\\b | retrofit2"
  routes: |
    @(VerbMapping | VERB\b(?!\() | Verb\b | RequestMapping\([^)]*\bmethod\s*= | WebServlet) | [\w.()]* \.VERB\( \s* "/
    | (app|router)\.verb\( \s* "/
- name: Rust
  files: \.rs
  manifests: Cargo.toml
  tests: {rstest: rstest, cargo test: ""}
  servers: (?m) ^(axum | actix-web | rocket | warp | poem | salvo) \b (?!-)
  unknown: {Rocket: \srocket\b, warp: \swarp\b, Poem: \spoem(_openapi)?\b, Salvo: \ssalvo\b, Tide: \stide\b,
    Dropshot: \sdropshot\b, Loco: \sloco_rs\b, ntex: \sntex::web, GraphQL: \s(async_graphql|juniper)\b}
  routes: |
    .*\.(route|api_route|at)\( \s* "/ | \#\[(\w+::)? (verb|route)\( \s* " | \#\[(oai\(path | endpoint\b)
  mounts: |
    .*(\.nest|\bscope|\bresource)\( \s* "/
- name: R
  files: \.[rR]
  manifests: DESCRIPTION
  tests: {testthat: testthat, tinytest: tinytest}
  servers: RestRserve | ambiorix
  routes: \w+\$(add_)?verb\( \s* (path\s*=\s*)? Q/
- name: Ruby
  files: \.rb
  manifests: Gemfile Gemfile.lock
  tests: {RSpec: rspec, Minitest: minitest | rails}
  servers: \b(rails | sinatra | grape | hanami | roda)\b
  routes: |
    .*\.routes\.draw\b | (verb|match) [\s(]+ Q [^\n]* (\bto: | => | \bdo\b) | resources? \s+ :\w+ | class\s.*<\s*Grape::API
- name: PHP
  files: \.php
  manifests: composer.json
  tests: {Pest: pestphp/pest, Codeception: codeception, PHPUnit: phpunit}
  servers: laravel/(lumen-)?framework | symfony/framework-bundle | slim/slim | cakephp/cakephp | yiisoft/yii2 | codeigniter4/framework
  routes: |
    Route::(.*->)?(verb|any|match|resources?|apiResources?)\( | \$(app|api|group|router|routes)->(verb|map|resource)\( \s* [\["']
    | (\#\[|\*\s*@) (\w+\\)? (Route|ApiResource|Verb)\( | register_rest_route\(
- name: C#
  files: \.cs
  manifests: .csproj Directory.Packages.props
  tests: {xUnit: (?i)xunit, NUnit: (?i)nunit, MSTest: MSTest}
  servers: Microsoft\.NET\.Sdk\.Web
  routes: \[(.*,\s*)?HttpVerb\b | .*\.MapVerb\( | Verb\( \s* "/ | \[ApiController\]
- name: Kotlin
  files: \.kt
  manifests: build.gradle.kts build.gradle pom.xml
  tests: *jvm
  servers: *jvmServers
  clients: *jvmClients
  routes: |
    @(VerbMapping | RequestMapping | VERB\b(?!\() | Verb\() | (verb|route)(<.*>)?\( \s* ".*\) \s* \{ | (app\.verb|VERB)\( \s* "/
- name: Swift
  files: \.swift
  manifests: Package.swift
  tests: {XCTest: XCT\w+}
  servers: vapor/vapor | hummingbird-project
  routes: \w+\.verb\( .*\buse:\s | (app|router|routes)\.verb\(.*\{
- {name: Elixir, sdk: false, files: "\\.ex", routes: "(verb|resources) [\\s(]+ \"/"}
- {name: Scala, sdk: false, files: "\\.scala | conf/\\w*\\.?routes", routes: "VERB \\s+ / | pathPrefix\\( | case\\s.*VERB\\s*-> | .*[eE]ndpoint\\s*\\.verb\\b"}
- {name: Clojure, sdk: false, files: "\\.clj", routes: "\\(VERB \\s+ \"/ | \\[\"/.* \\s* \\{?:verb\\b"}
- {name: Dart, sdk: false, files: "\\.dart", routes: "@Route\\.verb\\( | (router|app|\\.)\\.verb\\( \\s* Q/"}
- {name: C++, sdk: false, files: "\\.(cpp|cc|hpp|h)", routes: "(CROW_ROUTE | ADD_METHOD_TO | METHOD_ADD | ENDPOINT)\\( | \\w+(\\.|->)Verb\\( \\s* \"/"}
- {name: Protocol Buffers, sdk: false, files: "\\.proto", routes: "option \\s* \\(google\\.api\\.http\\)"}
