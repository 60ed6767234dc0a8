package topo.code.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/**
 * An attribute, or a list inside one: {@code serde(rename = "id", default)}.
 *
 * @param name the last segment of its path
 * @param rest the tokens after the name: a token tree, or {@code =} and a value
 */
record Attribute(String name, List<Node> rest, Node node) {
    static final Attribute NONE = new Attribute("", List.of(), Node.NONE);

    /** The attributes of an item, with those inside {@code cfg_attr}. */
    static List<Attribute> of(Node item) {
        List<Attribute> all = new ArrayList<>();
        for (Node above = item.previous(); above.is("attribute_item"); above = above.previous()) {
            List<Node> tokens = above.child(0).tokens();
            if (!tokens.isEmpty()) {
                Attribute attribute = new Attribute(
                        RustSyntax.last(RustSyntax.path(tokens.get(0))), tokens.subList(1, tokens.size()), above);
                all.addAll(0, attribute.name.equals("cfg_attr") ? attribute.options() : List.of(attribute));
            }
        }
        return all;
    }

    /** The options of all of an item's attributes of some names, by their own names. */
    static Options options(Node item, String... names) {
        List<String> wanted = List.of(names);
        return new Options(of(item).stream()
                .filter(attribute -> wanted.contains(attribute.name))
                .flatMap(attribute -> attribute.options().stream())
                .toList());
    }

    /** What stands between the brackets of attributes. */
    record Options(List<Attribute> all) {
        Attribute get(String name) {
            return all.stream()
                    .filter(option -> option.name().equals(name))
                    .findFirst()
                    .orElse(NONE);
        }

        boolean has(String... names) {
            return Stream.of(names).anyMatch(name -> get(name).node().exists());
        }

        String text(String name) {
            return get(name).text();
        }
    }

    List<Attribute> options() {
        List<Attribute> options = new ArrayList<>();
        for (List<Node> tokens : RustSyntax.split(rest.isEmpty() ? Node.NONE : rest.get(0))) {
            List<String> path = RustSyntax.path(tokens);
            int after = Math.min(tokens.size(), Math.max(0, 2 * path.size() - 1));
            options.add(new Attribute(RustSyntax.last(path), tokens.subList(after, tokens.size()), tokens.get(0)));
        }
        return options;
    }

    /** The first string that it is set to or given; else "". */
    String text() {
        return rest.stream()
                .flatMap(token -> token.is("token_tree") ? token.children().stream() : Stream.of(token))
                .filter(RustSyntax::isString)
                .findFirst()
                .map(string -> Strings.unquote(string.text()))
                .orElse("");
    }

    /** What it is set to, as written. */
    String code() {
        return rest.stream().skip(1).map(Node::text).collect(Collectors.joining());
    }
}
