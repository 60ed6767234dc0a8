package topo.code;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.text.Names;
import topo.base.text.Prose;

/** A domain in a user's words. A feature is in it when its name, place, module or docs have one of the words. */
public record Focus(String text, List<String> stems) {
    private static final int SHORTEST_STEM = 4;
    private static final int MODULES_LISTED = 30;

    public static Focus of(String text) {
        Set<String> filler = Set.of("a", "an", "and", "or", "the", "of", "for", "to", "in", "on", "with");
        return new Focus(
                text.strip(),
                Names.words(text).stream()
                        .filter(word -> !filler.contains(word))
                        .map(Focus::stem)
                        .toList());
    }

    /** The features in it. One that nothing exported is in is refused, with the modules of what is offered. */
    public List<Feature> select(List<Feature> features, List<Feature> offered) {
        List<Feature> found = features.stream().filter(this::includes).toList();
        if (!stems.isEmpty() && found.stream().noneMatch(Feature::exported)) {
            List<String> modules =
                    offered.stream().map(Feature::module).distinct().toList();
            throw new BadInput(
                    "--focus " + text,
                    "no route, command or exported function has one of these words.",
                    modules.isEmpty()
                            ? "Leave it out."
                            : "Use words of the code, such as its modules: " + Prose.some(modules, MODULES_LISTED)
                                    + ".");
        }
        return found;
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
