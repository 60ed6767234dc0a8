package topo.api.survey;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.api.Effect;

/** The verbs that APIs name their operations with, by what they do. */
public final class Verbs {
    static final Set<String> READ = words("get list describe read fetch retrieve show view count check head download");
    static final Set<String> SEARCH = words("search find lookup filter suggest autocomplete");
    static final Set<String> DESTROY = words(
            "delete remove destroy purge erase terminate revoke wipe drop truncate cancel void deregister uninstall");
    static final Set<String> CONFIGURE = words("configure enable disable activate deactivate");
    static final Set<String> EXECUTE = words("run execute start stop restart reboot trigger invoke send dispatch "
            + "merge deploy publish submit sync retry rerun resume pause capture pay charge refund login logout");
    static final Set<String> WRITE = words("create add update set put patch post replace modify edit change insert "
            + "upsert save upload import register attach detach assign unassign associate disassociate move rename "
            + "copy archive unarchive restore reset lock unlock approve reject accept decline close reopen mark "
            + "subscribe unsubscribe invite transfer generate confirm dismiss untag append apply renew rotate");

    /** What functions and commands say for a verb. In a path these are as often nouns, so they count only in code. */
    private static final Map<String, Set<String>> SYNONYMS = Map.of(
            "get", words("load status info is has version help print cat diff ls"),
            "search", words("query grep"),
            "save", words("write push store install init commit"),
            "delete", words("rm rmdir rmtree del clear prune unlink clean"),
            "run", words("exec launch serve kill spawn"));

    private Verbs() {}

    /** What a word in the name of a function or a command does; empty if it is no verb. */
    public static Optional<Effect> inCode(String word) {
        return isVerb(word)
                ? Optional.of(Effects.ofVerb(word))
                : SYNONYMS.entrySet().stream()
                        .filter(row -> row.getValue().contains(word))
                        .findFirst()
                        .map(row -> Effects.ofVerb(row.getKey()));
    }

    public static boolean isVerb(String word) {
        return reads(word) || changes(word);
    }

    public static boolean reads(String word) {
        return READ.contains(word) || SEARCH.contains(word);
    }

    public static boolean changes(String word) {
        return WRITE.contains(word) || DESTROY.contains(word) || EXECUTE.contains(word) || CONFIGURE.contains(word);
    }

    /** {@code creates} becomes {@code create}; a word that is no verb stays. */
    public static String base(String word) {
        if (!word.endsWith("s")) {
            return word;
        }
        for (String ending : new String[] {"s", "es", "ies"}) {
            if (word.endsWith(ending)) {
                String base = word.substring(0, word.length() - ending.length()) + (ending.length() == 3 ? "y" : "");
                if (isVerb(base)) {
                    return base;
                }
            }
        }
        return word;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}
