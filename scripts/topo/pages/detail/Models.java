package topo.pages.detail;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.text.Names;
import topo.pages.page.Block;
import topo.pages.page.WebPage;

/** The objects that docs describe once, under a heading of their own, and name wherever they are sent or returned. */
public final class Models {
    /** A named object, or a list of them. */
    public record Use(List<Field> fields, boolean list) {}

    private static final int REACH = 6;
    private static final int MOST_WORDS = 3;
    private static final int LONGEST_SENTENCE = 90;
    private static final Pattern FILLER = Pattern.compile(
            "the|an?|of|array|list|objects?|model|schema|fields|structure|entity|properties|attributes");
    private static final Pattern LIST = Pattern.compile("(?i)\\b(array|list) of\\b|\\[|\\b(array|list)\\W*+$");

    private final Map<String, List<Field>> byName = new HashMap<>();

    public Models(List<WebPage> pages) {
        for (WebPage page : pages) {
            String name = "";
            int namedAt = 0;
            for (int i = 0; i < page.blocks().size(); i++) {
                Block block = page.blocks().get(i);
                if (block instanceof Block.Heading heading
                        && !key(heading.text()).isEmpty()) {
                    name = heading.text().matches("(?i).*(param|/).*|request|response|\\w+ body")
                            ? ""
                            : key(heading.text());
                    namedAt = i;
                } else if (block instanceof Block.Table table && !name.isEmpty() && i - namedAt <= REACH) {
                    FieldTable fields = new FieldTable(table);
                    if (fields.namesFields() && fields.fields().size() > 1) {
                        byName.putIfAbsent(name, fields.fields());
                    }
                    name = "";
                }
            }
        }
    }

    /** The object that a type such as "Pet" or "array of Tag" names. */
    Optional<Use> ofType(String type) {
        boolean plain = TypeWords.schema(type).path("type").asText("object").matches("object|array");
        return Optional.ofNullable(plain ? byName.get(key(type)) : null)
                .map(fields -> new Use(fields, LIST.matcher(type).find()));
    }

    /** The first object that a short sentence names with a capital, or calls an object: "The created Session." */
    Optional<Use> inSentence(String sentence) {
        String text = sentence.lines().findFirst().orElse("");
        List<String> words = List.of(text.length() > LONGEST_SENTENCE ? new String[0] : text.split("[^\\p{L}\\d_]++"));
        for (int start = 0; start < words.size(); start++) {
            for (int end = Math.min(words.size(), start + MOST_WORDS); end > start; end--) {
                String name = String.join(" ", words.subList(start, end));
                boolean marked = name.matches("\\p{Lu}.*|.* objects?") && (start > 0 || end == words.size());
                List<Field> fields = marked ? byName.get(key(name)) : null;
                if (fields != null) {
                    return Optional.of(new Use(fields, LIST.matcher(text).find()));
                }
            }
        }
        return Optional.empty();
    }

    private static String key(String name) {
        List<String> words = Names.words(name).stream()
                .filter(word -> !FILLER.matcher(word).matches())
                .toList();
        return String.join("", words.stream().map(Names::singular).toList());
    }
}
