package topo.pages.describe;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.base.text.Names;
import topo.pages.detail.FieldLocation;
import topo.pages.page.Block;
import topo.pages.page.WebPage;

/** How requests are authenticated, from the headers that the docs show and the schemes that they name. */
final class DocumentedAuth {
    private static final Pattern AUTHORIZATION =
            Pattern.compile("\\bAuthorization[\"'`]?(?:: ?| ?=>? ?| \\| )f?[\"'`]?([\\w<{$\\[][\\w-]*+)( [^\\s|])?");
    private static final Pattern BEARER = Pattern.compile("(?i)\\bbearer[ `]{1,2}(?:token|auth|scheme|[<{$\\[])");
    private static final Pattern BASIC =
            Pattern.compile("(?i)\\b(?:basic[ -]?auth|http basic)|\\bcurl\\b.{0,200} (?:-u|--user) ");
    private static final Pattern KEY_HEADER =
            Pattern.compile("(?<![\\w/.#-])((?:X-|x-)(?:\\w++-){0,4}?(?i:api-?key|key|token|auth|secret|signature)"
                    + "|(?:[A-Z]\\w*+-){1,4}?(?:KEY|Key|TOKEN|Token|APIKEY|SIGN|SIGNATURE))(?![\\w-])");
    private static final Pattern NOT_A_KEY =
            Pattern.compile("(?i).*(idempoten|[cx]srf|websocket|page|next|continu|cache|hub-|webhook|public).*");
    private static final Pattern SIGNING_HEADER =
            Pattern.compile("^`?((?:\\w++-)*(?i:signature|sign|nonce|timestamp|passphrase))`?(?::| [-–|])");
    private static final String KEY_NAME = "(?i:api[_-]?key|access[_-]?(?:token|key)|(?:auth|api|private)[_-]?token)";
    private static final Pattern KEY_QUERY = Pattern.compile("[?&](" + KEY_NAME + ")=");
    private static final Pattern TOKEN_QUERY = Pattern.compile("[?&](" + KEY_NAME + "|token|key)=");
    private static final String CODED_KEY = "`([\\w-]{0,40}(?i:key|token))`";
    private static final Pattern NAMED_HEADER = Pattern.compile(
            "\\bheader (?:named |called )?" + CODED_KEY + "|" + CODED_KEY + " (?:HTTP |request )?header");
    private static final Pattern TOPIC = Pattern.compile("(?i).*(\\bauth|security|api key|认证|鉴权).*");
    private static final Pattern NOT_NEEDED = Pattern.compile(
            "(?i)\\bno (?:auth\\w*+|api key)(?: is)? (?:required|needed)|(?:does not|doesn't) require (?:any"
                    + " )?auth|\\bauth\\w*+\\W{1,4}none\\b");

    private final Map<String, ObjectNode> schemes = new LinkedHashMap<>();
    private boolean signed;
    private boolean saidOpen;

    DocumentedAuth(List<WebPage> pages) {
        for (WebPage page : pages) {
            boolean onTopic = false;
            for (Block block : page.blocks()) {
                if (block instanceof Block.Heading heading) {
                    onTopic = TOPIC.matcher(heading.text()).matches();
                }
                for (String line : Block.text(block).lines().toList()) {
                    read(line, onTopic);
                }
            }
        }
    }

    boolean isCredential(String name, FieldLocation place) {
        return (place == FieldLocation.HEADER && name.equalsIgnoreCase("Authorization"))
                || (place == FieldLocation.BODY && !schemes.isEmpty() && name.matches("(?i)api[_-]?key"))
                || schemes.values().stream()
                        .anyMatch(scheme -> scheme.path("name").asText().equalsIgnoreCase(name)
                                && scheme.path("in").asText().equals(place.word()));
    }

    /** The schemes are alternatives, unless requests are signed: then the key and the signature go together. */
    void write(ObjectNode openapi) {
        if (schemes.isEmpty()) {
            return;
        }
        ArrayNode security = openapi.putArray("security");
        ObjectNode together = Json.object();
        schemes.forEach((name, scheme) -> {
            openapi.withObject("/components/securitySchemes").set(name, scheme);
            (signed && scheme.has("name") ? together : security.addObject()).putArray(name);
        });
        if (!together.isEmpty()) {
            security.insert(0, together);
        }
    }

    Optional<String> question() {
        if (signed) {
            return Optional.of(
                    "How is each request signed? The docs describe a signature, which a fixed credential cannot"
                            + " supply.");
        }
        return schemes.isEmpty() && !saidOpen
                ? Optional.of("How are requests authenticated? No scheme was found in the docs.")
                : Optional.empty();
    }

    private void readAuthorization(String line) {
        Matcher header = AUTHORIZATION.matcher(line);
        String word = header.find() ? header.group(1).toLowerCase(Locale.ROOT) : "";
        if (word.equals("bearer") || BEARER.matcher(line).find()) {
            http("bearer");
        } else if (word.matches("basic|digest")) {
            http(word);
        } else if (word.matches("token|api-?key|key|bot|jwt|oauth") && header.group(2) != null) {
            key("Authorization", "header")
                    .put("description", "Send `" + header.group(1) + " ` and then the credential.");
        } else if (!word.isEmpty()
                && header.group(2) == null
                && line.matches(".*(-H|--header) .*|\\W*+Authorization: \\S++")) {
            key("Authorization", "header");
        }
    }

    private void read(String line, boolean onTopic) {
        readAuthorization(line);
        if (BASIC.matcher(line).find() && (onTopic || line.contains("curl"))) {
            http("basic");
        }
        KEY_HEADER
                .matcher(line)
                .results()
                .filter(found -> !NOT_A_KEY.matcher(found.group()).matches())
                .filter(found -> onTopic || line.matches("(?i).*(header|-H ).*") || line.startsWith(":", found.end()))
                .forEach(found -> key(found.group(), "header"));
        NAMED_HEADER
                .matcher(onTopic ? line : "")
                .results()
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .filter(name -> !NOT_A_KEY.matcher(name).matches())
                .forEach(name -> key(name, "header"));
        (onTopic ? TOKEN_QUERY : KEY_QUERY).matcher(line).results().forEach(found -> key(found.group(1), "query"));
        Matcher signing = SIGNING_HEADER.matcher(line);
        if (onTopic
                && !schemes.isEmpty()
                && signing.find()
                && Character.isUpperCase(signing.group(1).charAt(0))) {
            key(signing.group(1), "header");
        }
        signed |= onTopic
                && line.matches("(?i).*\\b(hmac|signature)\\b.*")
                && !line.matches("(?i).*(jwt|webhook).*")
                && !schemes.containsKey("bearer");
        saidOpen |= NOT_NEEDED.matcher(line).find();
    }

    private void http(String scheme) {
        schemes.putIfAbsent(scheme, Json.object().put("type", "http").put("scheme", scheme));
    }

    private ObjectNode key(String name, String place) {
        return schemes.computeIfAbsent(
                Names.snake(name.toLowerCase(Locale.ROOT)),
                absent -> Json.object().put("type", "apiKey").put("in", place).put("name", name));
    }
}
