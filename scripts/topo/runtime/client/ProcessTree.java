package topo.runtime.client;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.base.BadInput;

/** A process and all that it starts. They end on {@link #close}, or when this JVM is told to stop. */
final class ProcessTree implements AutoCloseable {
    /**
     * Java loses sight of a child once its parent has gone. Where this program exists, the server gets a process
     * group of its own, which keeps them together.
     */
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    private static final int GRACE_MILLIS = 1_000;
    private static final String REMEDY = "Check the command's name and path. It runs in --dir, without a shell.";

    private final boolean grouped = Files.isExecutable(SETSID);
    private final Set<ProcessHandle> members = new LinkedHashSet<>();
    private final Thread hook = new Thread(this::end);
    private @Nullable Process process;
    private boolean ended;

    ProcessTree() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Starts the command with this process's environment and these changes, where "" removes a variable. */
    synchronized Process start(List<String> command, Path folder, Map<String, String> changes) {
        String program = command.get(0);
        if (!Files.isDirectory(folder)) {
            throw new BadInput(folder, "there is no such folder.", "Give the folder in which the server is to run.");
        }
        List<String> words = new ArrayList<>(command);
        if (grouped) {
            if (!isProgram(program, folder)) {
                throw new BadInput(program, "it cannot be started: no executable file has this name.", REMEDY);
            }
            words.addAll(0, List.of(SETSID.toString(), "--"));
        }
        try {
            if (ended) {
                throw new IOException("this process is stopping");
            }
            ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
            changes.forEach(
                    (name, value) -> builder.environment().compute(name, (key, old) -> value.isEmpty() ? null : value));
            Process started = builder.start();
            members.add(started.toHandle());
            process = started;
            return started;
        } catch (IOException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new BadInput(program, "it cannot be started: " + cause.getMessage() + ".", REMEDY);
        }
    }

    /** Notes the children that exist now, so that they are ended even if their parent goes first. */
    synchronized void watch() {
        for (ProcessHandle member : List.copyOf(members)) {
            boolean isRoot = member.parent().filter(members::contains).isEmpty();
            if (isRoot && member.isAlive()) {
                member.descendants().forEach(members::add);
            }
        }
    }

    @Override
    public void close() {
        end();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is stopping, and the hook finds nothing left to end.
        }
    }

    /** Asks first, so that a server can clean up (and {@code docker run} can stop its container), then insists. */
    private synchronized void end() {
        Process server = process;
        process = null;
        ended = true;
        if (server == null) {
            return;
        }
        boolean interrupted = Thread.interrupted();
        watch();
        members.forEach(ProcessHandle::destroy);
        interrupted |= !await(server);
        watch();
        members.forEach(ProcessHandle::destroyForcibly);
        interrupted |= grouped && !killGroup(server.pid());
        interrupted |= !await(server);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Like {@link #await}, gives false only if the wait was interrupted. */
    private static boolean killGroup(long leader) {
        try {
            return await(new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + leader)
                    .redirectError(Redirect.DISCARD)
                    .start());
        } catch (IOException e) {
            // Without a shell, the children that were seen are all that can be ended.
            return true;
        }
    }

    private static boolean await(Process process) {
        try {
            process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }

    /** Behind setsid, a missing program would look like a server that exits. */
    private static boolean isProgram(String program, Path folder) {
        String path = program.contains("/") ? "" : System.getenv().getOrDefault("PATH", "/bin:/usr/bin");
        return Stream.of(path.split(File.pathSeparator, -1))
                .map(entry -> folder.resolve(entry).resolve(program))
                .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    }
}
