package topo.documents.plan;

import java.util.ArrayList;
import java.util.List;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Schemas;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.base.text.Names;
import topo.tools.Call;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;

/** One request: what it does, and each input with its place. */
record CallSection(Schemas schemas, ProseCache cells, SharedTypes shared, AuthSection auth, ArgumentTables tables) {

    /** Of these arguments only, as a recipe's steps give few of a call's. */
    View of(Call call, List<Argument> arguments) {
        Operation operation = call.operation();
        FieldRows table = new FieldRows(schemas, cells, shared, true);
        List<String> facts = new ArrayList<>(facts(call, table));
        for (Binding binding : call.bindings()) {
            if (binding instanceof Binding.Constant constant
                    && !constant.value().isNull()) {
                facts.add("Always send " + place(binding, operation) + " as " + Verbatim.json(constant.value()) + ".");
            } else if (binding instanceof Binding.Secret secret) {
                facts.add("Send " + place(binding, operation) + " from `" + secret.variable() + "`, if that is set.");
            }
        }
        if (call.bindings().stream().anyMatch(Binding.Signature.class::isInstance)) {
            facts.add("Sign the request with AWS Signature Version 4, which sets the `X-Amz-` headers.");
        }
        String about = cells.prose(operation.description());
        String summary = cells.prose(call.summary());
        return tables.of(arguments, table, argument -> sentAs(argument, operation))
                .code("call", operation.ref())
                .with(
                        "about",
                        about.startsWith(summary.substring(0, Math.max(0, summary.length() - 1)))
                                ? about
                                : ProseCache.joined(summary, about))
                .list("facts", facts);
    }

    private String place(Binding binding, Operation operation) {
        return WireForm.of(binding.input(), schemas, operation.body());
    }

    /** Without the name, where that is the argument's own. */
    private String sentAs(Argument argument, Operation operation) {
        String place = place(argument, operation);
        String in = argument.input().in();
        String named = in + " " + Markdown.cellCode(argument.name());
        return place.startsWith(named) ? in + place.substring(named.length()) : place;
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
        facts.add(auth.of(operation));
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
}
