package topo.code.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import topo.code.syntax.Node;

/**
 * A doc comment or docstring, taken apart. It reads JSDoc, Javadoc, roxygen, godoc and rustdoc, and the Sphinx, Google
 * and NumPy styles.
 *
 * @param text the prose before any tag or section
 * @param parameters by name
 * @param tags every other {@code @tag}, in order: {@code @get /users} is the tag {@code get} with that text
 */
public record Doc(String text, Map<String, Entry> parameters, Entry returns, List<Tag> tags) {
    public static final Doc NONE = of("");

    /** What is said of a parameter or the result. Either part may be "". */
    public record Entry(String type, String text) {
        public static final Entry NONE = new Entry("", "");
    }

    /** A tag's name without the {@code @}, and its text on one line. */
    public record Tag(String name, String text) {}

    /** Prose that needs no parsing, such as a command's help. */
    public static Doc of(String text) {
        return new Doc(text.strip(), Map.of(), Entry.NONE, List.of());
    }

    /** The comments directly above a node; see {@link Node#comments()}. */
    public static Doc above(Node node) {
        return parse(node.comments().stream()
                .map(comment -> comment.text().stripTrailing())
                .collect(Collectors.joining("\n")));
    }

    /** Takes comments with their markers, or a docstring with or without its triple quotes. */
    public static Doc parse(String written) {
        return written.isBlank() ? NONE : new DocParser().parse(written);
    }

    public Entry parameter(String name) {
        return parameters.getOrDefault(name, Entry.NONE);
    }

    public boolean has(String tag) {
        return !tagged(tag).isEmpty();
    }

    /** The texts of the tags of a name. */
    public List<String> tagged(String tag) {
        return tags.stream().filter(t -> t.name().equals(tag)).map(Tag::text).toList();
    }

    /** The same with other prose, unless that is blank. */
    public Doc withText(String prose) {
        return prose.isBlank() ? this : new Doc(prose.strip(), parameters, returns, tags);
    }

    /** The parameters without repeats, each with what this says of it unless it has a description. */
    public List<CodeParameter> describe(List<CodeParameter> given) {
        Set<String> seen = new HashSet<>();
        return given.stream()
                .filter(one -> seen.add(one.in() + " " + one.name()))
                .map(one -> one.description().isBlank()
                        ? one.described(parameter(one.name()).text())
                        : one)
                .toList();
    }
}
