package topo.code.python.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.python.eval.PyValue.Imported;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.OnDisk;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The paths by which a project lists its own modules. */
final class ModulePaths {
    private static final String SUFFIX = ".py";

    private final ModuleIndex index;
    private final Map<SourceFile, String> searched = new HashMap<>();

    ModulePaths(ModuleIndex index) {
        this.index = index;
    }

    static PyValue attribute(OnDisk file, String attribute) {
        String name = file.path().substring(file.path().lastIndexOf('/') + 1);
        return switch (attribute) {
            case "parent" -> new OnDisk(Project.folderOf(file.path()));
            case "name" -> new Text(name);
            case "stem" -> new Text(name.replace(SUFFIX, ""));
            case "suffix" -> new Text(name.endsWith(SUFFIX) ? SUFFIX : "");
            case "parts" ->
                new Items(Stream.of(file.path().split("/", -1)).map(Text::new).toList());
            default -> PyValue.ABSENT;
        };
    }

    /** A method of a path, or a function that takes it first; absent where that is not known. */
    PyValue call(OnDisk file, String function, PyArguments rest) {
        String path = file.path();
        return switch (function) {
            case "Path", "cwd", "as_posix", "str", "abspath", "realpath", "resolve", "absolute" -> file;
            case "dirname" -> attribute(file, "parent");
            case "basename" -> attribute(file, "name");
            case "join", "joinpath" ->
                rest.positional().stream().allMatch(Text.class::isInstance)
                        ? new OnDisk(path + "/" + String.join("/", new Items(rest.positional()).texts()))
                        : PyValue.ABSENT;
            case "is_dir", "isdir" -> PyValue.of(index.isFolder(path));
            case "walk" ->
                new Items(Stream.concat(Stream.of(file), below(path))
                        .filter(this::isFolder)
                        .map(folder -> PyValue.list(folder, names(folder, true), names(folder, false)))
                        .toList());
            case "replace", "split" -> PyStrings.method(path, function, rest, Node.NONE);
            case "iterdir" -> new Items(entries(path).toList());
            case "listdir" ->
                new Items(entries(path).map(entry -> attribute(entry, "name")).toList());
            case "glob", "rglob" ->
                rest.get(0)
                        .text()
                        .filter(glob -> glob.matches("[\\w*/]*\\.py"))
                        .map(glob -> glob(path, function.equals("rglob") ? "**/" + glob : glob))
                        .orElse(PyValue.ABSENT);
            case "relative_to", "relpath" ->
                rest.get(0) instanceof OnDisk base && path.startsWith(base.path() + "/")
                        ? new OnDisk(path.substring(base.path().length() + 1))
                        : PyValue.ABSENT;
            case "with_suffix" ->
                rest.get(0)
                        .text()
                        .<PyValue>map(suffix -> new OnDisk(path.replaceFirst("\\.py$", "") + suffix))
                        .orElse(PyValue.ABSENT);
            default -> PyValue.ABSENT;
        };
    }

    /** A folder of the project that is named from the working directory, which is taken to be outside any package. */
    PyValue located(PyValue written, Node at) {
        String relative = written.equals(PyValue.ABSENT) ? "." : written.text().orElse("/");
        if (!at.exists()) {
            return written;
        }
        String root = index.path(at.file());
        do {
            root = Project.folderOf(root);
        } while (!root.isEmpty() && index.isPackage(root));
        String path = relative.equals(".") ? root : root + "/" + relative.replaceAll("^\\./|/$", "");
        return isFolder(new OnDisk(path)) ? new OnDisk(path) : written;
    }

    /** Notes a folder that a file puts on {@code sys.path}. */
    void search(PyValue written, Node at) {
        if (located(written, at) instanceof OnDisk folder) {
            searched.put(at.file(), folder.path());
        }
    }

    /** A module that a file imports by a computed name. */
    PyValue module(String dotted, SourceFile from) {
        String path = searched.get(from) + "/" + dotted.replace('.', '/');
        return searched.containsKey(from) && index.exists(path) ? new Imported(path) : index.module(dotted, from);
    }

    /** What {@code pkgutil} lists. */
    PyValue modules(PyArguments arguments, boolean deep, Node at) {
        List<PyValue> folders = arguments.get(0, "path").items();
        if (folders.size() != 1 || !(located(folders.get(0), at) instanceof OnDisk folder)) {
            return new Unknown(at);
        }
        List<PyValue> found = new ArrayList<>();
        list(folder.path(), arguments.get(1, "prefix").text().orElse(""), deep, found);
        return new Items(found);
    }

    private void list(String folder, String prefix, boolean deep, List<PyValue> found) {
        for (String name : index.children(folder)) {
            String path = folder + "/" + name;
            PyValue isPackage = PyValue.of(index.isFolder(path));
            Items info = new Items(List.of(PyValue.NONE, new Text(prefix + name), isPackage));
            info.labels.putAll(Map.of("name", new Text(prefix + name), "ispkg", isPackage));
            found.add(info);
            if (deep) {
                list(path, prefix + name + ".", true, found);
            }
        }
    }

    private PyValue glob(String folder, String glob) {
        Pattern pattern = Pattern.compile(Pattern.quote(folder + "/")
                + glob.replaceAll("(\\*\\*/)+", "@").replaceAll("\\*+", "[^/]*").replace("@", "(.*/)?"));
        return new Items(below(folder)
                .filter(entry -> pattern.matcher(entry.path()).matches())
                .toList());
    }

    private boolean isFolder(OnDisk entry) {
        return index.isFolder(entry.path());
    }

    private PyValue names(OnDisk folder, boolean ofFolders) {
        return new Items(entries(folder.path())
                .filter(entry -> isFolder(entry) == ofFolders)
                .map(entry -> attribute(entry, "name"))
                .toList());
    }

    private Stream<OnDisk> below(String folder) {
        return entries(folder).flatMap(entry -> Stream.concat(Stream.of(entry), below(entry.path())));
    }

    private Stream<OnDisk> entries(String folder) {
        return index.children(folder).stream()
                .map(name -> folder + "/" + name)
                .map(path -> new OnDisk(index.isFolder(path) ? path : path + SUFFIX));
    }
}
