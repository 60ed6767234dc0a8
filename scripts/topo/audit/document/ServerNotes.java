package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.audit.Audit;
import topo.audit.Candidate;
import topo.audit.score.Criterion;
import topo.audit.score.Rating;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.Feature.Kind;

/** What holds for the server as a whole: wrappers, credentials, transport, risks, and how ready the code is. */
final class ServerNotes {
    private static final int LISTED = 5;
    private static final Pattern SECRET_VARIABLE =
            Pattern.compile("(?i:env|environ|getenv|env::var)(?:\\.get)?[.\\[(]\\s*[\"']?"
                    + "([A-Z0-9_]*(?:TOKEN|SECRET|PASSWORD|KEY|DATABASE_URL|DSN)[A-Z0-9_]*)");

    private ServerNotes() {}

    static ObjectNode implementation(Audit audit, ArrayNode tools) {
        ObjectNode json = Json.object();
        ArrayNode wrappers = json.putArray("wrappers");
        tools.valueStream()
                .filter(tool -> !tool.path("wrappers").isEmpty())
                .forEach(tool -> wrappers.addObject()
                        .put("tool", tool.path("name").asText())
                        .set("needs", tool.path("wrappers")));
        json.set("authentication", authentication(audit, tools));
        boolean remote = audit.tools().stream().allMatch(tool -> tool.feature().is(Kind.ROUTE));
        json.putObject("transport")
                .put("recommended", remote && !audit.tools().isEmpty() ? "streamable-http" : "stdio")
                .put(
                        "reason",
                        remote && !audit.tools().isEmpty()
                                ? "Every tool calls a service that is on the network already, so one server beside it"
                                        + " can serve every user. For one person's use, stdio with a base URL is"
                                        + " simpler."
                                : "Tools run the project's code on the user's machine, with their files and"
                                        + " environment. On stdio, that code must not print to stdout.");
        return json;
    }

    static List<String> risks(Audit audit) {
        List<String> risks = new ArrayList<>();
        long undocumented = audit.candidates().stream()
                .filter(one -> one.call().description().isEmpty())
                .count();
        if (2 * undocumented > audit.candidates().size()) {
            risks.add("Documentation is sparse: " + undocumented + " of "
                    + Prose.count(audit.candidates().size(), "candidate")
                    + " have none, so their descriptions have to be written from the code.");
        }
        List<String> unresolved = audit.scan().unresolved().stream()
                .filter(one -> audit.scan().unread().stream()
                        .noneMatch(told -> told.files().contains(one.place().file())))
                .map(one -> one.place().toString())
                .distinct()
                .toList();
        if (!unresolved.isEmpty()) {
            risks.add("Only running the code would tell what is declared at " + Prose.some(unresolved, LISTED) + ".");
        }
        audit.scan().specs().forEach(spec -> risks.add(spec.offer()));
        risks.addAll(audit.warnings());
        List<String> warnings = audit.scan().warnings();
        risks.addAll(warnings.subList(0, Math.min(LISTED, warnings.size())));
        if (warnings.size() > LISTED) {
            risks.add("scan_codebase --json has " + Prose.count(warnings.size() - LISTED, "more warning") + ".");
        }
        return risks;
    }

    /** Where the unfit candidates fall short, the commonest fault first. */
    static ObjectNode readiness(Audit audit) {
        List<Candidate> unfit = audit.others(1, Rating.FIT - 1);
        ObjectNode json = Json.object().put("verdict", verdict(audit, unfit.size()));
        ArrayNode gaps = json.putArray("gaps");
        Stream.of(Criterion.values())
                .map(criterion -> gap(
                        criterion.id(),
                        criterion.advice(),
                        unfit.stream()
                                .filter(one -> one.rating().mark(criterion).score() < Rating.FIT)))
                .filter(gap -> gap.path("candidates").asInt() > 0)
                .sorted(Comparator.comparingInt(gap -> -gap.path("candidates").asInt()))
                .forEach(gaps::add);
        JsonNode pages = gap(
                "json_api",
                "Offer what the pages and forms do as endpoints that take a token and answer with JSON.",
                unfit.stream().filter(one -> audit.browser().isPage(one.feature())));
        if (pages.path("candidates").asInt() > 0) {
            gaps.insert(0, pages);
        }
        List<Candidate> hidden = audit.candidates().stream()
                .filter(one -> !one.feature().exported())
                .toList();
        if (!hidden.isEmpty() || audit.candidates().isEmpty()) {
            gaps.add(gap(
                    "public_surface",
                    "Move the work into named functions with typed inputs and results, and export them.",
                    hidden.stream()));
        }
        return json;
    }

    private static String verdict(Audit audit, int unfit) {
        if (audit.tools().isEmpty() && !audit.source().unread().isEmpty()) {
            return "Not known yet: nothing can be recommended until the unread routes are added.";
        }
        if (audit.candidates().isEmpty()) {
            return "Not ready: no route, command or function was found.";
        }
        return (audit.tools().isEmpty() ? "Not ready: " : "Partly ready: ") + unfit + " of "
                + Prose.count(audit.candidates().size(), "candidate") + " scored below " + Rating.FIT + ".";
    }

    private static JsonNode gap(String criterion, String advice, Stream<Candidate> affected) {
        List<String> names = affected.map(Candidate::name).toList();
        return Json.object()
                .put("criterion", criterion)
                .put("candidates", names.size())
                .put("recommendation", advice)
                .set("examples", Json.array(names.subList(0, Math.min(LISTED, names.size()))));
    }

    private static ObjectNode authentication(Audit audit, ArrayNode tools) {
        List<JsonNode> guarded =
                tools.valueStream().filter(tool -> !tool.path("auth").isEmpty()).toList();
        // Behind a route, the application holds its own secrets.
        List<String> variables = audit.tools().stream()
                .filter(tool -> !tool.feature().is(Kind.ROUTE))
                .map(tool -> tool.feature().handler().code().file())
                .distinct()
                .flatMap(file -> SECRET_VARIABLE.matcher(file.text()).results().map(match -> match.group(1)))
                .distinct()
                .toList();
        String note = guarded.isEmpty()
                ? "No guard and no use of a request's user was found on these tools. One that is set outside the code,"
                        + " as in a gateway, is not seen."
                : "A call through MCP has no session. Give the server a credential in its configuration, and never"
                        + " take one as a tool's argument.";
        ObjectNode json = Json.object()
                .put("required", !guarded.isEmpty() || !variables.isEmpty())
                .put("note", note);
        json.set(
                "tools",
                Json.array(
                        guarded.stream().map(tool -> tool.path("name").asText()).toList()));
        json.set(
                "guards",
                Json.array(guarded.stream()
                        .flatMap(tool -> Json.texts(tool.path("auth")).stream())
                        .distinct()
                        .toList()));
        return json.set("environment", Json.array(variables));
    }
}
