package topo.source.code.javascript.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Data;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Collector;
import topo.source.code.syntax.Manifest;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Project;
import topo.source.code.syntax.SourceFile;

/** Loads modules, ECMAScript and CommonJS alike, each once and when it is first needed. */
final class Modules {
    private static final int DEEPEST_LOAD = 120;

    private final Flow flow;
    private final Project project;
    private final Collector found;
    private final Specifiers specifiers;
    private final Map<SourceFile, Loaded> loaded = new HashMap<>();
    private final IdentityHashMap<Manifest, Value> documents = new IdentityHashMap<>();
    private final Set<SourceFile> loading = new HashSet<>();
    private final Bag global = new Bag();

    private record Loaded(Bag module, Scope scope) {}

    Modules(Flow flow, Project project, Collector found) {
        this.flow = flow;
        this.project = project;
        this.found = found;
        this.specifiers = new Specifiers(project);
        global.open();
    }

    Optional<SourceFile> resolve(String folder, String specifier) {
        return specifiers.resolve(folder, specifier);
    }

    Value exports(SourceFile file) {
        return load(file).module().get("exports");
    }

    Scope scope(SourceFile file) {
        return load(file).scope();
    }

    /** What a file gets for a specifier: a module's exports, a JSON document, or a package. */
    Value require(SourceFile from, String specifier) {
        Optional<SourceFile> file = resolve(from.folder(), specifier);
        if (file.isPresent()) {
            boolean tooDeep = loading.size() > DEEPEST_LOAD && !loaded.containsKey(file.get());
            return tooDeep ? Term.UNKNOWN : exports(file.get());
        }
        String name = specifier.endsWith(".json") ? specifier : specifier + ".json";
        return (name.startsWith(".")
                        ? project.manifest(project.resolve(from.folder(), name))
                        : Optional.<Manifest>empty())
                .map(manifest -> documents.computeIfAbsent(manifest, json -> Data.of(json.data())))
                .orElseGet(() -> Term.imported(specifier));
    }

    /** A module that is still loading may yet replace its exports, so a variable gets a link to them. */
    boolean isLoading(SourceFile from, String specifier) {
        return resolve(from.folder(), specifier).filter(loading::contains).isPresent();
    }

    Value namespace(Node declaration, Scope outer) {
        Bag module = new Bag();
        new Body(flow, module, outer.inner()).run(declaration.field("body"));
        return module.get("exports");
    }

    private Loaded load(SourceFile file) {
        Loaded known = loaded.get(file);
        if (known != null) {
            return known;
        }
        Loaded fresh = new Loaded(new Bag(), new Scope());
        loaded.put(file, fresh);
        fresh.module().open();
        Text folder = Text.of(Folders.absolute(file.folder()));
        Text path = Text.of(Folders.absolute(file.path()));
        Bag meta = new Bag();
        meta.open();
        Map.of("url", path, "filename", path, "dirname", folder).forEach(meta::put);
        Map.of("module", fresh.module(), "__dirname", folder, "__filename", path, "import.meta", meta, "global", global)
                .forEach(fresh.scope()::declare);
        Body body = new Body(flow, fresh.module(), fresh.scope());
        fresh.scope().declare("exports", fresh.module().get("exports"));
        loading.add(file);
        found.guarded(
                file.path(),
                () -> flow.uncalled().within(Node.NONE, () -> flow.calls().atTop(() -> body.run(file.root()))));
        loading.remove(file);
        return fresh;
    }
}
