package topo.code.model;

import topo.code.syntax.Place;

/**
 * A place where the project keeps or reaches its data. An analyzer adds the declarations, with {@link #model}; the
 * scanner adds the functions that query, from their effects.
 *
 * @param kind {@code model}, {@code read} or {@code write}
 * @param via the library or the call: {@code SQLAlchemy}, {@code prisma.user.findMany}
 */
public record DataAccess(String name, String kind, String via, Place place) {
    /** An entity, a table or a repository. */
    public static DataAccess model(String name, String library, Place place) {
        return new DataAccess(name, "model", library, place);
    }
}
