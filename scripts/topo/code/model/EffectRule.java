package topo.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;
import topo.code.model.SideEffect.Access;
import topo.code.model.SideEffect.Kind;
import topo.code.syntax.Language;

/**
 * A row of effects.yaml: a kind, then {@code read} or {@code write} for calls or {@code use} for names that are only
 * read, then patterns. The first row that matches wins.
 *
 * <p>Code is reduced to dotted names before matching: arguments, type arguments and a macro's {@code !} go, and
 * {@code ::}, {@code ?.} and R's {@code $} become dots. So {@code sqlx::query!(..).fetch_one(db)} is
 * {@code sqlx.query.fetch_one}, and {@code new FileWriter(f)} is {@code FileWriter}.
 *
 * <p>A pattern with a dot matches the end of such a name: {@code session.add} matches {@code self.db.session.add}. One
 * without a dot matches only the whole name: {@code open} does not match {@code door.open}, and {@code *.open} does. A
 * {@code *} stands for any characters within one part, and {@code **} for any at all: {@code *Repository.save*},
 * {@code objects.**delete}. Brackets list choices: {@code os.(remove|rename)}.
 *
 * <p>The scanner knows two things itself: SQL in a string, which also settles whether a database call such as
 * {@code cursor.execute} reads or writes, and the write mode of a call that opens a file.
 *
 * @param called whether the name must be called, or only be used
 */
public record EffectRule(Kind kind, Access access, boolean called, List<String> patterns) {
    private static final String FILE = "code/effects.yaml";
    private static final JsonNode TABLES = Yaml.parse(TextFiles.resource(FILE), FILE);

    public static List<EffectRule> of(Language language) {
        return TABLES.path(language.id()).properties().stream()
                .map(row -> {
                    String[] key = row.getKey().split(" ", 2);
                    return new EffectRule(
                            Kind.valueOf(key[0].toUpperCase(Locale.ROOT)),
                            key[1].equals("write") ? Access.WRITE : Access.READ,
                            !key[1].equals("use"),
                            Stream.of(row.getValue().asText().replace(" |", "|").split(" "))
                                    .flatMap(EffectRule::choices)
                                    .toList());
                })
                .toList();
    }

    private static Stream<String> choices(String pattern) {
        String[] parts = pattern.split("[()]", 3);
        return parts.length == 1
                ? Stream.of(pattern)
                : Stream.of(parts[1].split("\\|")).flatMap(choice -> choices(parts[0] + choice + parts[2]));
    }
}
