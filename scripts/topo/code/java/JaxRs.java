package topo.code.java;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.syntax.Node;

/**
 * JAX-RS resources and the sub-resources that they locate. Beside a controller or a resource, an interface alone
 * describes a client; in a project without any it describes the API.
 */
final class JaxRs {
    private static final String[] SOURCES =
            ("PathParam RestPath QueryParam RestQuery HeaderParam RestHeader CookieParam"
                            + " FormParam RestForm FormDataParam")
                    .split(" ");

    private final JavaProgram program;
    private final JavaSchemas schemas;
    private final Wiring<Node> wiring;
    private final Set<Node> read = new HashSet<>();
    private final List<Annotations.Annotation> applications;
    private final boolean onlyInterfaces;

    JaxRs(JavaProgram program, JavaSchemas schemas, Wiring<Node> wiring) {
        this.program = program;
        this.schemas = schemas;
        this.wiring = wiring;
        this.applications = program.classes().all().stream()
                .filter(type -> type.child("modifiers").text().contains("ApplicationPath"))
                .map(type -> program.annotations(type).find("ApplicationPath"))
                .toList();
        this.onlyInterfaces = program.classes().all().stream()
                .filter(JavaSyntax::isConcrete)
                .noneMatch(type -> program.inheritedAnnotations(type).has("Path", "RestController", "Controller"));
    }

    void read(Node type) {
        Annotations annotations = program.inheritedAnnotations(type);
        Annotations.Annotation path = annotations.find("Path");
        if ((JavaSyntax.isConcrete(type) || (onlyInterfaces && type.is("interface_declaration")))
                && path.node().exists()
                && !annotations.has("RegisterRestClient")) {
            Annotations.Annotation base = application(type);
            wiring.prefix(base.node(), path(base).map(piece -> piece.replaceFirst("\\*$", "")), base.node());
            wiring.mount(base.node(), path(path), path.node(), type, List.of());
            resource(type);
        }
    }

    /** The only application, or of several the one in the resource's own module. */
    private Annotations.Annotation application(Node resource) {
        String module = resource.file().path().replaceFirst("src/main/.*", "");
        return applications.stream()
                .filter(application -> applications.size() == 1
                        || application.node().file().path().startsWith(module))
                .findFirst()
                .orElseGet(() -> program.annotations(resource).find("ApplicationPath"));
    }

    private void resource(Node type) {
        if (!read.add(type)) {
            return;
        }
        for (Method method : program.methods(type)) {
            Annotations.Annotation verb =
                    method.annotations().find("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");
            Annotations.Annotation path = method.annotations().find("Path");
            if (verb.node().exists()) {
                wiring.route(
                        type,
                        path(path),
                        path.node(),
                        known -> Stream.of(new Route(
                                verb.name(), known, "JAX-RS", verb.node().place(), method.module(), handler(method))));
            } else if (path.node().exists()) {
                locate(method, path);
            }
        }
    }

    private void locate(Method locator, Annotations.Annotation path) {
        JavaType result =
                locator.result().simpleName().equals("Class") ? locator.result().argument(0) : locator.result();
        Node inner = program.classes().resolve(result.name());
        if (inner.exists()) {
            wiring.mount(
                    locator.owner(),
                    path(path),
                    path.node(),
                    inner,
                    locator.annotations().guards());
            resource(inner);
        } else {
            wiring.unresolved("the routes of a sub-resource", path.node());
        }
    }

    private static PartialText path(Annotations.Annotation annotation) {
        return PartialText.join("", annotation.partialTexts("value"));
    }

    private Handler handler(Method method) {
        HandlerBuilder inputs = new HandlerBuilder(method, schemas);
        Annotations consuming = method.annotations().has("Consumes")
                ? method.annotations()
                : program.inheritedAnnotations(method.owner());
        for (Method.Input input : method.inputs()) {
            if (input.annotations().has("BeanParam")) {
                schemas.fields(input.type()).forEach(field -> bind(field, inputs));
            } else if (!bind(input, inputs)
                    && !inputs.caller(input)
                    && !input.annotations().has("Context", "Suspended", "MatrixParam")) {
                inputs.body(
                        schemas.of(input.type()),
                        HandlerBuilder.mediaType(consuming.find("Consumes").values("value")));
            }
        }
        schemas.fields(JavaType.of(method.owner().field("name"))).forEach(field -> bind(field, inputs));
        return inputs.handler();
    }

    /** Says whether the input names its source. */
    private static boolean bind(Method.Input input, HandlerBuilder inputs) {
        Annotations.Annotation source = input.annotations().find(SOURCES);
        String name = Strings.first(source.text("value"), input.name());
        boolean required = JavaSchemas.isRequired(input.annotations());
        if (source.node().exists() && !source.name().contains("Form")) {
            In in = In.valueOf(source.name().replaceAll("Rest|Param", "").toUpperCase(Locale.ROOT));
            inputs.parameter(
                    input,
                    name,
                    in,
                    required,
                    input.annotations().find("DefaultValue").text("value"));
        } else if (source.node().exists()) {
            inputs.formField(
                    input, name, required, source.name().equals("FormDataParam") ? Handler.MULTIPART : Handler.FORM);
        }
        return source.node().exists();
    }
}
