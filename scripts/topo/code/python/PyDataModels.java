package topo.code.python;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.model.Collector;
import topo.code.model.DataAccess;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue.Text;

/** The classes and tables in which a project keeps its data. */
final class PyDataModels {
    private static final List<Map.Entry<Pattern, String>> BASES = List.of(
            Map.entry(Pattern.compile("django\\..*\\.(Model|Abstract\\w*User)"), "Django ORM"),
            Map.entry(Pattern.compile("tortoise\\..*Model"), "Tortoise ORM"),
            Map.entry(Pattern.compile("peewee\\.Model"), "peewee"),
            Map.entry(Pattern.compile("(beanie|mongoengine)\\..*Document"), "MongoDB"));

    private PyDataModels() {}

    static void read(PyProgram program, Collector found) {
        for (PyClass klass : program.definitions(PyClass.class)) {
            boolean isAbstract = klass.body().own("__abstract__").isTrue()
                    || (klass.body().own("Meta") instanceof PyClass meta
                            && meta.body().own("abstract").isTrue());
            if (!isAbstract) {
                library(klass)
                        .ifPresent(library -> found.add(DataAccess.model(
                                klass.name(), library, klass.node().place())));
            }
        }
        for (PyCall table : program.calls("Table")) {
            if (table.origins().contains("sqlalchemy.Table")
                    && table.arguments().get(0) instanceof Text name) {
                found.add(DataAccess.model(
                        name.value(), "SQLAlchemy", table.node().place()));
            }
        }
    }

    private static Optional<String> library(PyClass klass) {
        if (klass.bases().get("table").isTrue()) {
            return Optional.of("SQLModel");
        }
        boolean mapped = klass.body().own("__tablename__").given()
                || (!klass.bases().positional().isEmpty()
                        && !klass.name().endsWith("Mixin")
                        && klass.fields().stream()
                                .anyMatch(field -> field.owner().equals(klass)
                                        && field.value().name().matches("Column|mapped_column")));
        return BASES.stream()
                .filter(row -> klass.comesFrom(row.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.of("SQLAlchemy").filter(name -> mapped));
    }
}
