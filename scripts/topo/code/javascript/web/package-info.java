//SOURCES ConfigDefaults.java DecoratedControllers.java Express.java Fastify.java JsHandlers.java Middleware.java
//SOURCES NestApps.java NestControllers.java NestHandlers.java NestModules.java NextRoutes.java PathSpellings.java
//SOURCES RequestUses.java RouteDocs.java RouteInputs.java Router.java Routing.java UntracedRouters.java Web.java

/**
 * Finds HTTP routes. A framework whose routes are calls is a {@link topo.code.javascript.flow.Library} that
 * tells {@code Routing} of routers, routes and mounts; one whose routes are classes or files is read after tracing.
 */
package topo.code.javascript.web;
