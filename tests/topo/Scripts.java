package topo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.Arrays;
import topo.base.Json;
import topo.base.cli.Script;

/** Runs a script inside the test's process, as a user would from a shell. */
public final class Scripts {
    /** The root of the repository. */
    public static final Path HOME = Path.of(System.getProperty("topo.home", "")).toAbsolutePath();

    /** How a run ended. */
    public record Result(int exit, String out, String err) {
        public Result ok() {
            assertThat(exit).as("exit code, after:%n%s%s", out, err).isZero();
            return this;
        }

        /** Asserts exit 2 with nothing on stdout, and gives the message. */
        public String refusal() {
            assertThat(exit).as("exit code, after:%n%s%s", out, err).isEqualTo(Script.BAD_INPUT);
            assertThat(out).isEmpty();
            return err;
        }

        public JsonNode json() {
            return Json.parse(out, "stdout (stderr: " + err + ")");
        }
    }

    private Scripts() {}

    public static Result run(String name, Object... args) {
        return pipe("", name, args);
    }

    public static Result pipe(String stdin, String name, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int exit = create(name).run(new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, words);
        return new Result(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Scripts are in the unnamed package, which only reflection reaches. */
    public static Script create(String name) {
        try {
            Constructor<?> constructor = Class.forName(name).getDeclaredConstructor();
            constructor.setAccessible(true);
            return (Script) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("no script " + name, e);
        }
    }
}
