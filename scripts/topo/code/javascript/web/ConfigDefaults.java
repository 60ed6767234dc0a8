package topo.code.javascript.web;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.flow.Library;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Manifest;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The defaults that NestJS's configuration, the {@code config} package, convict and envalid hold for a key. */
final class ConfigDefaults implements Library {
    private static final Pattern HOLDER = Pattern.compile("(?i).*(?:config|conf|settings|env)(?:service)?");
    private static final Pattern DEFINES = Pattern.compile("registerAs\\(|ConfigModule\\.forRoot");

    private final Project project;
    private final JsInterpreter flow;
    private final JsObject registered = new JsObject();
    private boolean loaded;

    ConfigDefaults(Project project, JsInterpreter flow) {
        this.project = project;
        this.flow = flow;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        JsValue first = call.argument(0);
        if (call.module().equals("@nestjs/config") && call.name().equals("registerAs")) {
            first.string().ifPresent(name -> registered.put(name, flow.invoke(call.argument(1), List.of(), call)));
        } else if (call.module().equals("@nestjs/config") && call.name().equals("forRoot")) {
            first.get("load").flat().forEach(factory -> registered.putAll(flow.invoke(factory, List.of(), call)));
        } else if (call.module().equals("envalid") && call.name().equals("cleanEnv")) {
            return Optional.of(defaults(call.argument(1)));
        } else if ((call.name().equals("parse") || call.name().equals("validate"))
                && call.receiver() instanceof Symbolic schema
                && first instanceof Symbolic env
                && env.path().equals("process.env")) {
            return schema.chain().stream()
                    .filter(step -> step.argument(0) instanceof JsObject)
                    .findFirst()
                    .map(step -> {
                        JsObject values = defaults(step.argument(0));
                        values.put("value", values);
                        return values;
                    });
        } else if ((call.name().equals("get") || call.name().equals("getOrThrow"))
                && call.receiver() instanceof Symbolic holder) {
            return first.string().flatMap(key -> read(holder, key, call));
        }
        return Optional.empty();
    }

    private Optional<JsValue> read(Symbolic holder, String key, JsCall call) {
        JsValue value;
        if (holder.module().equals("config")) {
            value = at(defaultsFile(call.node().file().folder()), key);
        } else if (holder.module().equals("convict")) {
            value = at(holder.argument(0), key).get("default");
        } else if (HOLDER.matcher(
                        call.node().field("function").field("object").text().replace(")", ""))
                .matches()) {
            if (!loaded) {
                loaded = true;
                flow.files().stream()
                        .filter(file -> DEFINES.matcher(file.text()).find())
                        .forEach(this::load);
            }
            value = at(registered, key);
        } else {
            return Optional.empty();
        }
        JsValue known = value instanceof JsString || value instanceof JsObject
                ? value
                : call.argument(1) instanceof JsString text ? text : Symbolic.UNKNOWN;
        return Optional.of(known instanceof JsString text ? text.asDefault() : known)
                .filter(JsValue::isKnown);
    }

    /** The configuration module is set up inside a decorator, which tracing passes by. */
    private void load(SourceFile file) {
        JsScope scope = flow.scope(file);
        file.root().descendants("call_expression").stream()
                .filter(call -> call.field("function").textIs("ConfigModule.forRoot"))
                .forEach(call -> flow.evaluate(call, scope));
    }

    private JsValue defaultsFile(String folder) {
        String home =
                project.nearest(folder, "package.json").map(Manifest::folder).orElse("");
        return project.manifest(project.resolve(home, "config/default.json"))
                .map(manifest -> Data.of(manifest.data()))
                .or(() -> flow.resolve(home, "./config/default")
                        .map(flow::exports)
                        .map(module -> module.entries().getOrDefault("default", module)))
                .orElse(Symbolic.UNKNOWN);
    }

    /** The strings that validators of the environment fall back on. */
    private static JsObject defaults(JsValue validators) {
        JsObject values = new JsObject();
        values.open();
        validators.entries().forEach((name, validator) -> {
            for (Symbolic step : validator instanceof Symbolic term ? term.chain() : List.<Symbolic>of()) {
                JsValue given = step.name().equals("default")
                        ? step.argument(0)
                        : step.argument(0).get("default");
                if (given instanceof JsString text) {
                    values.put(name, text.asDefault());
                }
            }
        });
        return values;
    }

    private static JsValue at(JsValue root, String key) {
        JsValue value = root;
        for (String part : key.split("\\.", -1)) {
            value = value.get(part);
        }
        return value;
    }
}
