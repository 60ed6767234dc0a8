package topo.audit.score;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.effects.DottedName;
import topo.code.syntax.Node;

/** Finds calls that show or make a secret. What a tool returns stays in a conversation, so none of them is a tool. */
public final class SecretSigns {
    private static final int FIELDS_DEEP = 2;
    /** A token alone is as often a word of a text or a place in a list. */
    private static final String SECRET = "password|passwd|passphrase|secret|credential|jwt|totp|otp|keypair|apikey"
            + "|(?:api|access|private|secret|signing|license|feed)_key|key_pair|(?:recovery|backup)_code"
            + "|(?:api|access|auth|refresh|bearer|session|personal|feed|reset|id|csrf|login)_token";

    private static final Pattern IN_NAME = Pattern.compile("(?:.*_)?(?:" + SECRET + ")(?:_.*)?");
    private static final Pattern IN_PATH =
            Pattern.compile("(?:.*_)?(?:" + SECRET + "|token|2fa|mfa|two_factor|webauthn|passkey)(?:_.*)?");
    private static final Pattern FIELD = Pattern.compile("(?:.*_)?(?:" + SECRET + ")(?:_hash)?|token");
    private static final Pattern MAKES = Pattern.compile("(?i)(?:.*\\.)?(?:secrets\\.token_\\w+|jwt\\.(?:sign|encode)"
            + "|SignedString|generateKeyPair\\w*|(?:Api|Auth|Access)?Token\\.objects\\.\\w*create"
            + "|(?:create|generate|issue|new)_?(?:api_?key|(?:api|access|auth|refresh)_?token|secret|password))");
    private static final Pattern IN_DOCS =
            Pattern.compile("(?i)(?:get|return|load|read|list|show|create|generate|issue)s?"
                    + " (?:(?:an?|the|all|new|random|current|user's|personal) )*(?:secret|password|credential|private"
                    + " key|(?:api|access|auth) (?:key|token))s?\\b");
    private static final Pattern CONFIGURATION = Pattern.compile("(?i).*/(?:config(?:uration)?|env(?:ironment)?)/?");
    private static final Pattern ACCOUNT = Pattern.compile("(?i).*/(?:users?|accounts?|me|profile|register)\\b.*");
    private static final Pattern SENDS = Pattern.compile("(?i).*(?:json|send|response|render)[^.]*");

    private SecretSigns() {}

    static Optional<Mark> ceiling(CallContract call) {
        Feature feature = call.feature();
        boolean answersYesOrNo = !feature.is(Feature.Kind.ROUTE)
                && isPlain(call.result())
                && call.effect().reads();
        Optional<Mark> itsPurpose = named(feature)
                .or(() -> Optional.of("its docs tell of one")
                        .filter(sign -> IN_DOCS.matcher(call.description()).lookingAt()))
                .or(() -> inCode(feature.handler().code()))
                .filter(sign -> !answersYesOrNo)
                .map(sign -> new Mark(
                        1, "may show or make a secret: " + sign, "Leave secrets to the application's own pages."));
        return itsPurpose
                .or(() -> inResult(call)
                        .map(name -> new Mark(
                                2, "its result has " + name + ", a secret", "Drop " + name + " from the result.")))
                .or(() -> Optional.of(new Mark(
                                2,
                                "handles configuration of no declared shape, which may hold secrets",
                                "Declare its fields, and leave the secret ones out."))
                        .filter(mark -> CONFIGURATION.matcher(feature.name()).matches()
                                && !call.result().has("properties")))
                .or(() -> inputs(call).stream()
                        .filter(name -> !call.effect().reads()
                                && ACCOUNT.matcher(feature.name()).matches())
                        .findFirst()
                        .map(name -> new Mark(2, "sets an account's " + name, "Leave " + name + " out of the tool.")));
    }

    /** The first field of a call's result that holds a secret. */
    public static Optional<String> inResult(CallContract call) {
        return field(call.result(), FIELDS_DEEP);
    }

    /** The names of the inputs that hold one. */
    public static List<String> inputs(CallContract call) {
        return call.inputs().stream()
                .filter(input -> !isPlain(input.schema()) && !input.name().equals("token"))
                .map(ToolArgument::name)
                .filter(SecretSigns::isSecret)
                .toList();
    }

    /** Whether a field or an input holds a secret, to judge by its name. */
    private static boolean isSecret(String name) {
        return FIELD.matcher(words(name)).matches() && !name.matches("(?:has|is|use|require|show)s?[_A-Z].*");
    }

    /** A token in a path's variable is how the caller gets in, and not what the route is about. */
    private static Optional<String> named(Feature feature) {
        boolean route = feature.is(Feature.Kind.ROUTE);
        String name = words(route ? feature.name().replaceAll("\\{[^}]*}", "") : DottedName.last(feature.name()));
        return Optional.of("its " + (route ? "path" : "name") + " tells of one")
                .filter(sign -> (feature.is(Feature.Kind.FUNCTION) ? IN_NAME : IN_PATH)
                        .matcher(name)
                        .matches());
    }

    private static Optional<String> field(JsonNode schema, int depth) {
        JsonNode fields = (schema.has("items") ? schema.path("items") : schema).path("properties");
        List<String> shown = Json.keys(fields).stream()
                .filter(name -> !fields.path(name).path("writeOnly").asBoolean())
                .toList();
        Stream<String> deeper = Stream.concat(
                        schema.path("anyOf").valueStream(), shown.stream().map(fields::path))
                .filter(inner -> depth > 0)
                .flatMap(inner -> field(inner, depth - 1).stream());
        return Stream.concat(shown.stream().filter(name -> isSecret(name) && !isPlain(fields.path(name))), deeper)
                .findFirst();
    }

    private static Optional<String> inCode(Node code) {
        for (Node node : code.descendantsOutside(inner -> inner.is("decorator"))) {
            if (DottedName.isCall(node) && MAKES.matcher(DottedName.of(node)).matches()) {
                return Optional.of("it calls " + DottedName.of(node) + ", line " + node.line());
            }
            String key = node.is("pair", "keyed_element")
                    ? node.child(0).text()
                    : node.is("shorthand_property_identifier") ? node.text() : "";
            if (!key.isEmpty() && isSecret(key) && isSent(node.parent())) {
                return Optional.of("it answers with " + Names.snake(key) + ", line " + node.line());
            }
        }
        return Optional.empty();
    }

    /** Whether an object is the answer, and not the settings of a request that the code makes itself. */
    private static boolean isSent(Node object) {
        Node holder = object.parent();
        while (holder.is("pair", "dictionary", "object", "list", "array", "composite_literal", "expression_list")) {
            holder = holder.parent();
        }
        return holder.is("return_statement", "arrow_function")
                || (DottedName.isCall(holder.parent())
                        && SENDS.matcher(DottedName.of(holder.parent())).matches());
    }

    private static boolean isPlain(JsonNode schema) {
        return schema.path("type").asText().matches("boolean|integer|number");
    }

    private static String words(String text) {
        return String.join("_", Names.words(text).stream().map(Names::singular).toList());
    }
}
