package topo.api.survey;

import java.util.Set;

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

    private Verbs() {}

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
