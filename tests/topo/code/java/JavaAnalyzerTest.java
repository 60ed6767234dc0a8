package topo.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.Command;
import topo.code.model.DataAccess;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.JsonSchemas;

class JavaAnalyzerTest {
    @TempDir
    Path folder;

    @Test
    void exportsPublicMethodsOfPublicClasses() {
        Scan scan = Scans.of(
                folder,
                "a/internal/Own.java",
                "package a.internal; public class Own { public void own() {} }",
                "a/Text.java",
                """
                package a;
                public class Text {
                    public enum Mode { SOFT, HARD }
                    public static Optional<String> wrap(Mode mode, @Nullable Writer out, int... widths) { return x(); }
                    public int getWidth() { return width; }
                    void local() {}
                    @Entity static class Row { public void save() {} }
                }
                """);

        assertThat(scan.functions())
                .extracting(Function::call, Function::visibility)
                .containsExactly(
                        tuple("a.Text.wrap", Visibility.PUBLIC_API), tuple("a.Text.local", Visibility.INTERNAL),
                        tuple("a.Text.Row.save", Visibility.INTERNAL),
                                tuple("a.internal.Own.own", Visibility.EXPORTED));
        assertThat(scan.functions().get(0).parameters())
                .extracting(CodeParameter::required, p -> p.schema().toString().replace('"', '\''))
                .containsExactly(
                        tuple(true, "{'type':'string','enum':['SOFT','HARD']}"),
                        tuple(false, "{'x-opaque':'Writer'}"),
                        tuple(false, "{'type':'array','items':{'type':'integer'}}"));
        assertThat(scan.functions().get(0).returns()).isEqualTo(JsonSchemas.string());
        assertThat(scan.dataAccess())
                .extracting(DataAccess::name, DataAccess::via)
                .containsExactly(tuple("Row", "JPA"));
    }

    @Test
    void buildsPicoclisTree() {
        Scan scan = Scans.of(folder, "Tool.java", """
            import picocli.CommandLine.*;
            @Command(name = "tool", subcommands = Add.class) class Tool implements Runnable {
                @Option(names = "--quiet", scope = ScopeType.INHERIT) boolean quiet;
                @Option(names = "--own") boolean own;
                public void run() { spec.commandLine().usage(System.out); }
                @Command(description = "Show all") void list(@Option(names = "-l") boolean wide) {}
            }
            class Depth { @Option(names = {"-d", "--depth"}) int depth = 3; }
            @Command(name = "add", description = "Add one") class Add implements Callable<Integer> {
                @Parameters String name;
                @Mixin Depth depth;
                public Integer call() { return 0; }
            }
            """);

        assertThat(scan.commands())
                .extracting(Command::call, command -> command.doc().text())
                .containsExactly(tuple("tool list", "Show all"), tuple("tool add", "Add one"));
        assertThat(scan.commands().get(1).parameters())
                .extracting(CodeParameter::name, CodeParameter::required, p -> String.valueOf(p.defaultValue()))
                .containsExactly(
                        tuple("name", true, "null"), tuple("--depth", false, "3"), tuple("--quiet", false, "null"));
    }
}
