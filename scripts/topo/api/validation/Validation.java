package topo.api.validation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.util.OpenAPIDeserializer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import topo.api.openapi.OpenApiSource;
import topo.base.text.Prose;

/**
 * Runs swagger-parser's checks on a bundled document. Only its deserializer is used, which is given a tree and has no
 * means to fetch or open anything.
 */
public final class Validation {
    private static final Duration TIME = Duration.ofSeconds(30);
    private static final long STACK_BYTES = 64L << 20;
    private static final int MOST = 200;
    private static final int LENGTH = 300;
    private static final String LABEL = "swagger-parser: ";

    /** Reading the spec has warned of this already. */
    private static final Pattern SAID = Pattern.compile(".*operationId is repeated");
    /** Swagger 2.0 allows any name for a definition. */
    private static final Pattern FINE_IN_SWAGGER = Pattern.compile(".*doesn't adhere to regular expression.*");
    /** Since 3.1 an operation needs no responses. */
    private static final Pattern FINE_IN_3_1 = Pattern.compile(".*\\.responses is missing");
    /** The library knows no 3.2, and is shown such a spec as 3.1. */
    private static final Pattern FINE_IN_3_2 = Pattern.compile(".*(\\.(\\$self|query|additionalOperations|mediaTypes"
            + "|itemSchema|itemEncoding|prefixEncoding|summary|description|parent|kind|name|dataValue|serializedValue"
            + "|deviceAuthorization|oauth2MetadataUrl|deprecated|defaultMapping|nodeType) is unexpected"
            + "|\\.in is not of type.*|responses\\.[^.]+\\.description is missing)");

    private Validation() {}

    /** The findings as warnings. The library's crash or slowness is one more. It may change the document. */
    public static List<String> of(ObjectNode openapi) {
        return guarded(() -> findings(openapi), TIME);
    }

    static List<String> guarded(Callable<List<String>> check, Duration time) {
        FutureTask<List<String>> task = new FutureTask<>(check);
        Thread thread = new Thread(null, task, "validation", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | InterruptedException e) {
            task.cancel(true);
            return unfinished("it was stopped at the limit of " + time.toSeconds() + " s");
        } catch (ExecutionException e) {
            return unfinished(e.getCause() instanceof OutOfMemoryError ? "it ran out of memory" : "it failed");
        }
    }

    private static List<String> unfinished(String why) {
        return List.of(LABEL + "validation is incomplete, because " + why + ". The spec itself was read.");
    }

    private static List<String> findings(ObjectNode openapi) {
        boolean converted = openapi.has(OpenApiSource.CONVERTED);
        boolean newer = !openapi.path("openapi").asText().matches("3\\.[01]\\..*");
        boolean modern = !openapi.path("openapi").asText().startsWith("3.0.");
        if (newer) {
            openapi.put("openapi", "3.1.0");
        }
        ParseOptions options = new ParseOptions();
        options.setValidateInternalRefs(false);
        List<String> all = new OpenAPIDeserializer()
                .deserialize(openapi, null, options).getMessages().stream()
                        .map(message -> Prose.oneLine(String.valueOf(message)))
                        .filter(message -> !SAID.matcher(message).matches())
                        .filter(message ->
                                !(converted && FINE_IN_SWAGGER.matcher(message).matches()))
                        .filter(message ->
                                !(modern && FINE_IN_3_1.matcher(message).matches()))
                        .filter(message ->
                                !(newer && FINE_IN_3_2.matcher(message).matches()))
                        .distinct()
                        .toList();
        List<String> findings = new ArrayList<>();
        all.stream().limit(MOST).forEach(message -> findings.add(LABEL + Prose.cut(message, LENGTH)));
        if (all.size() > MOST) {
            findings.add(LABEL + Prose.number(all.size() - MOST) + " more findings are not listed.");
        }
        return findings;
    }
}
