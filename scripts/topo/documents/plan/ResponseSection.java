package topo.documents.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Risk;
import topo.api.Schemas;
import topo.api.Shape;
import topo.api.survey.Paging;
import topo.api.survey.Traits;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.Trimming;
import topo.tools.request.Binding.Argument;

/** What each action of a tool gets back, which of it to return, and what to do about pages, waits and bytes. */
record ResponseSection(Schemas schemas, ProseCache cells, SharedTypes shared, ResponseFields fields) {
    private static final int LONGEST_STATUS_TEXT = 160;

    List<View> of(Tool tool) {
        Map<String, String> firstWith = new HashMap<>();
        List<View> views = new ArrayList<>();
        for (Call action : tool.plainActions()) {
            Operation operation = action.operation();
            List<String> lines = new ArrayList<>();
            String returned = returned(action);
            boolean trimmed =
                    !action.responseFields().isEmpty() && action.result().isEmpty();
            String same = trimmed ? firstWith.putIfAbsent(returned, action.name()) : null;
            lines.add(same == null ? returned : "Return the same fields as `" + same + "`.");
            List<String> selectors =
                    Trimming.selectors(action).stream().map(Argument::name).toList();
            if (!selectors.isEmpty() && trimmed) {
                lines.add("Return it whole when the caller gives any of " + ProseCache.codes(selectors) + ".");
            }
            Paging.of(operation, schemas)
                    .ifPresent(paging -> lines.add(paging(paging, action) + onward(paging, action)));
            if (!Trimming.headers(operation).isEmpty()) {
                lines.add("Return the headers " + ProseCache.codes(Trimming.headers(operation)) + ".");
            }
            if (Traits.isAsynchronous(operation)) {
                lines.add("A 202 means that the work is accepted and not done. Do not wait for it: return the body and "
                        + "any `Location` and `Retry-After`, and say that the result has to be polled for.");
            }
            views.add(new View()
                    .code("action", tool.dispatches() ? action.name() : "")
                    .with("successes", successes(operation, trimmed ? type -> {} : shared::response))
                    .with("lines", String.join(" ", lines)));
        }
        return views;
    }

    /** What a recipe's step gets from a call, and where a list goes on. */
    List<String> ofStep(Call call) {
        List<String> lines = new ArrayList<>(List.of("Reply: " + successes(call.operation(), shared::response) + "."));
        Paging.of(call.operation(), schemas).ifPresent(paging -> {
            String next = paging.link()
                    ? "the `Link` header"
                    : !paging.nextHeader().isEmpty()
                            ? "the header " + Markdown.code(paging.nextHeader())
                            : paging.nextField().isEmpty() ? "" : "the field " + Markdown.code(paging.nextField());
            lines.add(paging(paging, call) + (next.isEmpty() ? "" : " What follows is told by " + next + "."));
        });
        return lines;
    }

    /** The types that it names are handed over, to be defined. */
    private String successes(Operation operation, Consumer<Shape> named) {
        List<String> successes = new ArrayList<>();
        for (Reply reply : operation.successes()) {
            String type = TypeNotation.of(schemas.shape(reply.schema()), schemas, named);
            String said = Prose.unstopped(Prose.firstSentence(reply.description(), LONGEST_STATUS_TEXT));
            boolean idle = said.matches("(?i)|response|ok|success\\w*( operation| response)?")
                    || said.equals(type.replace("[]", "List"));
            successes.add(ProseCache.joined(
                    operation.isHttp() ? Markdown.text(reply.status()) : "A result",
                    idle ? "" : "(" + Markdown.text(said) + ")",
                    reply.mediaType().isEmpty()
                            ? "with no body"
                            : "with " + Markdown.code(type.equals("any") ? reply.mediaType() : type),
                    reply.headers().isEmpty() ? "" : "and the headers " + ProseCache.codes(reply.headers())));
        }
        return successes.isEmpty() ? "The source documents no response" : String.join("; ", successes);
    }

    private String returned(Call action) {
        Operation operation = action.operation();
        Reply reply = operation.result().orElse(null);
        if (!action.result().isEmpty()) {
            return "Return " + Verbatim.expression(action.result()) + ", where `.` is the reply.";
        }
        if (!action.settings().accept().isEmpty() && action.responseFields().isEmpty()) {
            return "That is the documented reply. With this action's own `Accept` header it may have another form:"
                    + " return whatever comes, text as text.";
        }
        if (reply != null && Traits.isStream(reply)) {
            return "It is a stream. Read it until it ends or a limit of time or size is met, return the events read,"
                    + " and say which it was.";
        }
        if (reply != null && Traits.isBinary(reply)) {
            return "It is binary. Return an image as image content, and anything else as its media type and size with"
                    + " a base64 resource within the size limit.";
        }
        if (reply != null && reply.status().startsWith("3")) {
            return action.risk() == Risk.READ
                    ? "Follow the `Location` without credentials. Return what it leads to if that is text, and else"
                            + " the link."
                    : "Return the `Location` header, and do not follow it.";
        }
        if (action.responseFields().isEmpty() && !operation.isHttp()) {
            return "Return it whole, and as text what JSON cannot carry.";
        }
        if (action.responseFields().isEmpty()) {
            return reply != null && reply.mediaType().isEmpty()
                    ? "Return the status, and a body if one comes."
                    : "Return it whole.";
        }
        return listed(action, reply != null && schemas.shape(reply.schema()).isArray());
    }

    private String listed(Call action, boolean ofItems) {
        Operation operation = action.operation();
        List<String> typed = new ArrayList<>();
        for (String path : action.responseFields()) {
            typed.add(
                    path + fields.find(operation, path).map(this::typeAfterName).orElse(""));
        }
        return (ofItems ? "Return of each item" : "Return") + (action.fieldsGuessed() ? " (guessed): " : ": ")
                + Markdown.code(String.join(", ", typed)) + ".";
    }

    private String typeAfterName(Shape shape) {
        return ": " + TypeNotation.of(shape, schemas, shared::response);
    }

    private static String paging(Paging paging, Call action) {
        String position = argument(action, paging.position());
        String how = switch (paging.style()) {
            case PAGE -> position + " is the page's number";
            case OFFSET -> position + " is how many items to skip";
            case CURSOR -> position + " takes a cursor from the page before";
            case LINK -> "the reply links to the next page";
        };
        return "Paging: " + how
                + (paging.size().isEmpty() ? "" : ", " + argument(action, paging.size()) + " the page size") + ".";
    }

    /** How the model learns of the next page. Phase 1 says what to do where the reply has no sign of one. */
    private static String onward(Paging paging, Call action) {
        if (paging.link()) {
            return " If the `Link` header has `rel=\"next\"`, add "
                    + (paging.style() == Paging.Style.LINK ? "" : "the " + argument(action, paging.position()) + " of ")
                    + "that link to the result as the text `next`.";
        }
        if (!paging.nextHeader().isEmpty()) {
            return " If the header " + Markdown.code(paging.nextHeader())
                    + " is not empty, add it to the result as `next`.";
        }
        return paging.nextField().isEmpty()
                ? ""
                : " Keep " + Markdown.code(paging.nextField())
                        + " in the result: it says whether and where more follow.";
    }

    private static String argument(Call action, String input) {
        return Markdown.code(action.arguments().stream()
                .filter(argument -> argument.input().label().equals(input))
                .map(argument -> argument.name())
                .findFirst()
                .orElse(input));
    }
}
