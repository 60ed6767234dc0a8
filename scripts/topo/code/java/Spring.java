package topo.code.java;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.model.Handler;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.Wiring;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/**
 * Spring's annotated controllers, in MVC and WebFlux. An interface counts only through a controller that implements
 * it.
 */
final class Spring {
    private static final String[] MAPPINGS =
            ("RequestMapping GetMapping PostMapping PutMapping PatchMapping DeleteMapping"
                            + " HttpExchange GetExchange PostExchange PutExchange PatchExchange DeleteExchange")
                    .split(" ");

    private final JavaProgram program;
    private final Wiring<Node> wiring;
    private final SpringSettings settings;
    private final SpringInputs inputs;
    private final SpringPrefixes prefixes;

    Spring(JavaProgram program, JavaSchemas schemas, SpringSettings settings, Wiring<Node> wiring) {
        this.program = program;
        this.wiring = wiring;
        this.settings = settings;
        this.inputs = new SpringInputs(program, schemas, settings);
        this.prefixes = new SpringPrefixes(program, settings, wiring);
    }

    /** Says whether the class is a controller. */
    boolean read(Node type) {
        Annotations annotations = program.inheritedAnnotations(type);
        if (!JavaSyntax.isConcrete(type) || !isController(type, annotations)) {
            return false;
        }
        Annotations.Annotation shared = annotations.find("RequestMapping", "HttpExchange");
        for (PartialText path : paths(shared)) {
            wiring.mount(prefixes.routerOf(type), path, shared.node(), type, List.of());
        }
        for (Method method : program.methods(type)) {
            Annotations.Annotation mapping = method.annotations().find(MAPPINGS);
            if (mapping.node().exists() && !method.isSwitchedOff()) {
                add(method, mapping, shared);
            }
        }
        ClassIndex.supertypes(type).stream()
                .filter(written -> JavaType.of(written).simpleName().matches(".*(Api|Controller|Resource)(V\\d)?"))
                .filter(written ->
                        !program.classes().resolve(JavaType.of(written).name()).exists()
                                && !written.textIs("ErrorController"))
                .forEach(written -> wiring.unresolved(
                        "the routes of a supertype that is generated or comes from a library", written));
        return true;
    }

    private boolean isController(Node type, Annotations inherited) {
        return inherited.has("RestController", "Controller", "RepositoryRestController", "BasePathAwareController")
                || program.annotations(type).has("RequestMapping");
    }

    private void add(Method method, Annotations.Annotation mapping, Annotations.Annotation shared) {
        Set<String> verbs = new LinkedHashSet<>();
        if (!mapping.name().matches("RequestMapping|HttpExchange")) {
            verbs.add(mapping.name().replaceFirst("Mapping|Exchange", ""));
        }
        Stream.of(mapping, shared)
                .flatMap(each -> each.values("method").stream())
                .forEach(verb -> verbs.add(JavaSyntax.lastName(verb).replace("\"", "")));
        verbs.remove("TRACE");
        Place place = mapping.through() == null
                ? mapping.node().place()
                : method.code().place();
        for (PartialText path : paths(mapping)) {
            wiring.route(method.owner(), path, mapping.node(), known -> {
                Handler handler = inputs.read(method, mapping);
                return (verbs.isEmpty() ? Set.of(Route.ANY) : verbs)
                        .stream().map(verb -> new Route(verb, known, "Spring", place, method.module(), handler));
            });
        }
    }

    private List<PartialText> paths(Annotations.Annotation mapping) {
        List<PartialText> paths = mapping.partialTexts("value", "path", "url");
        return paths.isEmpty()
                ? List.of(PartialText.EMPTY)
                : paths.stream()
                        .map(path -> settings.fill(path, mapping.node().file()))
                        .toList();
    }
}
