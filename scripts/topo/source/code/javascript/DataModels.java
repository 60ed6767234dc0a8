package topo.source.code.javascript;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.javascript.flow.Library;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Collector;
import topo.source.code.model.DataAccess;
import topo.source.code.syntax.Manifest;
import topo.source.code.syntax.Place;
import topo.source.code.syntax.Project;

/** The entities and tables of TypeORM, MikroORM, Mongoose, Sequelize, Objection, Drizzle and Prisma. */
final class DataModels implements Library {
    private static final Pattern PRISMA_MODEL = Pattern.compile("\\s*model\\s+(\\w+)\\s*\\{.*");
    private static final Map<String, String> LIBRARIES = Map.of(
            "typeorm", "TypeORM",
            "@mikro-orm/core", "MikroORM",
            "mongoose", "Mongoose",
            "@nestjs/mongoose", "Mongoose",
            "sequelize", "Sequelize",
            "sequelize-typescript", "Sequelize",
            "objection", "Objection");

    private final Project project;
    private final Shapes shapes;
    private final Collector found;

    DataModels(Project project, Shapes shapes, Collector found) {
        this.project = project;
        this.shapes = shapes;
        this.found = found;
    }

    @Override
    public Optional<Value> call(Call call) {
        if (call.arguments().size() > 1 && call.argument(0) instanceof Text name && name.isKnown()) {
            library(call)
                    .ifPresent(library -> found.add(
                            DataAccess.model(name.text(), library, call.node().place())));
        }
        return Optional.empty();
    }

    void addModels() {
        for (ProjectClass type : shapes.flow().allClasses()) {
            found.guarded(
                    type.node().file().path(),
                    () -> Stream.concat(
                                    shapes.decorators().of(type).named("Entity", "Schema", "Table").stream(),
                                    Stream.of(type.parent())
                                            .flatMap(base -> base instanceof Term term
                                                            && term.name().equals("Model")
                                                    ? Stream.of(term)
                                                    : Stream.empty()))
                            .flatMap(term -> Stream.ofNullable(LIBRARIES.get(term.module())))
                            .findFirst()
                            .ifPresent(library -> found.add(DataAccess.model(
                                    type.name(), library, type.node().place()))));
        }
        project.otherPaths().stream()
                .filter(path -> path.endsWith(".prisma"))
                .flatMap(path -> project.manifest(path).stream())
                .forEach(this::addPrismaModels);
    }

    private static Optional<String> library(Call call) {
        if (call.module().equals("mongoose") && call.name().equals("model")) {
            return Optional.of("Mongoose");
        }
        if (call.module().startsWith("drizzle-orm") && call.name().endsWith("Table")) {
            return Optional.of("Drizzle");
        }
        boolean defines = call.name().equals("define")
                && (call.module().equals("sequelize") || call.path().endsWith("sequelize.define"));
        return defines ? Optional.of("Sequelize") : Optional.empty();
    }

    private void addPrismaModels(Manifest schema) {
        List<String> lines = schema.text().lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            Matcher model = PRISMA_MODEL.matcher(lines.get(at));
            if (model.matches()) {
                found.add(DataAccess.model(model.group(1), "Prisma", new Place(schema.path(), at + 1)));
            }
        }
    }
}
