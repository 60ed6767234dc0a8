package topo.code.go;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import topo.code.go.GoValue.Router;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.model.DataAccess;
import topo.code.model.Unresolved;
import topo.code.model.Wiring;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Finds the routes, cobra commands, functions and data models of Go code. */
public final class GoAnalyzer implements Analyzer {
    /** What in a struct's fields shows that a library stores it, then {@code =} and the library. */
    private static final List<String> STORES =
            List.of("bson:\"=MongoDB bun:\"=Bun db:\"=sqlx ent.Schema=ent gorm.Model=GORM gorm:\"=GORM xorm:\"=XORM"
                    .split(" "));

    @Override
    public void analyze(Project project, Collector found) {
        GoProgram program = GoProgram.of(project);
        GoFunctions functions = new GoFunctions(program);
        found.eachFile(program.files(), file -> {
            functions.read(file, found);
            models(file, found);
        });
        found.guarded("cobra commands", () -> new Cobra(program, found).read());
        routes(program, found);
    }

    private static void routes(GoProgram program, Collector found) {
        GoFrameworks frameworks = new GoFrameworks(program);
        Set<Node> builders = frameworks.builders();
        Wiring<Router> wiring = new Wiring<>(found, program.files());
        GoInterpreter interpreter = new GoInterpreter(program, frameworks, wiring, builders);
        List<Node> outermostFirst = new ArrayList<>(builders);
        outermostFirst.removeIf(function -> program.packages().isForTests(function.file()));
        Collections.reverse(outermostFirst);
        outermostFirst.sort(Comparator.comparing(function -> function.is("func_literal")));
        outermostFirst.forEach(function -> wiring.run(function, () -> interpreter.start(function)));
        wiring.emit();
        if (!found.routes().isEmpty()) {
            program.calls("ServeHTTP")
                    .forEach(call -> rewrite(call).ifPresent(at -> found.unresolved(Unresolved.REWRITTEN, at)));
        }
    }

    /** Where a function takes a prefix off the request before it hands it to a handler that it holds. */
    private static Optional<Node> rewrite(Node serve) {
        Node function = serve.ancestor("method_declaration", "func_literal");
        String request = serve.field("arguments").child(1).text();
        return function.descendants("call_expression", "assignment_statement").stream()
                .filter(code -> code.end() < serve.start())
                .filter(code -> code.is("assignment_statement")
                        ? code.field("left").textIs(request + ".URL.Path")
                                && code.text().contains("Prefix(")
                        : GoSyntax.lastName(GoSyntax.callee(code)).matches("(?i)(strip|trim|remove|replace)\\w*prefix")
                                && GoSyntax.arguments(code).stream().anyMatch(argument -> argument.textIs(request)))
                .findFirst();
    }

    private static void models(SourceFile file, Collector found) {
        for (Node declaration : file.root().children("type_declaration")) {
            for (Node spec : declaration.children()) {
                String fields = spec.field("type").is("struct_type") ? spec.text() : "";
                STORES.stream()
                        .map(store -> store.split("=", 2))
                        .filter(store -> fields.contains(store[0]))
                        .findFirst()
                        .ifPresent(store ->
                                found.add(DataAccess.model(spec.field("name").text(), store[1], spec.place())));
            }
        }
    }
}
