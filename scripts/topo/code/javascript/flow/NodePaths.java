package topo.code.javascript.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Regex;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Language;
import topo.code.syntax.Manifest;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * Node's {@code path} and the listing of folders, for programs that load every file of a folder as routes. They see
 * the scanned sources alone, below a root that exists nowhere.
 */
public final class NodePaths implements Library {
    private static final String ROOT = "/<project>";
    private static final Set<String> MODULES =
            Set.of("path", "path/posix", "url", "fs", "fs/promises", "fs-extra", "url-join");

    private static final Set<String> GLOBBERS = Set.of("glob", "fast-glob", "globby");
    private static final Set<String> LOADERS = Set.of("auto-load", "require-all", "require-dir", "require-directory");
    private static final Pattern GLOB = Pattern.compile("\\*\\*/|[*{},.+()\\[\\]$^|?]");

    private final Project project;
    private final JsInterpreter flow;
    private final List<String> files = new ArrayList<>();
    private final Map<String, Set<String>> listings = new HashMap<>();

    /** A name that a folder was listed with, or what {@code stat} says of it. */
    private static final class Entry extends JsObject {
        private final boolean folder;

        Entry(String path, boolean folder) {
            this.folder = folder;
            put("name", JsString.of(last(path)));
            put("parentPath", JsString.of(Project.folderOf(path)));
            put("path", get("parentPath"));
        }
    }

    NodePaths(Project project, JsInterpreter flow) {
        this.project = project;
        this.flow = flow;
        for (SourceFile file : project.files(Language.TYPESCRIPT, Language.JAVASCRIPT)) {
            files.add(absolute(file.path()));
            for (String path = absolute(file.path()); !path.equals(ROOT); path = Project.folderOf(path)) {
                listings.computeIfAbsent(Project.folderOf(path), folder -> new TreeSet<>())
                        .add(last(path));
            }
        }
    }

    static String absolute(String path) {
        return path.isEmpty() ? ROOT : ROOT + "/" + path;
    }

    /** The path in the project that a traced path stands for, if it was made from a module's own. */
    public static Optional<String> relative(String path) {
        return path.startsWith(ROOT) ? Optional.of(normal(path).replaceFirst("^" + ROOT + "/?", "")) : Optional.empty();
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (call.receiver() instanceof Entry entry) {
            return Optional.of(Scalar.of(call.name().equals(entry.folder ? "isDirectory" : "isFile")));
        }
        if (GLOBBERS.contains(call.module())) {
            return call.argument(0).string().map(written -> glob(written, call));
        }
        if (LOADERS.contains(call.module())
                && call.callee() instanceof Symbolic loader
                && loader.path().isEmpty()) {
            return Optional.of(loaded(folderToLoad(call), call));
        }
        if (call.name().equals("URL")) {
            return call.argument(0)
                    .string()
                    .flatMap(written -> url(written, call.argument(1).string().orElse("")));
        }
        if (call.path().equals("process.cwd")) {
            return Optional.of(JsString.of(rooted("", call)));
        }
        if (!MODULES.contains(call.module()) || !(call.callee() instanceof Symbolic callee)) {
            return Optional.empty();
        }
        if (callee.name().matches("join|resolve|normalize|")) {
            return Optional.of(join(call));
        }
        return call.argument(0).string().map(first -> ofPath(callee, first, call));
    }

    private @Nullable JsValue ofPath(Symbolic callee, String first, JsCall call) {
        boolean inside = first.startsWith(ROOT);
        return switch (callee.name()) {
            case "fileURLToPath", "pathToFileURL" -> call.argument(0);
            case "dirname" -> first.contains("/") ? JsString.of(Project.folderOf(first)) : JsString.UNKNOWN;
            case "basename" ->
                JsString.of(without(last(first), call.argument(1).string().orElse("")));
            case "relative" -> inside ? below(normal(first), normal(JsString.name(call.argument(1)))) : null;
            case "extname" -> JsString.of(extension(first));
            case "parse" -> callee.module().equals("path") ? parsed(first) : null;
            case "readdirSync", "readdir" -> list(normal(rooted(first, call)), call);
            case "existsSync" -> inside && listings.containsKey(normal(first)) ? Scalar.of(true) : null;
            case "statSync", "lstatSync", "stat", "lstat" ->
                inside ? new Entry(first, listings.containsKey(normal(first))) : null;
            default -> null;
        };
    }

    /** A pattern with stars and alternatives, from the package's folder or from the one given as {@code cwd}. */
    private JsValue glob(String written, JsCall call) {
        String from = written.startsWith(ROOT)
                ? ""
                : rooted(call.argument(1).get("cwd").string().orElse(""), call);
        String pattern = normal(from + "/" + written);

        Regex regex = new Regex(
                "^"
                        + GLOB.matcher(pattern)
                                .replaceAll(part -> Matcher.quoteReplacement(
                                        switch (part.group()) {
                                            case "**/" -> "(?:.*/)?";
                                            case "*" -> "[^/]*";
                                            case "{" -> "(?:";
                                            case "}" -> ")";
                                            case "," -> "|";
                                            default -> "\\" + part.group();
                                        }))
                        + "$",
                "");
        int cut = from.isEmpty() || call.argument(1).get("absolute").equals(Scalar.of(true))
                ? 0
                : normal(from).length() + 1;
        return new JsArray(files.stream()
                .filter(file -> BoundedRegex.match(regex, file, match -> Scalar.of(match.find()))
                        .equals(Optional.of(Scalar.of(true))))
                .map(file -> JsString.of(file.substring(Math.min(cut, file.length()))))
                .toList());
    }

    /** The URL of a file stands for its path. */
    private static Optional<JsValue> url(String written, String base) {
        String path = base.startsWith(ROOT)
                ? normal(Project.folderOf(base) + "/" + written) + (written.endsWith("/") ? "/" : "")
                : written;
        return path.startsWith(ROOT) ? Optional.of(JsString.of(path)) : Optional.empty();
    }

    /** A program is started in the folder of its package. */
    private String rooted(String path, JsCall call) {
        return path.startsWith(ROOT)
                ? path
                : normal(absolute(project.nearest(call.node().file().folder(), "package.json")
                                .map(Manifest::folder)
                                .orElse(""))
                        + "/" + path);
    }

    private static String folderToLoad(JsCall call) {
        String given = call.arguments().stream()
                .map(argument -> argument instanceof JsObject ? argument.get("dirname") : argument)
                .filter(JsString.class::isInstance)
                .map(folder -> JsString.name(folder))
                .findFirst()
                .orElse(".");
        return normal(
                given.startsWith(ROOT) ? given : absolute(call.node().file().folder()) + "/" + given);
    }

    /** The modules below a folder, by name. */
    private JsValue loaded(String folder, JsCall call) {
        JsObject modules = new JsObject();
        modules.open();
        for (String name : listings.getOrDefault(folder, Set.of())) {
            String path = folder + "/" + name;
            if (listings.containsKey(path)) {
                modules.put(name, loaded(path, call));
            } else if (!path.equals(absolute(call.node().file().path()))) {
                modules.put(
                        without(name, extension(name)),
                        flow.modules().require(call.node().file(), path));
            }
        }
        return modules;
    }

    private JsValue list(String folder, JsCall call) {
        JsValue found = listings.containsKey(folder)
                ? new JsArray(entries(folder, "", call.argument(1)).toList())
                : Symbolic.UNKNOWN;
        if (JsArray.at(call.arguments(), call.arguments().size() - 1) instanceof Closure callback) {
            flow.invoke(callback, List.of(Scalar.NOTHING, found), call);
        }
        return found;
    }

    private Stream<JsValue> entries(String folder, String above, JsValue options) {
        return listings.getOrDefault(folder, Set.of()).stream().flatMap(name -> {
            String path = folder + "/" + name;
            JsValue entry = options.get("withFileTypes").equals(Scalar.of(true))
                    ? new Entry(path, listings.containsKey(path))
                    : JsString.of(above + name);
            return Stream.concat(
                    Stream.of(entry),
                    options.get("recursive").equals(Scalar.of(true))
                            ? entries(path, above + name + "/", options)
                            : Stream.empty());
        });
    }

    private static JsString below(String folder, String path) {
        return (path + "/").startsWith(folder + "/")
                ? JsString.of(path.substring(folder.length()).replaceFirst("^/", ""))
                : JsString.UNKNOWN;
    }

    private static JsString join(JsCall call) {
        JsString parts = JsString.join(
                "/",
                call.arguments().stream()
                        .filter(part -> !part.string().equals(Optional.of("")))
                        .toList());
        if (!parts.isKnown()) {
            return parts.map(piece -> piece.replaceAll("/+", "/"));
        }
        String joined = parts.text().start();
        String path = normal(joined);
        boolean keepsSlash =
                joined.endsWith("/") && !path.endsWith("/") && !call.name().equals("resolve");
        return JsString.of(keepsSlash ? path + "/" : path);
    }

    private static JsObject parsed(String path) {
        JsObject parts = new JsObject();
        parts.open();
        parts.put("base", JsString.of(last(path)));
        parts.put("ext", JsString.of(extension(path)));
        parts.put("name", JsString.of(without(last(path), extension(path))));
        return parts;
    }

    private static String normal(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("/", -1)) {
            if (part.equals("..")
                    && !parts.isEmpty()
                    && !parts.getLast().equals("..")
                    && !ROOT.equals("/" + parts.getLast())) {
                parts.removeLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return (path.startsWith("/") ? "/" : "") + String.join("/", parts);
    }

    private static String last(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String extension(String path) {
        int dot = last(path).lastIndexOf('.');
        return dot > 0 ? last(path).substring(dot) : "";
    }

    private static String without(String name, String ending) {
        return name.endsWith(ending) ? name.substring(0, name.length() - ending.length()) : name;
    }
}
