package topo.code.rust;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.model.DataAccess;
import topo.code.model.Wiring;
import topo.code.rust.RustValue.Closure;
import topo.code.rust.RustValue.Router;
import topo.code.rust.macros.Expander;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Finds the routes, clap commands, functions and data models of Rust code. */
public final class RustAnalyzer implements Analyzer {
    private static final Map<String, String> STORES =
            Map.of("FromRow", "sqlx", "Queryable", "Diesel", "Insertable", "Diesel", "DeriveEntityModel", "SeaORM");
    private static final Pattern SERVES = Pattern.compile("(?:App::new|serve)\\(");

    @Override
    public List<SourceFile> expand(Project project, Collector found) {
        return Expander.expand(project.files(Language.RUST), found);
    }

    @Override
    public void analyze(Project project, Collector found) {
        RustProgram program = RustProgram.of(project);
        RustFunctions functions = new RustFunctions(program);
        program.functions()
                .forEach(function -> found.guarded(function.file().path(), () -> functions.read(function, found)));
        found.eachFile(
                program.files(),
                file -> program.types(file)
                        .forEach(type -> Attribute.options(type, "derive").all().stream()
                                .map(derived -> STORES.getOrDefault(derived.name(), ""))
                                .filter(library -> !library.isEmpty())
                                .findFirst()
                                .ifPresent(library ->
                                        found.add(DataAccess.model(RustSyntax.name(type), library, type.place())))));
        if (program.files().stream()
                .anyMatch(file -> file.text().contains("clap") || file.text().contains("structopt"))) {
            found.guarded("clap commands", new ClapDerive(program, found)::read);
            found.guarded("clap commands", new ClapBuilder(program, found)::read);
        }
        routes(program, found);
    }

    private static void routes(RustProgram program, Collector found) {
        Actix actix = new Actix();
        List<RustFramework> used = Stream.of(new Axum(), actix)
                .filter(framework -> program.files().stream().anyMatch(framework::isUsedIn))
                .toList();
        Wiring<Router> wiring = new Wiring<>(found, program.files());
        RustCalls calls = new RustCalls(program, wiring, used);
        RustInterpreter interpreter = new RustInterpreter(program, wiring, calls);
        List<Node> servers = calls.builders().stream()
                .filter(function -> SERVES.matcher(function.text()).find())
                .toList();
        Consumer<Node> follow = function -> wiring.run(
                function,
                () -> interpreter
                        .invoke(new Closure(function, RustFrame.empty()), List.of())
                        .force());
        servers.forEach(follow);
        List<Node> others = calls.builders().stream()
                .filter(function -> !wiring.wasEntered(function))
                .toList();
        Set<Node> dead = servers.isEmpty() ? Set.of() : program.unnamed(others);
        for (Node function : others) {
            if (dead.contains(function)) {
                found.unresolved(
                        "the routes of a function that nothing calls, which are left out", function.field("name"));
            } else {
                follow.accept(function);
            }
        }
        if (used.contains(actix)) {
            RustRouterCall outside =
                    new RustRouterCall(interpreter, wiring, new RustHandlers(program), Node.NONE, List.of());
            wiring.run(program.files().get(0).root(), () -> actix.addUnregistered(program.functions(), outside));
        }
        wiring.emit();
    }
}
