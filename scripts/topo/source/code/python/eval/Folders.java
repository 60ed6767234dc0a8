package topo.source.code.python.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.python.eval.Value.Items;
import topo.source.code.python.eval.Value.OnDisk;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.python.eval.Value.Unknown;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Project;

/** Paths that start from {@code __file__} or {@code __path__}, by which a project lists its own modules. */
final class Folders {
    private static final String SUFFIX = ".py";

    private final ModuleIndex index;

    Folders(ModuleIndex index) {
        this.index = index;
    }

    static Value attribute(OnDisk file, String attribute) {
        String name = file.path().substring(file.path().lastIndexOf('/') + 1);
        return switch (attribute) {
            case "parent" -> new OnDisk(Project.folderOf(file.path()));
            case "name" -> new Text(name);
            case "stem" -> new Text(name.replace(SUFFIX, ""));
            case "suffix" -> new Text(name.endsWith(SUFFIX) ? SUFFIX : "");
            case "parts" ->
                new Items(Stream.of(file.path().split("/", -1)).map(Text::new).toList());
            default -> Value.ABSENT;
        };
    }

    /** A method of a path, or a function that takes it first; absent where that is not known. */
    Value call(OnDisk file, String function, Arguments rest) {
        String path = file.path();
        return switch (function) {
            case "Path", "str", "abspath", "realpath", "resolve", "absolute" -> file;
            case "dirname" -> attribute(file, "parent");
            case "basename" -> attribute(file, "name");
            case "join", "joinpath" ->
                rest.positional().stream().allMatch(Text.class::isInstance)
                        ? new OnDisk(path + "/" + String.join("/", new Items(rest.positional()).texts()))
                        : Value.ABSENT;
            case "is_dir", "isdir" -> Value.of(!index.children(path).isEmpty());
            case "iterdir" -> new Items(entries(path).toList());
            case "listdir" ->
                new Items(entries(path).map(entry -> attribute(entry, "name")).toList());
            case "glob", "rglob" ->
                rest.get(0)
                        .text()
                        .filter(glob -> glob.matches("[\\w*/]*\\.py"))
                        .map(glob -> glob(path, function.equals("rglob") ? "**/" + glob : glob))
                        .orElse(Value.ABSENT);
            case "relative_to", "relpath" ->
                rest.get(0) instanceof OnDisk base && path.startsWith(base.path() + "/")
                        ? new OnDisk(path.substring(base.path().length() + 1))
                        : Value.ABSENT;
            case "with_suffix" ->
                rest.get(0)
                        .text()
                        .<Value>map(suffix -> new OnDisk(path.replaceFirst("\\.py$", "") + suffix))
                        .orElse(Value.ABSENT);
            default -> Value.ABSENT;
        };
    }

    /** What {@code pkgutil} lists. */
    Value modules(Arguments arguments, boolean deep, Node at) {
        List<Value> folders = arguments.get(0, "path").items();
        if (folders.size() != 1 || !(folders.get(0) instanceof OnDisk folder)) {
            return new Unknown(at);
        }
        List<Value> found = new ArrayList<>();
        list(folder.path(), arguments.get(1, "prefix").text().orElse(""), deep, found);
        return new Items(found);
    }

    private void list(String folder, String prefix, boolean deep, List<Value> found) {
        for (String name : index.children(folder)) {
            String path = folder + "/" + name;
            Value isPackage = Value.of(!index.children(path).isEmpty());
            Items info = new Items(List.of(Value.NONE, new Text(prefix + name), isPackage));
            info.labels.putAll(Map.of("name", new Text(prefix + name), "ispkg", isPackage));
            found.add(info);
            if (deep) {
                list(path, prefix + name + ".", true, found);
            }
        }
    }

    private Value glob(String folder, String glob) {
        Pattern pattern = Pattern.compile(Pattern.quote(folder + "/")
                + glob.replaceAll("(\\*\\*/)+", "@").replaceAll("\\*+", "[^/]*").replace("@", "(.*/)?"));
        return new Items(below(folder)
                .filter(entry -> pattern.matcher(entry.path()).matches())
                .toList());
    }

    private Stream<OnDisk> below(String folder) {
        return entries(folder).flatMap(entry -> Stream.concat(Stream.of(entry), below(entry.path())));
    }

    private Stream<OnDisk> entries(String folder) {
        return index.children(folder).stream()
                .map(name -> folder + "/" + name)
                .map(path -> new OnDisk(index.children(path).isEmpty() ? path + SUFFIX : path));
    }
}
