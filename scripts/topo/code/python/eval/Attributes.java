package topo.code.python.eval;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import topo.code.python.eval.PyValue.Bound;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Generic;
import topo.code.python.eval.PyValue.Imported;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.OnDisk;
import topo.code.python.eval.PyValue.Super;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Reads and sets the attributes of modules, classes and objects. A setting reads as its default. */
final class Attributes {
    private static final Pattern FIELD = Pattern.compile("(pydantic|dataclasses|sqlmodel|attrs?)\\..*[fF]ield");
    private static final Pattern SETTINGS = Pattern.compile(".*\\.BaseSettings");
    private static final int DEEPEST_MEMBER = 8;

    private final PyProgram program;
    private final List<SourceFile> djangoSettings;

    Attributes(PyProgram program, List<SourceFile> files) {
        this.program = program;
        this.djangoSettings = files.stream()
                .filter(file -> file.path().contains("settings") || file.text().contains("\nROOT_URLCONF"))
                .sorted(Comparator.comparing(file -> !file.text().contains("\nROOT_URLCONF")))
                .toList();
    }

    PyValue get(PyValue owner, String name, Node at) {
        PyValue found = defined(owner, name, at);
        if (!found.equals(PyValue.ABSENT)) {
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
    PyValue defined(PyValue owner, String name, Node at) {
        if (owner instanceof Imported module) {
            return ofModule(module, name);
        }
        if (owner instanceof PyCall object) {
            return ofObject(object, name, at);
        }
        if (name.equals("__name__") && (owner instanceof PyClass || owner instanceof PyFunction)) {
            return new Text(owner.name());
        }
        if (owner instanceof PyClass klass) {
            return bound(klass.member(name), klass, at);
        }
        if (owner instanceof Super parent) {
            PyValue type = parent.self() instanceof PyCall object ? object.callee() : parent.self();
            List<PyValue> lineage = (type instanceof PyClass klass ? klass : parent.after()).lineage();
            return bound(
                    PyClass.findIn(lineage.subList(lineage.indexOf(parent.after()) + 1, lineage.size()), name),
                    parent.self(),
                    at);
        }
        if (owner instanceof Generic generic && generic.base() instanceof PyClass klass) {
            return defined(klass, name, at);
        }
        if (owner instanceof External library) {
            return ofLibrary(library, name);
        }
        if (owner instanceof OnDisk file) {
            return ModulePaths.attribute(file, name);
        }
        if (owner instanceof Items tuple) {
            return tuple.labels.getOrDefault(name, PyValue.ABSENT);
        }
        // A member of an enumeration is kept as its value.
        return name.equals("value") && owner.json().isPresent() ? owner : PyValue.ABSENT;
    }

    void set(PyValue owner, String name, PyValue value) {
        if (owner instanceof PyCall object) {
            object.attributes.put(name, value);
        } else if (owner instanceof PyClass klass) {
            klass.body().set(name, value);
        }
    }

    /** Code that copies outside values onto settings leaves their defaults standing. */
    void setIfKnown(PyValue owner, String name, PyValue value) {
        if (value.truth().isPresent()) {
            set(owner, name, value);
        }
    }

    private PyValue ofLibrary(External library, String name) {
        if (library.path().equals("django.conf.settings")) {
            return djangoSettings.stream()
                    .map(file -> program.modules.global(file, name))
                    .filter(value -> !value.equals(PyValue.ABSENT))
                    .findFirst()
                    .orElse(PyValue.ABSENT);
        }
        return name.equals("sep") && library.path().matches("os(\\.path)?") ? new Text("/") : PyValue.ABSENT;
    }

    private PyValue ofModule(Imported module, String name) {
        return switch (name) {
            case "__name__" -> new Text(program.index.dotted(module.path()));
            case "__package__" ->
                new Text(program.index.dotted(
                        program.index.isFolder(module.path()) ? module.path() : Project.folderOf(module.path())));
            case "__path__" -> PyValue.list(new OnDisk(module.path()));
            case "__file__" ->
                new OnDisk(module.path() + (program.index.isFolder(module.path()) ? "/__init__.py" : ".py"));
            default -> {
                PyValue found = program.modules.member(module, name);
                yield found.equals(PyValue.ABSENT)
                                && program.modules.member(module, "__getattr__") instanceof PyFunction getter
                        ? forwarded(getter, name, getter.node())
                        : found;
            }
        };
    }

    private PyValue ofObject(PyCall object, String name, Node at) {
        if (program.isExact() && object.comesFrom(SETTINGS)) {
            return new Unknown(at);
        }
        if (!object.attributes.getOrDefault(name, PyValue.ABSENT).equals(PyValue.ABSENT)) {
            return object.get(name);
        }
        if (name.equals("config") && object.origins().contains("flask.Flask")) {
            return object.attributes.computeIfAbsent(name, key -> new Table());
        }
        if (!(object.callee() instanceof PyClass klass)) {
            return passed(object, name);
        }
        if (name.equals("__class__")) {
            return klass;
        }
        PyValue found = klass.find(name);
        if (!found.equals(PyValue.ABSENT)) {
            return bound(found, object, at);
        }
        if (!object.get(name).equals(PyValue.ABSENT) || name.equals("prefix")) {
            return passed(object, name);
        }
        return klass.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .map(field -> fromAnnotation(object, field, at))
                .orElseGet(() -> forwarded(bound(klass.find("__getattr__"), object, at), name, at));
    }

    /** What a {@code __getattr__} gives, as that of lazily loaded settings or imports. */
    private PyValue forwarded(PyValue getter, String name, Node at) {
        if (!getter.given() || name.startsWith("__")) {
            return PyValue.ABSENT;
        }
        PyValue found = program.call(getter, PyArguments.of(new Text(name)), at);
        return found.given() && found.truth().isPresent() ? found : PyValue.ABSENT;
    }

    /** A group of settings may be declared by its type alone, and a default may stand in {@code Annotated}. */
    private PyValue fromAnnotation(PyCall object, PyClass.Field field, Node at) {
        PyValue type = program.value(field.annotation(), field.owner().body());
        if (type instanceof Generic generic && generic.name().equals("Annotated")) {
            return generic.arguments().stream()
                    .filter(each -> each.comesFrom(FIELD))
                    .findFirst()
                    .map(each -> bound(each, object, at))
                    .orElse(PyValue.ABSENT);
        }
        return type instanceof PyClass
                ? object.attributes.computeIfAbsent(field.name(), key -> new PyCall(type, PyArguments.of(), at))
                : PyValue.ABSENT;
    }

    /** A library's object is taken to keep its keyword arguments. A router's prefix is "" by default. */
    private static PyValue passed(PyCall object, String name) {
        boolean isPrefix =
                name.equals("prefix") && object.origins().stream().anyMatch(origin -> origin.endsWith("Router"));
        return isPrefix ? object.get(name).or(new Text("")) : object.get(name);
    }

    private PyValue bound(PyValue found, PyValue self, Node at) {
        if (found instanceof PyCall field && field.comesFrom(FIELD)) {
            PyValue factory = field.get("default_factory");
            return factory.given() ? program.call(factory, PyArguments.of(), at) : field.get(0, "default");
        }
        if (!(found instanceof PyFunction method)
                || !method.isMethod()
                || method.decorator("staticmethod").isPresent()) {
            return found;
        }
        if (method.decorator("classmethod").isPresent()) {
            return new Bound(method, self instanceof PyCall object ? object.callee() : self);
        }
        if (self instanceof PyClass) {
            return method;
        }
        return method.decorator("property", "cached_property", "computed_field").isPresent()
                ? program.call(new Bound(method, self), PyArguments.of(), at)
                : new Bound(method, self);
    }

    private static int depth(PyValue value) {
        return value instanceof Member member ? depth(member.owner()) + 1 : 0;
    }
}
