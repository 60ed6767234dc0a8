package topo.code.javascript;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.javascript.flow.Library;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.model.DataAccess;
import topo.code.syntax.Manifest;
import topo.code.syntax.Place;
import topo.code.syntax.Project;

/** The entities and tables of TypeORM, MikroORM, Mongoose, Sequelize, Objection, Drizzle and Prisma. */
final class JsDataModels implements Library {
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
    private final JsSchemas shapes;
    private final Collector found;

    JsDataModels(Project project, JsSchemas shapes, Collector found) {
        this.project = project;
        this.shapes = shapes;
        this.found = found;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (call.arguments().size() > 1 && call.argument(0) instanceof JsString name && name.isKnown()) {
            library(call)
                    .ifPresent(library -> found.add(DataAccess.model(
                            JsString.name(name), library, call.node().place())));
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
                                            .flatMap(base -> base instanceof Symbolic term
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

    private static Optional<String> library(JsCall call) {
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
