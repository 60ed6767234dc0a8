package topo.base.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Splits identifiers into words, and makes legal, distinct names of them. */
public final class Names {
    private static final Set<String> NOT_PLURAL =
            Set.of("alias", "analytics", "canvas", "dns", "https", "kubernetes", "news", "series", "sms", "tls", "aws");
    private static final Map<String, String> IRREGULAR = Map.of(
            "people",
            "person",
            "children",
            "child",
            "indices",
            "index",
            "analyses",
            "analysis",
            "caches",
            "cache",
            "movies",
            "movie",
            "cookies",
            "cookie",
            "aliases",
            "alias",
            "statuses",
            "status",
            "buses",
            "bus");

    private Names() {}

    /** The lower-case words of camelCase, snake_case, kebab-case or prose, in any script, without accents. */
    public static List<String> words(String text) {
        String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            if (!Character.isLetterOrDigit(c) || startsWord(plain, i)) {
                flush(word, words);
            }
            if (Character.isLetterOrDigit(c)) {
                word.append(c);
            }
        }
        flush(word, words);
        return words;
    }

    /** ASCII snake_case. Cyrillic and Greek are spelled in Latin letters; a text in another script gives "". */
    public static String snake(String text) {
        List<String> latin = new ArrayList<>();
        for (String word : words(text)) {
            String spelled = isAscii(word) ? word : Latin.spell(word);
            if (!spelled.isEmpty()) {
                latin.add(spelled);
            }
        }
        return String.join("_", latin);
    }

    /** {@code list_pull_requests} becomes {@code List pull requests}. */
    public static String title(String name) {
        return capitalized(String.join(" ", words(name)));
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Cuts a snake_case name to a length, between words where it can. */
    public static String shorten(String name, int length) {
        if (name.length() <= length) {
            return name;
        }
        int gap = name.lastIndexOf('_', length);
        return name.substring(0, gap > length / 2 ? gap : length);
    }

    /** The name within the length, numbered from 2 if it is taken. */
    public static String distinct(String name, int length, Predicate<String> taken) {
        String candidate = shorten(name, length);
        for (int n = 2; taken.test(candidate); n++) {
            String suffix = "_" + n;
            candidate = shorten(name, length - suffix.length()) + suffix;
        }
        return candidate;
    }

    public static String singular(String word) {
        if (IRREGULAR.containsKey(word)) {
            return IRREGULAR.get(word);
        }
        if (word.length() < 3 || !word.endsWith("s") || NOT_PLURAL.contains(word) || endsIn(word, "ss", "us", "sis")) {
            return word;
        }
        if (word.endsWith("ies") && word.length() > 4) {
            return word.substring(0, word.length() - 3) + "y";
        }
        return word.substring(0, word.length() - (endsIn(word, "sses", "xes", "ches", "shes") ? 2 : 1));
    }

    private static boolean endsIn(String word, String... endings) {
        for (String ending : endings) {
            if (word.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    /** A capital starts a word after a small letter, and after an acronym ({@code URLPath}, not {@code IDs}). */
    private static boolean startsWord(String text, int i) {
        if (i == 0 || !Character.isUpperCase(text.charAt(i))) {
            return false;
        }
        char before = text.charAt(i - 1);
        boolean smallFollows = i + 1 < text.length() && Character.isLowerCase(text.charAt(i + 1));
        boolean pluralFollows = smallFollows
                && text.charAt(i + 1) == 's'
                && (i + 2 == text.length() || !Character.isLowerCase(text.charAt(i + 2)));
        return Character.isLowerCase(before) || (smallFollows && !pluralFollows);
    }

    private static void flush(StringBuilder word, List<String> words) {
        if (!word.isEmpty()) {
            words.add(word.toString().toLowerCase(Locale.ROOT));
            word.setLength(0);
        }
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
