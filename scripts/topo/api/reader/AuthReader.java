package topo.api.reader;

import static topo.api.reader.ApiReader.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import topo.api.AuthScheme;
import topo.api.AuthScheme.Kind;
import topo.api.Schemas;

/** Reads the security schemes, each down to where its credential goes. */
final class AuthReader {
    private static final String HEADER = "header";
    private static final String AUTHORIZATION = "Authorization";

    private AuthReader() {}

    static List<AuthScheme> read(JsonNode openapi, Schemas schemas) {
        List<AuthScheme> schemes = new ArrayList<>();
        for (Map.Entry<String, JsonNode> named :
                openapi.path("components").path("securitySchemes").properties()) {
            schemes.add(scheme(named.getKey(), schemas.follow(named.getValue())));
        }
        return schemes;
    }

    private static AuthScheme scheme(String id, JsonNode scheme) {
        String about = text(scheme, "description");
        String word = text(scheme, "scheme");
        String type = text(scheme, "type").toLowerCase(Locale.ROOT);
        if (type.equals("apikey")) {
            String in = scheme.path("in").asText(HEADER);
            return new AuthScheme(id, Kind.API_KEY, in, scheme.path("name").asText(id), "", about);
        }
        if (type.equals("mutualtls")) {
            return new AuthScheme(id, Kind.CERTIFICATE, "", "", "", about);
        }
        if (type.equals("basic") || word.equalsIgnoreCase("basic")) {
            return new AuthScheme(id, Kind.BASIC, HEADER, AUTHORIZATION, "Basic", about);
        }
        String prefix = word.isEmpty() || word.equalsIgnoreCase("bearer") ? "Bearer" : word;
        return new AuthScheme(
                id,
                Kind.TOKEN,
                HEADER,
                AUTHORIZATION,
                prefix,
                about,
                flows(scheme),
                text(scheme.path("flows").path("clientCredentials"), "tokenUrl"));
    }

    private static List<String> flows(JsonNode scheme) {
        List<String> flows = new ArrayList<>();
        for (Map.Entry<String, JsonNode> flow : scheme.path("flows").properties()) {
            StringBuilder line = new StringBuilder("OAuth 2 " + flow.getKey());
            for (String step : List.of("authorization", "token", "refresh")) {
                String url = text(flow.getValue(), step + "Url");
                line.append(url.isEmpty() ? "" : ", " + step + " at " + url);
            }
            flows.add(line.toString());
        }
        if (scheme.has("openIdConnectUrl")) {
            flows.add("OpenID Connect, discovery at " + text(scheme, "openIdConnectUrl"));
        }
        return flows;
    }
}
