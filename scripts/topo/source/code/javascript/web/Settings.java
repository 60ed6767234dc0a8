package topo.source.code.javascript.web;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.source.code.javascript.flow.Flow;
import topo.source.code.javascript.flow.Library;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Data;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.syntax.Manifest;
import topo.source.code.syntax.Project;
import topo.source.code.syntax.SourceFile;

/** The defaults that NestJS's configuration, the {@code config} package, convict and envalid hold for a key. */
final class Settings implements Library {
    private static final Pattern HOLDER = Pattern.compile("(?i).*(?:config|conf|settings|env)(?:service)?");
    private static final Pattern DEFINES = Pattern.compile("registerAs\\(|ConfigModule\\.forRoot");

    private final Project project;
    private final Flow flow;
    private final Bag registered = new Bag();
    private boolean loaded;

    Settings(Project project, Flow flow) {
        this.project = project;
        this.flow = flow;
    }

    @Override
    public Optional<Value> call(Call call) {
        Value first = call.argument(0);
        if (call.module().equals("@nestjs/config") && call.name().equals("registerAs")) {
            first.string().ifPresent(name -> registered.put(name, flow.invoke(call.argument(1), List.of(), call)));
        } else if (call.module().equals("@nestjs/config") && call.name().equals("forRoot")) {
            first.get("load").flat().forEach(factory -> registered.putAll(flow.invoke(factory, List.of(), call)));
        } else if (call.module().equals("envalid") && call.name().equals("cleanEnv")) {
            return Optional.of(defaults(call.argument(1)));
        } else if ((call.name().equals("parse") || call.name().equals("validate"))
                && call.receiver() instanceof Term schema
                && first instanceof Term env
                && env.path().equals("process.env")) {
            return schema.chain().stream()
                    .filter(step -> step.argument(0) instanceof Bag)
                    .findFirst()
                    .map(step -> {
                        Bag values = defaults(step.argument(0));
                        values.put("value", values);
                        return values;
                    });
        } else if ((call.name().equals("get") || call.name().equals("getOrThrow"))
                && call.receiver() instanceof Term holder) {
            return first.string().flatMap(key -> read(holder, key, call));
        }
        return Optional.empty();
    }

    private Optional<Value> read(Term holder, String key, Call call) {
        Value value;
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
        Value known = value instanceof Text || value instanceof Bag
                ? value
                : call.argument(1) instanceof Text text
                        ? text
                        : flow.defaults()
                                .named(key.substring(key.lastIndexOf('.') + 1))
                                .orElse(Term.UNKNOWN);
        return Optional.of(known instanceof Text text ? text.asDefault() : known)
                .filter(Value::isKnown);
    }

    /** The configuration module is set up inside a decorator, which tracing passes by. */
    private void load(SourceFile file) {
        Scope scope = flow.scope(file);
        file.root().descendants("call_expression").stream()
                .filter(call -> call.field("function").textIs("ConfigModule.forRoot"))
                .forEach(call -> flow.evaluate(call, scope));
    }

    private Value defaultsFile(String folder) {
        String home =
                project.nearest(folder, "package.json").map(Manifest::folder).orElse("");
        return project.manifest(project.resolve(home, "config/default.json"))
                .map(manifest -> Data.of(manifest.data()))
                .or(() -> flow.resolve(home, "./config/default")
                        .map(flow::exports)
                        .map(module -> module.entries().getOrDefault("default", module)))
                .orElse(Term.UNKNOWN);
    }

    /** The strings that validators of the environment fall back on. */
    private static Bag defaults(Value validators) {
        Bag values = new Bag();
        values.open();
        validators.entries().forEach((name, validator) -> {
            for (Term step : validator instanceof Term term ? term.chain() : List.<Term>of()) {
                Value given = step.name().equals("default")
                        ? step.argument(0)
                        : step.argument(0).get("default");
                if (given instanceof Text text) {
                    values.put(name, text.asDefault());
                }
            }
        });
        return values;
    }

    private static Value at(Value root, String key) {
        Value value = root;
        for (String part : key.split("\\.", -1)) {
            value = value.get(part);
        }
        return value;
    }
}
