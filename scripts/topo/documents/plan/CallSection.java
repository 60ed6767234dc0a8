package topo.documents.plan;

import java.util.ArrayList;
import java.util.List;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.base.Json;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.base.text.Names;
import topo.tools.Call;
import topo.tools.Examples;
import topo.tools.Tool;
import topo.tools.request.Binding;
import topo.tools.request.Input;

/** One action's request: what it does, each input with its place, and an example. */
record CallSection(Schemas schemas, ProseCache cells, SharedTypes shared) {

    View of(Tool tool, Call action) {
        Operation operation = action.operation();
        FieldRows table = new FieldRows(schemas, cells, shared, true);
        List<String> facts = new ArrayList<>(facts(action, table));
        for (Binding binding : action.bindings()) {
            Input input = binding.input();
            String place = WireForm.of(input, schemas, operation.body());
            if (binding instanceof Binding.Argument argument) {
                Parameter parameter = input.parameter();
                String description =
                        (parameter != null && parameter.deprecated() ? "Deprecated. " : "") + input.description();
                table.add(
                        argument.name(),
                        place,
                        need(argument),
                        description.isEmpty() ? argument.description() : description,
                        input.schemas());
            } else if (binding instanceof Binding.Constant constant
                    && !constant.value().isNull()) {
                facts.add("Always send " + place + " as " + Markdown.code(Json.compact(constant.value())) + ".");
            } else if (binding instanceof Binding.Secret secret) {
                facts.add("Send " + place + " from `" + secret.variable() + "`, if that is set.");
            }
        }
        if (action.bindings().stream().anyMatch(Binding.Signature.class::isInstance)) {
            facts.add("Sign the request with AWS Signature Version 4, which sets the `X-Amz-` headers.");
        }
        String about = cells.prose(operation.description());
        String summary = cells.prose(action.summary());
        return new View()
                .code("action", tool.dispatches() ? action.name() : "")
                .code("call", operation.ref())
                .with(
                        "about",
                        about.startsWith(summary.substring(0, Math.max(0, summary.length() - 1)))
                                ? about
                                : ProseCache.joined(summary, about))
                .list("facts", facts)
                .list(
                        "rows",
                        table.rows().stream()
                                .map(row -> ProseCache.row(
                                        row.field(), row.sentAs(), row.type(), row.required(), row.meaning()))
                                .toList())
                .code("example", Json.compact(Examples.call(tool, action, schemas)));
    }

    private List<String> facts(Call action, FieldRows table) {
        Operation operation = action.operation();
        List<String> facts = new ArrayList<>();
        facts.add(operation.deprecated() ? "The source marks it as deprecated." : "");
        facts.add(
                switch (operation.kind()) {
                    case FUNCTION ->
                        "Call the function " + Markdown.code(operation.path())
                                + ". Convert each value to the type that it declares, and pass it by name; where the"
                                + " language cannot, in the order below, with the defaults for any gaps.";
                    case COMMAND ->
                        "Run " + Markdown.code(operation.path()) + " as a list of arguments, never through a shell.";
                    case HTTP -> pathFact(operation);
                });
        operation.servers().stream()
                .findFirst()
                .ifPresent(server -> facts.add("It has its own base URL: " + Markdown.code(server.url()) + "."));
        facts.add(auth(operation));
        Body body = operation.body();
        if (body != null) {
            boolean whole = action.bindings().stream()
                    .anyMatch(binding -> binding.input().isWholeBody());
            facts.add(ProseCache.joined(
                    "Body: " + Markdown.code(body.mediaType())
                            + (body.required() ? "." : "; send none if no field of it is given."),
                    whole ? "" : table.variants(schemas.shape(body.schema()))));
        }
        String accept = action.accept();
        facts.add(
                accept.isEmpty() || accept.equals("application/json") || !operation.isHttp()
                        ? ""
                        : "Send " + Markdown.code("Accept: " + accept) + ".");
        operation.notes().forEach(note -> facts.add(cells.prose(Names.capitalized(note))));
        facts.add(operation.place().isEmpty() ? "" : "Source: " + Markdown.code(operation.place()) + ".");
        facts.removeIf(String::isEmpty);
        return facts;
    }

    private static String pathFact(Operation operation) {
        String sent = operation.path().replaceFirst("(?s)#.*", "");
        return operation.ref().endsWith(" " + sent) ? "" : "The path to send is " + Markdown.code(sent) + ".";
    }

    private static String auth(Operation operation) {
        List<String> ways = new ArrayList<>();
        for (List<Operation.Grant> way : operation.security()) {
            List<String> grants = way.stream()
                    .map(grant -> Markdown.code(grant.scheme())
                            + (grant.scopes().isEmpty() ? "" : " with " + ProseCache.codes(grant.scopes())))
                    .toList();
            ways.add(grants.isEmpty() ? "none" : String.join(" and ", grants));
        }
        return ways.isEmpty() ? "" : "Auth: " + String.join(", or ", ways) + ".";
    }

    private static String need(Binding.Argument argument) {
        if (!argument.fallback().isMissingNode()) {
            return "no; send " + Markdown.cellCode(Json.compact(argument.fallback())) + " without it";
        }
        return switch (argument.input().need()) {
            case ALWAYS -> "yes";
            case WITH_BODY -> "if a body is sent";
            case NEVER -> "no";
        };
    }
}
