package topo.code.java;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.model.DataAccess;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Finds the routes, picocli commands, functions and data models of Java code. */
public final class JavaAnalyzer implements Analyzer {

    @Override
    public void analyze(Project project, Collector found) {
        List<SourceFile> files = project.files(Language.JAVA);
        JavaProgram program = JavaProgram.of(files);
        JavaSchemas schemas = new JavaSchemas(program);
        SpringSettings settings = new SpringSettings(project, found);
        Wiring<Node> wiring = new Wiring<>(found, files);
        Spring spring = new Spring(program, schemas, settings, wiring);
        SpringFunctions functional = new SpringFunctions(program, wiring);
        JaxRs jaxRs = new JaxRs(program, schemas, wiring);
        JavaMethods functions = new JavaMethods(project, program, schemas);
        Set<String> contextPaths = new LinkedHashSet<>();
        for (Node type : program.classes().all()) {
            wiring.run(type, () -> {
                if (spring.read(type)) {
                    contextPaths.add(Strings.first(
                            settings.get("server.servlet.context-path", type.file()),
                            settings.get("spring.webflux.base-path", type.file())));
                }
                functional.read(type);
                jaxRs.read(type);
                functions.read(type, found);
                store(program, type)
                        .ifPresent(library -> found.add(DataAccess.model(
                                JavaSyntax.name(type),
                                library,
                                type.field("name").place())));
            });
        }
        wiring.emit();
        contextPaths.stream()
                .filter(path -> path.length() > 1)
                .forEach(path -> found.warn(
                        "Spring's settings serve the routes below " + path + ", so the base URL must end with it."));
        new Picocli(program, schemas).read(found);
    }

    /** The library that keeps an entity, or that implements a repository. */
    private static Optional<String> store(JavaProgram program, Node type) {
        Annotations annotations = program.annotations(type);
        String mark = annotations.has("Entity")
                ? "Entity"
                : annotations.find("Document", "Table", "TableName", "Mapper").name();
        if (!mark.isEmpty() && !type.file().text().contains("org.mapstruct")) {
            return Optional.of(
                    mark.equals("Entity") ? "JPA" : mark.matches("Document|Table") ? "Spring Data" : "MyBatis");
        }
        return Optional.of("Spring Data")
                .filter(library -> ClassIndex.supertypes(type).stream()
                        .anyMatch(written -> program.classes()
                                .imported(type.file(), JavaType.of(written).simpleName())
                                .matches("org\\.springframework\\.data\\..*Repository")));
    }
}
