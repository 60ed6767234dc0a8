package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.base.BadInput;
import topo.base.Json;
import topo.runtime.client.StdioClient;
import topo.verify.cases.CaseReport.Miss;

/**
 * Starts a server against a stand-in for its API, and runs the cases on it.
 *
 * @param strict whether the plan's finer rules fail it too
 * @param trusted whether the user vouches that the server takes its address from the plan's variable
 */
public record CaseRunner(CaseFile file, boolean strict, boolean trusted) {
    /** The tools that the server listed, and how it did. */
    public record Outcome(JsonNode tools, CaseReport report) {}

    /** The limit is for the start, and for each call. */
    public Outcome run(List<String> command, Path folder, Duration limit) {
        if (!trusted && file.cases().stream().noneMatch(this::isRead)) {
            throw new BadInput(
                    "--cases",
                    "the design has no read, which would show that the server talks to the stand-in before it is asked"
                            + " to write.",
                    "If you know that it takes its address from " + file.baseVariable() + ", add --trust-base-url.");
        }
        try (StandIn api = new StandIn(file.basePath())) {
            Map<String, String> environment = new HashMap<>(file.environment());
            environment.putAll(api.direct());
            environment.put(file.baseVariable(), api.url());
            List<String> words = command.stream()
                    .map(word -> word.replace(CaseFile.BASE_URL, api.url()))
                    .toList();
            try (StdioClient server = new StdioClient(words, folder, environment, limit)) {
                JsonNode tools = server.tools();
                return new Outcome(
                        tools,
                        run(
                                server,
                                api,
                                Json.list(tools, tool -> tool.path("name").asText())));
            }
        }
    }

    private CaseReport run(StdioClient server, StandIn api, List<String> served) {
        List<Case> cases = new ArrayList<>(file.cases());
        Optional<Case> first = cases.stream()
                .filter(this::isRead)
                .min(Comparator.comparing(one -> !served.contains(one.tool())))
                .or(() -> cases.stream().filter(one -> !one.isError()).findFirst());
        first.ifPresent(one -> cases.add(0, cases.remove(cases.indexOf(one))));
        List<Miss> failed = new ArrayList<>();
        List<Miss> warnings = new ArrayList<>();
        int run = 0;
        for (Case listed : cases) {
            Case one =
                    Case.of(Json.parse(Json.compact(listed.toJson()).replace(CaseFile.BASE_URL, api.url()), "a case"));
            Traffic traffic = new Traffic(one.requests(), credentials());
            api.expect(traffic);
            run++;
            CallAnswer answer;
            try {
                answer = new CallAnswer(server.call(one.tool(), one.arguments()));
            } catch (BadInput gone) {
                failed.add(new Miss(one, gone.problem()));
                break;
            }
            if (run == 1 && first.isPresent() && traffic.isEmpty()) {
                failed.add(new Miss(one, unseen(answer)));
                break;
            }
            Optional<String> fault = served.contains(one.tool())
                    ? traffic.fault().or(() -> answer.fault(one))
                    : Optional.of("the server does not list this tool");
            boolean fails = strict || (fault.isPresent() && !one.strict());
            fault.or(() -> answer.blemish(one))
                    .ifPresent(difference -> (fails ? failed : warnings).add(new Miss(one, difference)));
        }
        return new CaseReport(
                run - failed.size() - warnings.size(), failed, warnings, cases.size() - run, file.notCovered());
    }

    private String unseen(CallAnswer answer) {
        return "the stand-in saw no request, so the server may be talking to the real API, and no other case was run."
                + " It must take its address from " + file.baseVariable() + ", or from " + CaseFile.BASE_URL
                + " in its command. It answered: " + answer.quoted();
    }

    private boolean isRead(Case one) {
        return one.readOnly() && !one.strict() && one.requests().stream().anyMatch(request -> !request.optional());
    }

    private List<String> credentials() {
        return file.environment().values().stream()
                .filter(value -> !value.isEmpty())
                .toList();
    }
}
