package topo.code.javascript.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.syntax.Manifest;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Loads modules, ECMAScript and CommonJS alike, each once and when it is first needed. */
final class JsModules {
    private static final int DEEPEST_LOAD = 120;

    private final JsInterpreter flow;
    private final Project project;
    private final Collector found;
    private final Specifiers specifiers;
    private final Map<SourceFile, Loaded> loaded = new HashMap<>();
    private final IdentityHashMap<Manifest, JsValue> documents = new IdentityHashMap<>();
    private final Set<SourceFile> loading = new HashSet<>();
    private final JsObject global = new JsObject();

    private record Loaded(JsObject module, JsScope scope) {}

    JsModules(JsInterpreter flow, Project project, Collector found) {
        this.flow = flow;
        this.project = project;
        this.found = found;
        this.specifiers = new Specifiers(project);
        global.open();
    }

    Optional<SourceFile> resolve(String folder, String specifier) {
        return specifiers.resolve(folder, specifier);
    }

    JsValue exports(SourceFile file) {
        return load(file).module().get("exports");
    }

    JsScope scope(SourceFile file) {
        return load(file).scope();
    }

    /** What a file gets for a specifier: a module's exports, a JSON document, or a package. */
    JsValue require(SourceFile from, String specifier) {
        Optional<SourceFile> file = resolve(from.folder(), specifier);
        if (file.isPresent()) {
            boolean tooDeep = loading.size() > DEEPEST_LOAD && !loaded.containsKey(file.get());
            return tooDeep ? Symbolic.UNKNOWN : exports(file.get());
        }
        String name = specifier.endsWith(".json") ? specifier : specifier + ".json";
        return (name.startsWith(".")
                        ? project.manifest(project.resolve(from.folder(), name))
                        : Optional.<Manifest>empty())
                .map(manifest -> documents.computeIfAbsent(manifest, json -> Data.of(json.data())))
                .orElseGet(() -> Symbolic.imported(specifier));
    }

    /** A module that is still loading may yet replace its exports, so a variable gets a link to them. */
    boolean isLoading(SourceFile from, String specifier) {
        return resolve(from.folder(), specifier).filter(loading::contains).isPresent();
    }

    JsValue namespace(Node declaration, JsScope outer) {
        JsObject module = new JsObject();
        new ModuleBody(flow, module, outer.inner()).run(declaration.field("body"));
        return module.get("exports");
    }

    private Loaded load(SourceFile file) {
        Loaded known = loaded.get(file);
        if (known != null) {
            return known;
        }
        Loaded fresh = new Loaded(new JsObject(), new JsScope(flow.undecided()::either));
        loaded.put(file, fresh);
        fresh.module().open();
        JsString folder = JsString.of(NodePaths.absolute(file.folder()));
        JsString path = JsString.of(NodePaths.absolute(file.path()));
        JsObject meta = new JsObject();
        meta.open();
        Map.of("url", path, "filename", path, "dirname", folder).forEach(meta::put);
        Map.of("module", fresh.module(), "__dirname", folder, "__filename", path, "import.meta", meta, "global", global)
                .forEach(fresh.scope()::declare);
        ModuleBody body = new ModuleBody(flow, fresh.module(), fresh.scope());
        fresh.scope().declare("exports", fresh.module().get("exports"));
        loading.add(file);
        found.guarded(
                file.path(),
                () -> flow.uncalled().within(Node.NONE, () -> flow.calls().atTop(() -> body.run(file.root()))));
        loading.remove(file);
        return fresh;
    }
}
