package topo.runtime.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.channels.UnresolvedAddressException;
import java.util.ArrayList;
import java.util.List;
import topo.api.Risk;
import topo.base.Json;
import topo.base.http.Certificates;
import topo.base.http.Response;
import topo.base.text.Prose;
import topo.runtime.request.Secrets;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.ErrorMessages;
import topo.tools.Tool;

/** Words an API's failure so that a model knows what to do next. */
public record FailureText(Secrets secrets, Redaction redaction) {
    private static final int LONGEST_MESSAGE = 4_000;
    private static final int LONGEST_HEADER = 1_000;
    private static final String WAITS = "(?i)retry-after|(x-)?rate-?limit(-reset.*|-remaining.*)?";

    /** The call is the action itself, or one of its steps. */
    public Result refused(Tool tool, Action asked, Call action, Response response) {
        int status = response.status();
        String code = Integer.toString(status);
        List<String> lines = new ArrayList<>();
        lines.add("HTTP " + status + " from " + action.operation().ref() + ".");
        JsonNode said = AnswerBody.isBinary(response) ? Json.NODES.missingNode() : AnswerBody.value(response);
        if (!said.isMissingNode()) {
            JsonNode shown = SizeLimit.fit(redaction.of(said), LONGEST_MESSAGE);
            lines.add("The API says: " + (shown.isTextual() ? Prose.oneLine(shown.asText()) : Json.compact(shown)));
        }
        boolean waits = status == 403 || status == 429 || status == 503;
        response.headers().forEach((name, value) -> {
            if (name.equalsIgnoreCase("location") || (waits && name.matches(WAITS))) {
                lines.add(Prose.cut(redaction.of(name + ": " + value), LONGEST_HEADER));
            }
        });
        lines.add(ErrorMessages.of(tool, asked.errors().containsKey(code) ? asked : action, code));
        List<String> variables = secrets.variables(action);
        if (status == 401 && !variables.isEmpty()) {
            lines.add("The credential comes from the environment: " + String.join(", ", variables) + ".");
        }
        return Result.error(String.join("\n", lines));
    }

    public Result unanswered(Call action, IOException failure) {
        if (Certificates.isDistrust(failure)) {
            return Result.error("Nothing was sent to " + action.operation().ref()
                    + ": the server's TLS certificate is not trusted, or is for another host. Do not retry; tell the"
                    + " user. "
                    + Certificates.ADVICE + ". Then start the preview again.");
        }
        boolean connected = true;
        String why = "the connection failed";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            connected &= !(cause instanceof ConnectException);
            if (cause instanceof UnresolvedAddressException) {
                why = "the host's name is not known";
            } else if (cause instanceof ConnectException) {
                why = "no connection could be made";
            } else if (connected && cause.getMessage() != null) {
                why = Prose.cut(redaction.of(cause.getMessage()), LONGEST_HEADER);
            }
        }
        String advice = !connected
                ? "Nothing was sent. Ask the user to check --base-url and any proxy, and that the API is running."
                : action.risk() == Risk.READ
                        ? "Try again later."
                        : "The write may have happened. Check with a read before repeating it.";
        return Result.error("No answer to " + action.operation().ref() + ": " + Prose.stopped(why) + "\n" + advice);
    }
}
