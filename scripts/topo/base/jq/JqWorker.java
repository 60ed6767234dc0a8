package topo.base.jq;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import topo.base.Json;

/** The process in which expressions run. It answers each line of its input with a line, and ends with its input. */
final class JqWorker {
    private static final int LONGEST_VALUE = 32 << 20;

    private final PrintWriter out = new PrintWriter(System.out, false, UTF_8);
    private final Timer watchdog = new Timer(true);
    private final LargeIntegers integers = new LargeIntegers();
    private final Map<String, JsonNode> variables = new HashMap<>();
    private final JqEngine engine = new JqEngine(integers);

    private JqWorker() throws IOException {}

    public static void main(String... args) throws IOException {
        JqWorker worker = new JqWorker();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            worker.answer(Json.parse(line, "the request"));
        }
    }

    private void answer(JsonNode request) {
        request.path("variables").forEachEntry((name, value) -> variables.put(name, integers.within(value)));
        TimerTask end = new TimerTask() {
            @Override
            public void run() {
                Runtime.getRuntime().halt(Jq.TIMED_OUT);
            }
        };
        watchdog.schedule(end, request.path("millis").asLong());
        String answer;
        try {
            answer = Json.compact(Json.object().set("value", value(request)));
            answer = answer.length() > LONGEST_VALUE ? error("its value is over the limit of 32 MB", false) : answer;
        } catch (JqError e) {
            answer = error(String.valueOf(e.getMessage()), e.isRaised());
        } catch (StackOverflowError e) {
            answer = error("it calls itself too deeply, and was ended", false);
        } catch (OutOfMemoryError e) {
            answer = error("it took more memory than the limit of " + Jq.MOST_MEGABYTES + " MB, and was ended", false);
        } catch (RuntimeException e) {
            answer = error(e.getMessage() == null ? e.toString() : e.getMessage(), false);
        }
        end.cancel();
        out.print(answer + "\n");
        out.flush();
    }

    private JsonNode value(JsonNode request) {
        String expression = request.path("expression").asText();
        if (!request.has("variables")) {
            engine.compile(expression);
            return Json.NODES.nullNode();
        }
        return withJsonNumbers(
                engine.evaluate(expression, variables.getOrDefault(Jq.INPUT, Json.NODES.nullNode()), variables));
    }

    /** As jq writes them: 3.0 is 3, and what is no number is null. */
    private static JsonNode withJsonNumbers(JsonNode value) {
        if (value.isObject()) {
            return Json.object().setAll(Json.map(value, JqWorker::withJsonNumbers));
        }
        if (value.isArray()) {
            return Json.array().addAll(Json.list(value, JqWorker::withJsonNumbers));
        }
        if (!value.isDouble()) {
            return value;
        }
        return !Double.isFinite(value.asDouble())
                ? Json.NODES.nullNode()
                : value.canConvertToExactIntegral() && value.canConvertToLong()
                        ? Json.NODES.numberNode(value.asLong())
                        : value;
    }

    private static String error(String message, boolean raised) {
        return Json.compact(Json.object().put("error", message).put("raised", raised));
    }
}
