package topo.code.python.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.syntax.Manifest;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The names under which a project installs its programs. */
public final class Scripts {
    private static final Pattern ENTRY = Pattern.compile("(?m)([\\w.-]++)[\"']?\\s*=\\s*[\"']?([\\w.]++:[\\w.]++)");

    private final PyProgram program;
    private final Map<PyValue, String> byTarget = new HashMap<>();
    private final Map<SourceFile, String> byFile = new HashMap<>();

    public Scripts(Project project, PyProgram program) {
        this.program = program;
        for (String name : List.of("pyproject.toml", "setup.cfg", "setup.py")) {
            Stream.concat(project.manifests(name).stream(), project.nearest("", name).stream())
                    .forEach(this::read);
        }
    }

    /** The installed name of a root command, or else its own name, or else its module's. */
    String name(PyValue root, Node declared, PyValue ownName) {
        SourceFile file = declared.file();
        String module = program.moduleName(file).replaceFirst("(\\.(__main__|cli|main))+$", "");
        return Optional.ofNullable(byTarget.get(root))
                .or(() -> ownName.text().filter(name -> !name.matches("cli|main")))
                .or(() -> Optional.ofNullable(byFile.get(file)))
                .filter(name -> !name.isBlank())
                .orElse(module.substring(module.lastIndexOf('.') + 1))
                .replace(' ', '-');
    }

    private void read(Manifest manifest) {
        List<String> sections = new ArrayList<>();
        Stream.of("/project/scripts", "/tool/poetry/scripts")
                .forEach(pointer -> manifest.data()
                        .at(pointer)
                        .properties()
                        .forEach(entry -> sections.add(
                                entry.getKey() + "=" + entry.getValue().asText())));
        int start = manifest.text().indexOf("console_scripts");
        if (start >= 0) {
            sections.add(manifest.text().substring(start).split("]", 2)[0]);
        }
        ENTRY.matcher(String.join("\n", sections)).results().forEach(entry -> {
            PyValue target = program.imported(entry.group(2), program.files().get(0));
            byTarget.putIfAbsent(target, entry.group(1));
            Node node = target instanceof PyFunction function
                    ? function.node()
                    : target instanceof PyCall call ? call.node() : Node.NONE;
            byFile.putIfAbsent(node.file(), entry.group(1));
        });
    }
}
