package topo.tools;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import topo.api.survey.Verbs;
import topo.base.text.Names;
import topo.base.text.Prose;

/** Tells the notes that ask the server to do something from those that state a fact. Nothing runs a note. */
public final class ProseOnly {
    private static final Pattern DUTY = Pattern.compile(
            "(?i)\\b(must|should|needs? to|ha(s|ve) to|never|always|do not|don't|the (server|tool|action|handler)\\b)");
    private static final Pattern CLAUSE = Pattern.compile(
            "(?:^|[.:;,]\\s+(?:(?:and|then|so)\\s+)*)(?:[\\w-]+-)?([A-Za-z]+)\\b(?! (is|are|has|have)\\b)");
    private static final Pattern RETURNS = Pattern.compile("(?i)\\b(returns|refuses|resolves|takes|accepts)\\b");
    private static final Set<String> ORDERS = Set.copyOf(
            Names.words("return refuse resolve encode decode follow poll retry chain call make let give keep print cut"
                    + " trim take treat use wait look convert strip flatten translate map default fail hide show"
                    + " compare check page loop"));

    private ProseOnly() {}

    /** Those of a tool's or the server's notes that ask for behaviour. */
    public static List<String> among(List<String> notes) {
        return notes.stream()
                .filter(note -> DUTY.matcher(note).find()
                        || RETURNS.matcher(note).find()
                        || CLAUSE.matcher(note)
                                .results()
                                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                                .anyMatch(word -> ORDERS.contains(word)
                                        || (Verbs.isVerb(word)
                                                && Verbs.base(word).equals(word))))
                .toList();
    }

    /** A sentence for whoever tries a design in which notes ask for behaviour; else empty. */
    public static String caution(Toolset design) {
        List<String> tools = design.tools().stream()
                .filter(tool -> !among(tool.settings().notes()).isEmpty())
                .map(Tool::name)
                .toList();
        return tools.isEmpty()
                ? ""
                : "Nothing runs the notes of " + Prose.some(tools, 20)
                        + ", so these may do less than their descriptions say.";
    }
}
