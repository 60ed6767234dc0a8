package topo.code.model;

import java.util.List;
import topo.code.model.SideEffect.Access;
import topo.code.model.SideEffect.Kind;

/**
 * A row of a language's table of effects. The first row that matches wins.
 *
 * <p>Code is reduced to dotted names before matching: arguments, type arguments and a macro's {@code !} go, and
 * {@code ::}, {@code ?.} and R's {@code $} become dots. So {@code sqlx::query!(..).fetch_one(db)} is
 * {@code sqlx.query.fetch_one}, and {@code new FileWriter(f)} is {@code FileWriter}.
 *
 * <p>A pattern with a dot matches the end of such a name: {@code session.add} matches {@code self.db.session.add}. One
 * without a dot matches only the whole name: {@code open} does not match {@code door.open}, and {@code *.open} does. A
 * {@code *} stands for any characters within one part, and {@code **} for any at all: {@code *Repository.save*},
 * {@code objects.**delete}.
 *
 * <p>The scanner knows two things itself: SQL in a string, which also settles whether a database call such as
 * {@code cursor.execute} reads or writes, and the write mode of a call that opens a file.
 *
 * @param called whether the name must be called, or only be used
 */
public record EffectRule(Kind kind, Access access, boolean called, List<String> patterns) {
    /** Calls, as patterns with spaces between them. */
    public static EffectRule calls(Kind kind, Access access, String patterns) {
        return new EffectRule(kind, access, true, List.of(patterns.strip().split("\\s+")));
    }

    /** Variables, members and types that are read: {@code req.user current_user}. */
    public static EffectRule uses(Kind kind, String patterns) {
        return new EffectRule(kind, Access.READ, false, List.of(patterns.strip().split("\\s+")));
    }
}
