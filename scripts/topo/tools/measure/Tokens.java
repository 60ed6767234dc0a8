package topo.tools.measure;

import com.knuddels.jtokkit.Encodings;
import com.knuddels.jtokkit.api.Encoding;
import com.knuddels.jtokkit.api.EncodingType;
import topo.base.Json;
import topo.tools.Tool;

/** Counts tokens. The tokenizer is not Claude's, so its name goes beside every count. */
public final class Tokens {
    public static final String TOKENIZER = "o200k_base";

    private static final Encoding ENCODING = Encodings.newLazyEncodingRegistry().getEncoding(EncodingType.O200K_BASE);

    private Tokens() {}

    public static int of(String text) {
        return ENCODING.countTokensOrdinary(text);
    }

    public static int of(Tool tool) {
        return of(shown(tool));
    }

    /** What a model is shown of a tool: its name, description and input schema, as compact JSON. */
    public static String shown(Tool tool) {
        return Json.compact(tool.definition().retain("name", "description", "inputSchema"));
    }
}
