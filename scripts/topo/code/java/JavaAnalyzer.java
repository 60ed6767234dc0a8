package topo.code.java;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.model.DataAccess;
import topo.code.model.EffectRule;
import topo.code.model.SideEffect.Access;
import topo.code.model.SideEffect.Kind;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Finds the routes, picocli commands, functions and data models of Java code, and knows its side effects. */
public final class JavaAnalyzer implements Analyzer {
    private static final Map<String, String> STORES = Map.of(
            "Entity",
            "JPA",
            "Document",
            "Spring Data",
            "Table",
            "Spring Data",
            "TableName",
            "MyBatis",
            "Mapper",
            "MyBatis");

    @Override
    public List<Language> languages() {
        return List.of(Language.JAVA);
    }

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

    @Override
    public List<EffectRule> effects() {
        return List.of(
                EffectRule.calls(Kind.FILES, Access.WRITE, """
                    Files.write* Files.create* Files.delete* Files.move Files.copy Files.newOutputStream
                    Files.newBufferedWriter
                    FileWriter FileOutputStream RandomAccessFile FileUtils.write* FileUtils.delete*
                    FileUtils.copy* *.mkdirs *.createNewFile\
                    """),
                EffectRule.calls(Kind.FILES, Access.READ, """
                    Files.read* Files.lines Files.list Files.walk* Files.exists Files.newInputStream
                    Files.newBufferedReader
                    FileReader FileInputStream FileUtils.read* *.listFiles\
                    """),
                EffectRule.calls(Kind.PROCESSES, Access.WRITE, "ProcessBuilder getRuntime.exec System.exit"),
                EffectRule.calls(Kind.NETWORK, Access.WRITE, """
                    *.postForObject *.postForEntity *estTemplate.put *estTemplate.delete *Client.post
                    *Client.put *Client.patch
                    *Client.delete *ailSender.send kafkaTemplate.send* *.convertAndSend ServerSocket\
                    """),
                EffectRule.calls(Kind.NETWORK, Access.READ, """
                    *.getForObject *.getForEntity *estTemplate.exchange *ebClient.get *estClient.get
                    *ttpClient.send* *ttpClient.execute
                    HttpRequest.newBuilder *.newCall *.openConnection *.openStream Socket\
                    """),
                EffectRule.calls(
                        Kind.DATABASE,
                        Access.WRITE,
                        onStores("save* insert* update* delete* remove* create* persist merge batchUpdate")
                                + " *.executeUpdate *.executeBatch"),
                EffectRule.calls(
                        Kind.DATABASE,
                        Access.READ,
                        onStores("find* get* select* query* count* exists* search* list*")
                                + " *.executeQuery *.prepareStatement *.createQuery *.createNativeQuery"
                                + " DriverManager.getConnection"),
                EffectRule.calls(
                        Kind.LOGGING,
                        Access.WRITE,
                        "log.* LOG.* logger.* LOGGER.* System.out.print* System.err.print*"),
                EffectRule.calls(
                        Kind.AUTH_CONTEXT,
                        Access.READ,
                        "*SecurityContextHolder.getContext *.getUserPrincipal *.getPrincipal *.isUserInRole"
                                + " *.getCurrentUser* SecurityUtils.getSubject request.getSession"),
                EffectRule.uses(Kind.AUTH_CONTEXT, "AuthenticationPrincipal Principal"));
    }

    /** Methods of what has a store's usual names. */
    private static String onStores(String methods) {
        return Stream.of(
                        "*epository",
                        "*Repo",
                        "repo",
                        "*Dao",
                        "*DAO",
                        "dao",
                        "*dbcTemplate",
                        "mongoTemplate",
                        "entityManager",
                        "em")
                .flatMap(owner -> Stream.of(methods.split(" ")).map(method -> owner + "." + method))
                .collect(Collectors.joining(" "));
    }

    /** The library that keeps an entity, or that implements a repository. */
    private static Optional<String> store(JavaProgram program, Node type) {
        Annotations annotations = program.annotations(type);
        String mark = annotations.has("Entity")
                ? "Entity"
                : annotations.find("Document", "Table", "TableName", "Mapper").name();
        if (!mark.isEmpty() && !type.file().text().contains("org.mapstruct")) {
            return Optional.ofNullable(STORES.get(mark));
        }
        return Optional.of("Spring Data")
                .filter(library -> ClassIndex.supertypes(type).stream()
                        .anyMatch(written -> program.classes()
                                .imported(type.file(), JavaType.of(written).simpleName())
                                .matches("org\\.springframework\\.data\\..*Repository")));
    }
}
