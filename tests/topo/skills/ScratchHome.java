package topo.skills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import topo.Project;
import topo.Scripts;
import topo.Scripts.Result;
import topo.base.TextFiles;

/** A new user's home folder, with the example design as their project, and a shell in it. */
record ScratchHome(Path root) {
    private static final String PROJECT = "my project";
    private static final Map<String, String> ENVIRONMENT = System.getenv();
    private static final String CACHE = ENVIRONMENT.getOrDefault(
            "MCP_TOPO_CACHE",
            ENVIRONMENT.getOrDefault("XDG_CACHE_HOME", ENVIRONMENT.get("HOME") + "/.cache") + "/mcp-topo");
    private static final String JBANG_DIR = ENVIRONMENT.getOrDefault("JBANG_DIR", ENVIRONMENT.get("HOME") + "/.jbang");

    /** Maven is a stand-in that copies the JBang which runs these tests, and counts its calls. */
    static ScratchHome in(Path root) {
        Project.ofExampleDesign(root.resolve(PROJECT));
        ScratchHome home = new ScratchHome(root);
        home.program("mvn", "echo >>~/maven-calls; mkdir jars; cp '" + CACHE + "'/jbang-*/*.jar jars");
        return home;
    }

    /** Puts a shell script on the PATH. */
    void program(String name, String script) {
        Path file = root.resolve("bin/" + name);
        TextFiles.write(file, "#!/usr/bin/env bash\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    /** Copies these files and folders of the repository, and gives the place. */
    Path copy(String files, String folder) throws IOException, InterruptedException {
        shell("mkdir -p ~/'" + folder + "' && cd '" + Scripts.HOME + "' && cp -R " + files + " ~/'" + folder + "'")
                .ok();
        return root.resolve(folder);
    }

    long lines(String file) {
        return Files.exists(root.resolve(file))
                ? TextFiles.read(root.resolve(file)).lines().count()
                : 0;
    }

    Result shell(String command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(root, "out", "");
        Path err = Files.createTempFile(root, "err", "");
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", command)
                .directory(root.resolve(PROJECT).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        shell.environment().keySet().removeIf(name -> name.matches("XDG_CACHE_HOME|MCP_TOPO_.*"));
        shell.environment()
                .putAll(Map.of(
                        "HOME", root.toString(),
                        "JBANG_DIR", root + "/.jbang",
                        "PATH", root + "/bin:" + ENVIRONMENT.get("PATH") + ":" + JBANG_DIR + "/bin"));
        Process process = shell.start();
        process.getOutputStream().close();
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as(command).isTrue();
        return new Result(process.exitValue(), TextFiles.read(out), TextFiles.read(err));
    }
}
