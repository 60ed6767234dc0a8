package topo.documents.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.api.Api;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Server;
import topo.api.Shape;
import topo.api.survey.Traits;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.Toolset;
import topo.tools.request.Binding;
import topo.tools.request.CredentialInputs;

/** What the source does not say, with what the plan does in the meantime. */
final class Questions {
    private static final int CALLS_NAMED = 8;

    private Questions() {}

    static List<String> of(Toolset surface) {
        Api api = surface.api();
        List<String> used =
                surface.calls().stream().map(call -> call.operation().ref()).toList();
        List<String> questions = new ArrayList<>(
                Stream.concat(surface.state().server().questions().stream(), api.questions(used).stream())
                        .map(Markdown::text)
                        .toList());
        List<Operation> endpoints = surface.calls().stream()
                .map(Call::operation)
                .filter(Operation::isHttp)
                .toList();
        if (surface.state().consumer().isEmpty()) {
            questions.add("Who will use this server, and for what? The design was made without an answer.");
        }
        List<String> untyped = surface.calls().stream()
                .flatMap(action -> action.arguments().stream())
                .filter(argument -> argument.input().in().equals("argument"))
                .filter(argument -> TypeNotation.outline(
                                api.schemas().shape(argument.input().schema()), api.schemas())
                        .equals("any"))
                .map(argument -> Markdown.code(argument.name()))
                .distinct()
                .toList();
        if (!untyped.isEmpty()) {
            questions.add(
                    "What do these arguments take? The code gives no type that JSON can carry, so read the functions: "
                            + Prose.some(untyped, CALLS_NAMED) + ".");
        }
        if (!endpoints.isEmpty()) {
            askOfEndpoints(questions, endpoints, surface);
            askOfCredentials(questions, surface);
        }
        return questions;
    }

    private static void askOfEndpoints(List<String> questions, List<Operation> endpoints, Toolset surface) {
        Api api = surface.api();
        boolean hostless = SetupPhase.baseUrl(api).filter(Server::isComplete).isEmpty();
        if (hostless
                && endpoints.stream().anyMatch(operation -> operation.servers().isEmpty())) {
            questions.add("At which host is the API? The source gives no whole URL, so `"
                    + surface.credentials().variable("base url") + "` must be set.");
        }
        if (surface.credentials().variables().isEmpty()
                && endpoints.stream()
                        .anyMatch(operation -> !operation.security().equals(List.of(List.of())))) {
            questions.add(
                    "How does the API authenticate? The source declares no scheme. Phase 1 says what to send until"
                            + " that is known.");
        }
        if (endpoints.stream()
                .flatMap(operation -> operation.failures().stream())
                .allMatch(reply -> reply.schema().isEmpty())) {
            questions.add("What does the body of a failure look like? The source shows none, so pass its text on.");
        }
        if (endpoints.stream().noneMatch(Traits::isRateLimited)) {
            questions.add("Is there a rate limit? No response declares one. Handle a 429 all the same.");
        }
        ask(
                questions,
                endpoints,
                "What do these return? The source gives no fields, so return the body whole: ",
                Questions::lacksResponse);
        ask(
                questions,
                endpoints,
                "What goes in the body of these? The source gives no fields: ",
                operation -> lacksBody(operation, api));
        ask(
                questions,
                endpoints,
                "Is the body of these an object? The source gives it fields and another type, so both are taken: ",
                operation -> hasTwoForms(operation.body(), api));
    }

    private static void askOfCredentials(List<String> questions, Toolset surface) {
        Set<String> filled = new LinkedHashSet<>();
        Set<String> asked = new LinkedHashSet<>();
        for (Call call : surface.calls()) {
            CredentialInputs inputs = new CredentialInputs(surface.credentials(), call.operation());
            call.bindings().stream()
                    .filter(inputs::isDoubtful)
                    .forEach(binding -> (binding instanceof Binding.Secret ? filled : asked)
                            .add(Markdown.code(binding.input().label())));
        }
        if (!filled.isEmpty()) {
            questions.add(
                    "Are these the caller's own credentials? No scheme says so; it is a guess, and the server fills"
                            + " them from the environment: "
                            + Prose.some(filled, CALLS_NAMED) + ".");
        }
        if (!asked.isEmpty()) {
            questions.add("Are these what the call acts on? They are named like credentials, yet the model gives them: "
                    + Prose.some(asked, CALLS_NAMED) + ".");
        }
    }

    private static boolean hasTwoForms(@Nullable Body body, Api api) {
        if (body == null) {
            return false;
        }
        Shape shape = api.schemas().shape(body.schema());
        return !shape.properties().isEmpty() && !Set.of("object", "null").containsAll(shape.types());
    }

    private static boolean lacksResponse(Operation operation) {
        return operation
                .result()
                .map(reply -> reply.schema().isEmpty()
                        && (Body.isJson(reply.mediaType())
                                || (operation.method().equals("GET")
                                        && reply.status().equals("200")
                                        && reply.mediaType().isEmpty())))
                .orElse(true);
    }

    private static boolean lacksBody(Operation operation, Api api) {
        Body body = operation.body();
        if (body == null || !Body.isJson(body.mediaType())) {
            return false;
        }
        Shape shape = api.schemas().shape(body.schema());
        return shape.properties().isEmpty()
                && shape.variants().isEmpty()
                && TypeNotation.outline(shape, api.schemas()).matches("any|object");
    }

    private static void ask(
            List<String> questions, List<Operation> endpoints, String question, Predicate<Operation> open) {
        List<String> calls = endpoints.stream()
                .filter(open)
                .map(operation -> Markdown.code(operation.ref()))
                .toList();
        if (!calls.isEmpty()) {
            questions.add(question + Prose.some(calls, CALLS_NAMED) + ".");
        }
    }
}
