package topo.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.effects.DottedName;
import topo.code.model.Handler;
import topo.code.syntax.Project;

/** What a project's README tells: what it dwells on, and the docs of a library that has none in its code. */
final class Readme {
    private static final List<String> FILES =
            List.of("README.md", "README.rst", "README.markdown", "README", "readme.md", "Readme.md");
    /** A name as code has it: called, after a dot, in backticks, imported, or at the head of a section. */
    private static final Pattern AS_CODE = Pattern.compile("\\b(\\w++)\\(|(?:[.`{]|import |# ) ?(\\w+)");

    /** A list item or a heading that is a signature, and the prose after it. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^(?:[*-] `[\\w.]*?\\b(\\w+)\\([^`\\n]*`[ :–—-]*\\n? *"
            + "|#{2,6} `?[\\w.]*?\\b(\\w+)\\([^\\n]*\\n+)(?![*#|<>-]|```)(\\S.*(?:\\n *+(?![*#|-]|```)\\S.*){0,5})");

    private final Map<String, Long> words;
    private final Map<String, Long> names;
    private final Map<String, String> entries = new HashMap<>();
    /** Of the functions of one name, the README means the only free one, or else the only one. */
    private final Map<String, List<Feature>> meant;

    Readme(Project project, List<Feature> offered) {
        String text = FILES.stream()
                .flatMap(name -> project.nearest("", name).stream())
                .map(file -> file.text().replace("\r", ""))
                .findFirst()
                .orElse("");
        String unlinked = text.replaceAll("https?://\\S+", "");
        words = counts(Names.words(unlinked).stream().map(Names::singular));
        names = counts(AS_CODE.matcher(unlinked).results().map(name -> name.group(name.group(1) == null ? 2 : 1)));
        ENTRY.matcher(text)
                .results()
                .forEach(entry -> entries.putIfAbsent(
                        entry.group(entry.group(1) == null ? 2 : 1), Prose.oneLine(entry.group(3))));
        meant = offered.stream()
                .filter(feature -> feature.is(Feature.Kind.FUNCTION))
                .collect(Collectors.groupingBy(feature -> DottedName.last(feature.name())));
        meant.values().stream()
                .filter(alike -> alike.stream().anyMatch(one -> !one.isMethod()))
                .forEach(alike -> alike.removeIf(Feature::isMethod));
    }

    /** How often the rarest word of a text comes up. */
    long mentions(String text) {
        return Names.words(text).stream()
                .mapToLong(word -> words.getOrDefault(Names.singular(word), 0L))
                .min()
                .orElse(0);
    }

    long mentions(Feature function) {
        String name = DottedName.last(function.name());
        return meant.getOrDefault(name, List.of()).stream()
                        .anyMatch(one -> one.id().equals(function.id()))
                ? names.getOrDefault(name, 0L)
                : 0;
    }

    /** A function with the README's words where it has no docs. */
    Feature explain(Feature feature) {
        String name = DottedName.last(feature.name());
        if (!meant.getOrDefault(name, List.of()).equals(List.of(feature))) {
            return feature;
        }
        Handler handler = feature.handler();
        return new Feature(
                feature.kind(),
                feature.id(),
                feature.name(),
                feature.call(),
                feature.method(),
                feature.framework(),
                feature.module(),
                feature.visibility(),
                handler.withDoc(handler.doc().withText(feature.doc().isEmpty() ? entries.getOrDefault(name, "") : "")),
                feature.returnType(),
                feature.effects(),
                feature.place());
    }

    private static Map<String, Long> counts(Stream<String> texts) {
        return texts.collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    }
}
