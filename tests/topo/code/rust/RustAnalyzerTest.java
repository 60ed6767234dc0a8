package topo.code.rust;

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

class RustAnalyzerTest {
    private static final String CARGO = "[package]\nname = \"my-tool\"\n";

    @TempDir
    Path folder;

    @Test
    void offersWhatTheLibrarysRootReaches() {
        Scan scan = Scans.of(
                folder,
                "Cargo.toml",
                CARGO,
                "src/lib.rs",
                "mod text;\npub use text::{wrap as fold, Row};\n",
                "src/text.rs",
                """
                pub fn wrap<P: AsRef<Path>>(file: P, width: Option<usize>, f: impl Fn()) -> io::Result<Vec<String>> {}
                pub fn unreached() {}
                fn private() {}
                #[derive(sqlx::FromRow)] pub struct Row;
                impl Row { pub fn save(&self) {} }
                impl Clone for Row { fn clone(&self) -> Self {} }
                #[test] fn check() {}
                """);

        assertThat(scan.functions())
                .extracting(Function::call, Function::visibility)
                .containsExactly(
                        tuple("my_tool::fold", Visibility.PUBLIC_API),
                                tuple("my_tool::text::unreached", Visibility.EXPORTED),
                        tuple("my_tool::text::private", Visibility.INTERNAL),
                                tuple("my_tool::Row::save", Visibility.PUBLIC_API));
        assertThat(scan.functions().get(0).parameters())
                .extracting(CodeParameter::required, CodeParameter::schema)
                .containsExactly(
                        tuple(true, JsonSchemas.string()),
                        tuple(false, JsonSchemas.integer()),
                        tuple(true, JsonSchemas.opaque("Fn()")));
        assertThat(scan.functions().get(0).returns()).isEqualTo(JsonSchemas.array(JsonSchemas.string()));
        assertThat(scan.dataAccess())
                .extracting(DataAccess::name, DataAccess::via)
                .containsExactly(tuple("Row", "sqlx"));
    }

    @Test
    void readsDerivedCommands() {
        Scan scan = Scans.of(folder, "Cargo.toml", CARGO, "src/main.rs", """
            use clap::*;
            #[derive(Parser)]
            struct Cli { #[arg(long, global = true)] quiet: bool, #[command(subcommand)] command: Top }
            #[derive(Subcommand)] enum Top { #[command(subcommand)] Remote(Remote) }
            #[derive(Subcommand)] enum Remote {
                /// Add a remote
                AddOne(Add),
            }
            #[derive(Parser)]
            struct Add { name: String, #[arg(short, long, default_value_t = 3)] max_depth: u8 }
            fn run(remote: Remote) { match remote { Remote::AddOne(add) => save(add) } }
            """);

        assertThat(scan.commands())
                .extracting(
                        Command::call,
                        command -> command.doc().text(),
                        command -> command.code().line())
                .containsExactly(tuple("my-tool remote add-one", "Add a remote", 11));
        assertThat(scan.commands().get(0).parameters())
                .extracting(CodeParameter::name, CodeParameter::required, p -> String.valueOf(p.defaultValue()))
                .containsExactly(
                        tuple("name", true, "null"), tuple("--max-depth", false, "3"), tuple("--quiet", false, "null"));
    }

    @Test
    void readsBuiltCommands() {
        Scan scan = Scans.of(folder, "Cargo.toml", CARGO, "src/main.rs", """
            use clap::{arg, Arg, Command};
            fn push() -> Command {
                Command::new("push").about("Send")
                    .arg(arg!(<REMOTE> "Where to"))
                    .arg(Arg::new("force").long("force").action(ArgAction::SetTrue))
            }
            fn main() {
                let cli = Command::new("vcs").subcommand(push());
                cli.get_matches().subcommand();
                std::process::Command::new("ls").arg("-l").output();
            }
            """);

        assertThat(scan.commands()).extracting(Command::call).containsExactly("vcs push");
        assertThat(scan.commands().get(0).parameters())
                .extracting(CodeParameter::name, CodeParameter::required, CodeParameter::schema)
                .containsExactly(
                        tuple("REMOTE", true, JsonSchemas.string()), tuple("--force", false, JsonSchemas.bool()));
        assertThat(scan.unresolved()).isEmpty();
    }
}
