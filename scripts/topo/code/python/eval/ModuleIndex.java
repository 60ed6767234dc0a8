package topo.code.python.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Imported;
import topo.code.syntax.Language;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Which file an import means, without knowing the interpreter's search path. */
final class ModuleIndex {
    /** A file such as {@code utils/typing.py} is never what these names mean. */
    private static final Set<String> LIBRARIES = Set.of(("abc argparse click collections dataclasses datetime decimal"
                    + " django enum fastapi flask functools importlib json logging marshmallow os pathlib pkgutil"
                    + " pydantic re rest_framework sqlalchemy sqlmodel starlette sys typer typing uuid")
            .split(" "));

    private final Set<String> moreLibraries;
    private final Map<String, SourceFile> files = new HashMap<>();
    private final Map<String, Set<String>> children = new HashMap<>();
    private final Map<String, List<String>> rootsByName = new HashMap<>();
    private final Map<String, Optional<String>> located = new HashMap<>();
    /** The folders down to the scanned one. Paths here start with them, since imports may name them. */
    private final String top;

    ModuleIndex(Project project, Set<String> moreLibraries) {
        this.moreLibraries = moreLibraries;
        top = project.relative("../../..", "");
        for (SourceFile file : project.files(Language.PYTHON)) {
            String path = path(file);
            if (file.stem().equals("__init__") || !files.containsKey(path)) {
                files.put(path, file);
            }
            for (String at = path; !at.isEmpty(); at = Project.folderOf(at)) {
                String name = at.substring(at.lastIndexOf('/') + 1);
                if (children.computeIfAbsent(Project.folderOf(at), key -> new TreeSet<>())
                        .add(name)) {
                    rootsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(Project.folderOf(at));
                }
            }
        }
    }

    String path(SourceFile file) {
        return file.stem().equals("__init__") ? folder(file) : join(folder(file), file.stem());
    }

    Optional<SourceFile> file(String path) {
        return Optional.ofNullable(files.get(path));
    }

    boolean exists(String path) {
        return files.containsKey(path) || children.containsKey(path);
    }

    boolean isFolder(String path) {
        return children.containsKey(path) || isPackage(path);
    }

    Set<String> children(String path) {
        return children.getOrDefault(path, Set.of());
    }

    /** The name by which other code imports a module. */
    String dotted(String path) {
        String root = Project.folderOf(path);
        for (String at = root; at.length() >= top.length() && !at.isEmpty(); at = Project.folderOf(at)) {
            root = isPackage(at) && !at.endsWith("/src") ? Project.folderOf(at) : root;
        }
        if (root.equals(Project.folderOf(path)) && !isPackage(path) && root.length() > top.length()) {
            int source = (root + "/").lastIndexOf("/src/");
            root = source >= top.length() ? root.substring(0, source + "/src".length()) : top;
        }
        return path.substring(root.isEmpty() ? 0 : root.length() + 1).replace('/', '.');
    }

    /** A module of the project, or else a library's name. The name may be relative. */
    PyValue module(String dotted, SourceFile from) {
        return located.computeIfAbsent(folder(from) + " " + dotted, key -> locate(dotted, folder(from)))
                .<PyValue>map(Imported::new)
                .orElseGet(() -> new External(dotted));
    }

    private Optional<String> locate(String dotted, String folder) {
        String name = dotted.replaceFirst("^\\.+", "");
        String relative = name.replace('.', '/');
        if (name.length() < dotted.length()) {
            String base = folder;
            for (int up = name.length() + 1; up < dotted.length(); up++) {
                base = Project.folderOf(base);
            }
            return Optional.of(join(base, relative)).filter(this::exists);
        }
        String first = name.split("\\.", -1)[0];
        if (LIBRARIES.contains(first) || moreLibraries.contains(first) || !rootsByName.containsKey(first)) {
            return Optional.empty();
        }
        List<String> above = new ArrayList<>();
        for (String at = folder; !at.isEmpty(); at = Project.folderOf(at)) {
            above.add(at);
        }
        above.add("");
        Supplier<Stream<String>> candidates = () -> Stream.of(
                        above.stream().filter(root -> !isPackage(root)),
                        rootsByName.getOrDefault(first, List.of()).stream()
                                .filter(root -> !isPackage(root) && children.containsKey(join(root, first))),
                        above.stream().filter(this::isPackage))
                .flatMap(roots -> roots)
                .map(root -> join(root, relative));
        return candidates
                .get()
                .filter(files::containsKey)
                .findFirst()
                .or(() -> candidates.get().filter(this::exists).findFirst());
    }

    boolean isPackage(String path) {
        return file(path).filter(file -> file.stem().equals("__init__")).isPresent();
    }

    private String folder(SourceFile file) {
        return join(top, file.folder());
    }

    private static String join(String folder, String name) {
        return folder.isEmpty() || name.isEmpty() ? folder + name : folder + "/" + name;
    }
}
