package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.code.javascript.flow.Library;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** NestJS applications: their global prefix, versions and guards, and the modules that give each its controllers. */
final class NestApps implements Library {
    private final JsSchemas shapes;
    private final List<App> apps = new ArrayList<>();

    /** What one application is told before it listens. */
    static final class App extends Handle {
        private final JsValue root;
        private final Node node;
        private final Node origin;
        private final Map<String, JsCall> settings = new HashMap<>();

        App(JsValue root, Node node, Node origin) {
            this.root = root;
            this.node = node;
            this.origin = origin;
        }

        JsValue root() {
            return root;
        }

        Node node() {
            return node;
        }

        Optional<JsCall> setting(String method) {
            return Optional.ofNullable(settings.get(method));
        }

        boolean isConfigured() {
            return settings.containsKey("setGlobalPrefix") || settings.containsKey("enableVersioning");
        }
    }

    NestApps(JsSchemas shapes) {
        this.shapes = shapes;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (call.module().equals("@nestjs/core") && call.path().equals("NestFactory.create")) {
            return Optional.of(create(call.argument(0), call));
        }
        boolean shapesPaths =
                call.name().equals("setGlobalPrefix") || call.name().equals("enableVersioning");
        if (call.receiver() instanceof App app && (shapesPaths || call.name().matches("listen|useGlobalGuards"))) {
            app.settings.put(call.name(), call);
            shapes.flow().record();
            return Optional.of(app);
        }
        if (shapesPaths && call.receiver() instanceof Symbolic) {
            App app = apps.stream()
                    .filter(known -> !known.root.isKnown()
                            && known.node.file().equals(call.node().file())
                            && known.origin.equals(shapes.flow().record()))
                    .findFirst()
                    .orElseGet(() -> create(Symbolic.UNKNOWN, call));
            return call(call.redirected(call.callee(), app, call.arguments()));
        }
        return Optional.empty();
    }

    /** Those that serve: a script that only writes a spec makes an application too, but does not listen. */
    List<App> serving() {
        List<App> all =
                apps.stream().filter(app -> shapes.flow().stands(app.origin)).toList();
        for (App part : all) {
            if (!part.root.isKnown()) {
                nearest(all.stream().filter(app -> app.root.isKnown()).toList(), part.node)
                        .ifPresent(app -> part.settings.forEach(app.settings::putIfAbsent));
            }
        }
        return all.stream()
                .sorted(Comparator.comparing((App app) -> !app.root.isKnown())
                        .thenComparing(app -> app.setting("listen").isEmpty())
                        .thenComparing(app -> !app.isConfigured()))
                .toList();
    }

    /** The first of those whose file shares the most folders with some code. */
    static Optional<App> nearest(List<App> apps, Node code) {
        String[] folders = code.file().path().split("/", -1);
        return apps.stream()
                .min(Comparator.comparingInt(
                        app -> -Arrays.mismatch(folders, (app.node.file().folder() + "/").split("/", -1))));
    }

    private App create(JsValue root, JsCall call) {
        App app = new App(root, call.node(), shapes.flow().record());
        apps.add(app);
        return app;
    }
}
