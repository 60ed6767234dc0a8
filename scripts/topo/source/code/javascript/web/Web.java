package topo.source.code.javascript.web;

import java.util.List;
import topo.source.code.javascript.flow.Flow;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.model.Collector;
import topo.source.code.syntax.Project;

/** The frameworks. Make it before the project is traced, and ask it for routes after. */
public final class Web {
    private final Routing routing;
    private final NestControllers nest;
    private final DecoratedControllers decorated;
    private final NextRoutes next;

    public Web(Project project, Shapes shapes, Collector found) {
        Flow flow = shapes.flow();
        Settings settings = new Settings(project, flow);
        NestApps apps = new NestApps(shapes);
        Handlers handlers = new Handlers(shapes);
        routing = new Routing(flow, found);
        nest = new NestControllers(shapes, apps, routing, found);
        decorated = new DecoratedControllers(project, shapes, routing, found);
        next = new NextRoutes(project, handlers, flow, found);
        Express express = new Express(flow, routing, handlers);
        Fastify fastify = new Fastify(shapes, routing, handlers);
        List.of(settings, apps, decorated, express, fastify, new Adoption(project, express, fastify))
                .forEach(flow::use);
    }

    public void addRoutes() {
        nest.read();
        decorated.read();
        next.read();
        routing.emit();
    }
}
