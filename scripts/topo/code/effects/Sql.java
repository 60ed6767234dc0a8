package topo.code.effects;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.text.Prose;
import topo.code.model.SideEffect;
import topo.code.model.SideEffect.Access;
import topo.code.model.SideEffect.Kind;
import topo.code.syntax.Node;

/** Recognises SQL in a string. Its keywords must be all in one case, which tells it from "Select one from the list". */
final class Sql {
    private static final int LOOKED_AT = 2_000;
    private static final int EVIDENCE = 50;
    private static final Pattern OPENING = Pattern.compile("\\w{0,2}#*[\"'`]+(?:\\s|\\\\n"
            + "|--.*\\n"
            + ")*+(?=(?i:select|with|insert|update|delete|create|drop|alter|truncate|replace|merge)\\s)");
    private static final Pattern WRITE = inOneCase("INSERT_(?:OR_@_)?INTO_|(?:REPLACE|MERGE)_INTO_|UPDATE_@_(?:@_)?SET_"
            + "|DELETE_FROM_|(?:CREATE|DROP|ALTER|TRUNCATE)_(?:UNIQUE_)?(?:TABLE|INDEX|DATABASE|SCHEMA)_");
    private static final Pattern READ = inOneCase("SELECT_.*_FROM_(?!THE_|AN?_)");

    private Sql() {}

    static Optional<SideEffect> in(Node node) {
        if (!node.is("string", "template_string", "string_literal", "raw_string_literal", "interpreted_string_literal")
                || node.parent().is("expression_statement")) {
            return Optional.empty();
        }
        String text = node.file().text();
        int end = Math.min(node.end(), node.start() + LOOKED_AT);
        Matcher opening = OPENING.matcher(text).region(node.start(), end);
        if (!opening.lookingAt()) {
            return Optional.empty();
        }
        String statement = Prose.oneLine(text.substring(opening.end(), end).replace("\\n", " "));
        boolean writes = WRITE.matcher(statement).find();
        String evidence = Prose.cut(statement.replaceFirst("[\"'`#]+$", ""), EVIDENCE);
        return writes || READ.matcher(statement).find()
                ? Optional.of(
                        new SideEffect(Kind.DATABASE, writes ? Access.WRITE : Access.READ, evidence, node.place()))
                : Optional.empty();
    }

    /** In the outline, {@code _} is a space and {@code @} any word. */
    private static Pattern inOneCase(String outline) {
        return Pattern.compile((outline + "|" + outline.toLowerCase(Locale.ROOT))
                .replace("_", " ")
                .replace("@", "\\S+"));
    }
}
