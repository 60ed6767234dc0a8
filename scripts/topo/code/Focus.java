package topo.code;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.text.Names;

/** A domain in a user's words. A feature is in it when its name, place, module or docs have one of the words. */
public record Focus(String text, List<String> stems) {
    private static final int SHORTEST_STEM = 4;

    public static Focus of(String text) {
        Set<String> filler = Set.of("a", "an", "and", "or", "the", "of", "for", "to", "in", "on", "with");
        return new Focus(
                text.strip(),
                Names.words(text).stream()
                        .filter(word -> !filler.contains(word))
                        .map(Focus::stem)
                        .toList());
    }

    public boolean includes(Feature feature) {
        if (stems.isEmpty()) {
            return true;
        }
        String about = String.join(
                " ",
                feature.id(),
                feature.module(),
                feature.place().file(),
                feature.handler().name(),
                feature.doc());
        return Stream.concat(
                        Names.words(about).stream(),
                        feature.effects().stream().map(effect -> effect.kind().label()))
                .anyMatch(this::has);
    }

    private boolean has(String word) {
        for (String stem : stems) {
            // Chinese and Japanese put no spaces between words.
            boolean found = Character.isIdeographic(stem.codePointAt(0))
                    ? word.contains(stem)
                    : stem.length() < SHORTEST_STEM ? Names.singular(word).equals(stem) : word.startsWith(stem);
            if (found) {
                return true;
            }
        }
        return false;
    }

    private static String stem(String word) {
        String singular = Names.singular(word);
        String stem = singular.replaceFirst("(?:ing|ation|ment|sis|y)$", "");
        return stem.length() < SHORTEST_STEM ? singular : stem;
    }
}
