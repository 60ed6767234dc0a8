package topo.skills;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Project;
import topo.Scripts;

/** When the wrapper and JBang build again. The library here is one constant, which builds quickly. */
class WrapperTest {
    private static final String JBANG = "~/'my clone'/jbang ";

    private ScratchHome home;
    private Project clone;

    @BeforeEach
    void start(@TempDir Path root) throws Exception {
        home = ScratchHome.in(root);
        home.copy("scripts/topo/{java-options,library-jar,with-library}.java", "my clone/scripts/topo");
        clone = new Project(home.copy("jbang skills templates", "my clone"))
                .write("scripts/topo/package-info.java", "//SOURCES java-options.java words/Words.java\npackage topo;")
                .write("scripts/topo/all-scripts.java", "//SOURCES ../say.java\n//MAIN say\n")
                .write("scripts/say.java", """
                    //SOURCES topo/with-library.java
                    class say {
                        public static void main(String... args) throws Exception {
                            // A child process that is given this class path must find the library too.
                            boolean found = false;
                            for (String jar : System.getProperty("java.class.path").split(":")) {
                                found |= new java.util.zip.ZipFile(jar).getEntry("topo/words/Words.class") != null;
                            }
                            System.out.print(found ? topo.words.Words.FIRST + String.join("|", args) : "lost");
                        }
                    }
                    """);
        libraryHas("old");
    }

    @Test
    void aScriptFollowsAnEditOfTheLibraryAloneByNameAndByPath() throws Exception {
        String both = JBANG + "say && " + JBANG + "~/'my clone'/scripts/say.java";
        assertThat(home.shell(both).ok().out()).isEqualTo("oldold");
        libraryHas("new");
        assertThat(home.shell(both).ok().out()).isEqualTo("newnew");
    }

    @Test
    void anInstalledJbangIsAskedOnlyWhenTheKeptCommandCannotRun() throws Exception {
        // This JBang counts its calls, and leaves the work to the one that runs the tests.
        home.program(
                "jbang", "echo >>~/asked; mv \"$0\" ~/away; '" + Scripts.HOME + "/jbang' \"$@\"; mv ~/away \"$0\"");
        String say = JBANG + "say ' a b' '$(echo c)'";
        String said = "old a b|$(echo c)";
        assertThat(home.shell(say + " && " + say).ok().out()).isEqualTo(said + said);
        assertThat(home.lines("asked")).isEqualTo(1);

        String moveTheJdk = "sed -i.old 's|/bin/java |/moved/java |' ~/.cache/mcp-topo/commands/*/command";
        assertThat(home.shell(moveTheJdk + " && " + say).ok().out()).isEqualTo(said);
        assertThat(home.lines("asked")).isEqualTo(2);

        assertThat(home.shell("MCP_TOPO_ALWAYS_JBANG=1 " + say).ok().out()).isEqualTo(said);
        assertThat(home.lines("asked")).isEqualTo(3);
    }

    private void libraryHas(String word) {
        clone.write(
                "scripts/topo/words/Words.java",
                "package topo.words; public interface Words { String FIRST = \"" + word + "\"; }");
    }
}
