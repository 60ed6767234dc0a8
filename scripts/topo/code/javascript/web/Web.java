package topo.code.javascript.web;

import java.util.List;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.schema.JsSchemas;
import topo.code.model.Collector;
import topo.code.syntax.Project;

/** The frameworks. Make it before the project is traced, and ask it for routes after. */
public final class Web {
    private final Routing routing;
    private final NestControllers nest;
    private final DecoratedControllers decorated;
    private final NextRoutes next;

    public Web(Project project, JsSchemas shapes, Collector found) {
        JsInterpreter flow = shapes.flow();
        ConfigDefaults settings = new ConfigDefaults(project, flow);
        NestApps apps = new NestApps(shapes);
        JsHandlers handlers = new JsHandlers(shapes);
        routing = new Routing(flow, found);
        nest = new NestControllers(shapes, apps, routing, found);
        decorated = new DecoratedControllers(project, shapes, routing, found);
        next = new NextRoutes(project, handlers, flow, found);
        Express express = new Express(flow, routing, handlers);
        Fastify fastify = new Fastify(shapes, routing, handlers);
        List.of(settings, apps, decorated, express, fastify, new UntracedRouters(project, express, fastify))
                .forEach(flow::use);
    }

    public void addRoutes() {
        nest.read();
        decorated.read();
        next.read();
        routing.emit();
    }
}
