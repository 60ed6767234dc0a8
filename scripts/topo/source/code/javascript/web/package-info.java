//SOURCES Adoption.java DecoratedControllers.java Express.java Fastify.java Handlers.java Inputs.java Middleware.java
//SOURCES NestApps.java NestControllers.java NestHandlers.java NestModules.java NextRoutes.java PathSpellings.java
//SOURCES RequestUses.java RouteDocs.java Router.java Routing.java Settings.java Web.java
//SOURCES ../schema/package-info.java

/**
 * Finds HTTP routes. A framework whose routes are calls is a {@link topo.source.code.javascript.flow.Library} that
 * tells {@code Routing} of routers, routes and mounts; one whose routes are classes or files is read after tracing.
 */
package topo.source.code.javascript.web;
