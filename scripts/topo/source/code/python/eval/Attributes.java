package topo.source.code.python.eval;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import topo.source.code.python.eval.Value.Bound;
import topo.source.code.python.eval.Value.External;
import topo.source.code.python.eval.Value.Generic;
import topo.source.code.python.eval.Value.Imported;
import topo.source.code.python.eval.Value.Items;
import topo.source.code.python.eval.Value.Member;
import topo.source.code.python.eval.Value.OnDisk;
import topo.source.code.python.eval.Value.Super;
import topo.source.code.python.eval.Value.Table;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.python.eval.Value.Unknown;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Project;
import topo.source.code.syntax.SourceFile;

/** Reads and sets the attributes of modules, classes and objects. A setting reads as its default. */
final class Attributes {
    private static final Pattern FIELD = Pattern.compile("(pydantic|dataclasses|sqlmodel|attrs?)\\..*[fF]ield");
    private static final int DEEPEST_MEMBER = 8;

    private final Program program;
    private final List<SourceFile> djangoSettings;

    Attributes(Program program, List<SourceFile> files) {
        this.program = program;
        this.djangoSettings = files.stream()
                .filter(file -> file.path().contains("settings") || file.text().contains("\nROOT_URLCONF"))
                .sorted(Comparator.comparing(file -> !file.text().contains("\nROOT_URLCONF")))
                .toList();
    }

    Value get(Value owner, String name, Node at) {
        Value found = defined(owner, name, at);
        if (!found.equals(Value.ABSENT)) {
            return found;
        }
        if (owner instanceof External external) {
            return new External(external.path() + "." + name);
        }
        if (owner instanceof Super parent) {
            return new Member(parent.self(), name);
        }
        return owner instanceof Imported || depth(owner) > DEEPEST_MEMBER ? new Unknown(at) : new Member(owner, name);
    }

    /** The attribute as far as the project gives it a value; else absent. */
    Value defined(Value owner, String name, Node at) {
        if (owner instanceof Imported module) {
            return ofModule(module, name);
        }
        if (owner instanceof Call object) {
            return ofObject(object, name, at);
        }
        if (name.equals("__name__") && (owner instanceof Klass || owner instanceof Func)) {
            return new Text(owner.name());
        }
        if (owner instanceof Klass klass) {
            return bound(klass.member(name), klass, at);
        }
        if (owner instanceof Super parent) {
            Value type = parent.self() instanceof Call object ? object.callee() : parent.self();
            List<Value> lineage = (type instanceof Klass klass ? klass : parent.after()).lineage();
            return bound(
                    Klass.findIn(lineage.subList(lineage.indexOf(parent.after()) + 1, lineage.size()), name),
                    parent.self(),
                    at);
        }
        if (owner instanceof Generic generic && generic.base() instanceof Klass klass) {
            return defined(klass, name, at);
        }
        if (owner instanceof External library) {
            return ofLibrary(library, name);
        }
        if (owner instanceof OnDisk file) {
            return Folders.attribute(file, name);
        }
        if (owner instanceof Items tuple) {
            return tuple.labels.getOrDefault(name, Value.ABSENT);
        }
        // A member of an enumeration is kept as its value.
        return name.equals("value") && owner.json().isPresent() ? owner : Value.ABSENT;
    }

    void set(Value owner, String name, Value value) {
        if (owner instanceof Call object) {
            object.attributes.put(name, value);
        } else if (owner instanceof Klass klass) {
            klass.body().set(name, value);
        }
    }

    /** Code that copies outside values onto settings leaves their defaults standing. */
    void setIfKnown(Value owner, String name, Value value) {
        if (value.truth().isPresent()) {
            set(owner, name, value);
        }
    }

    private Value ofLibrary(External library, String name) {
        if (library.path().equals("django.conf.settings")) {
            return djangoSettings.stream()
                    .map(file -> program.modules.global(file, name))
                    .filter(value -> !value.equals(Value.ABSENT))
                    .findFirst()
                    .orElse(Value.ABSENT);
        }
        return name.equals("sep") && library.path().matches("os(\\.path)?") ? new Text("/") : Value.ABSENT;
    }

    private Value ofModule(Imported module, String name) {
        return switch (name) {
            case "__name__" -> new Text(program.index.dotted(module.path()));
            case "__package__" ->
                new Text(program.index.dotted(
                        program.index.isFolder(module.path()) ? module.path() : Project.folderOf(module.path())));
            case "__path__" -> Value.list(new OnDisk(module.path()));
            case "__file__" ->
                new OnDisk(module.path() + (program.index.isFolder(module.path()) ? "/__init__.py" : ".py"));
            default -> {
                Value found = program.modules.member(module, name);
                yield found.equals(Value.ABSENT) && program.modules.member(module, "__getattr__") instanceof Func getter
                        ? forwarded(getter, name, getter.node())
                        : found;
            }
        };
    }

    private Value ofObject(Call object, String name, Node at) {
        if (!object.attributes.getOrDefault(name, Value.ABSENT).equals(Value.ABSENT)) {
            return object.get(name);
        }
        if (name.equals("config") && object.origins().contains("flask.Flask")) {
            return object.attributes.computeIfAbsent(name, key -> new Table());
        }
        if (!(object.callee() instanceof Klass klass)) {
            return passed(object, name);
        }
        if (name.equals("__class__")) {
            return klass;
        }
        Value found = klass.find(name);
        if (!found.equals(Value.ABSENT)) {
            return bound(found, object, at);
        }
        if (!object.get(name).equals(Value.ABSENT) || name.equals("prefix")) {
            return passed(object, name);
        }
        return klass.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .map(field -> fromAnnotation(object, field, at))
                .orElseGet(() -> forwarded(bound(klass.find("__getattr__"), object, at), name, at));
    }

    /** What a {@code __getattr__} gives, as that of lazily loaded settings or imports. */
    private Value forwarded(Value getter, String name, Node at) {
        if (!getter.given() || name.startsWith("__")) {
            return Value.ABSENT;
        }
        Value found = program.call(getter, Arguments.of(new Text(name)), at);
        return found.given() && found.truth().isPresent() ? found : Value.ABSENT;
    }

    /** A group of settings may be declared by its type alone, and a default may stand in {@code Annotated}. */
    private Value fromAnnotation(Call object, Klass.Field field, Node at) {
        Value type = program.value(field.annotation(), field.owner().body());
        if (type instanceof Generic generic && generic.name().equals("Annotated")) {
            return generic.arguments().stream()
                    .filter(each -> each.comesFrom(FIELD))
                    .findFirst()
                    .map(each -> bound(each, object, at))
                    .orElse(Value.ABSENT);
        }
        return type instanceof Klass
                ? object.attributes.computeIfAbsent(field.name(), key -> new Call(type, Arguments.of(), at))
                : Value.ABSENT;
    }

    /** A library's object is taken to keep its keyword arguments. A router's prefix is "" by default. */
    private static Value passed(Call object, String name) {
        boolean isPrefix =
                name.equals("prefix") && object.origins().stream().anyMatch(origin -> origin.endsWith("Router"));
        return isPrefix ? object.get(name).or(new Text("")) : object.get(name);
    }

    private Value bound(Value found, Value self, Node at) {
        if (found instanceof Call field && field.comesFrom(FIELD)) {
            Value factory = field.get("default_factory");
            return factory.given() ? program.call(factory, Arguments.of(), at) : field.get(0, "default");
        }
        if (!(found instanceof Func method)
                || !method.isMethod()
                || method.decorator("staticmethod").isPresent()) {
            return found;
        }
        if (method.decorator("classmethod").isPresent()) {
            return new Bound(method, self instanceof Call object ? object.callee() : self);
        }
        if (self instanceof Klass) {
            return method;
        }
        return method.decorator("property", "cached_property", "computed_field").isPresent()
                ? program.call(new Bound(method, self), Arguments.of(), at)
                : new Bound(method, self);
    }

    private static int depth(Value value) {
        return value instanceof Member member ? depth(member.owner()) + 1 : 0;
    }
}
