package topo.code.go;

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
import topo.code.model.Handler;
import topo.code.python.Shown;

class GoAnalyzerTest {
    @TempDir
    Path folder;

    @Test
    void describesExportedFunctions() {
        Scan scan = Scans.of(
                folder,
                "go.mod",
                "module example.com/text",
                "internal/x/x.go",
                "package x\nfunc Own() {}\n",
                "text.go",
                """
                package text
                import ("context"; "io"; "os")
                type Mode string
                const ( Soft Mode = "soft"; Hard Mode = "hard"; )
                type Page[T any] struct { Items []T; Next *Page[T] }
                type Row struct { ID int `gorm:"primaryKey"` }
                // Wrap breaks lines.
                func Wrap(ctx context.Context, mode Mode, out io.Writer, widths ...int) (Page[string], error) {}
                func (r *Row) Save() error { limit := new(len("ab")); return os.WriteFile("a", nil, *limit) }
                func hidden() {}
                """);

        assertThat(scan.functions())
                .extracting(Function::call, Function::visibility)
                .containsExactly(
                        tuple("example.com/text/internal/x.Own", Visibility.EXPORTED),
                        tuple("example.com/text.Wrap", Visibility.PUBLIC_API),
                        tuple("example.com/text.Row.Save", Visibility.PUBLIC_API),
                        tuple("example.com/text.hidden", Visibility.INTERNAL));
        Function wrap = scan.functions().get(1);
        assertThat(wrap.parameters())
                .extracting(
                        CodeParameter::name,
                        CodeParameter::required,
                        p -> p.schema().toString().replace('"', '\''))
                .containsExactly(
                        tuple("mode", true, "{'type':'string','enum':['soft','hard']}"),
                        tuple("out", true, "{'x-opaque':'io.Writer'}"),
                        tuple("widths", false, "{'type':'array','items':{'type':'integer'}}"));
        assertThat(wrap.returns().at("/properties/Items/items/type").asText()).isEqualTo("string");
        assertThat(scan.dataAccess())
                .extracting(DataAccess::name, DataAccess::via)
                .containsExactly(tuple("Row", "GORM"));
        assertThat(scan.warnings()).isEmpty();
    }

    @Test
    void buildsCobrasTreeThroughHelpers() {
        Scan scan = Scans.of(folder, "main.go", """
            package main
            import "github.com/spf13/cobra"
            var root = &cobra.Command{Use: "tool"}
            func attach(parent *cobra.Command, children ...*cobra.Command) {
                for _, child := range children { parent.AddCommand(child) }
            }
            func add() *cobra.Command {
                cmd := &cobra.Command{Use: "add <name> [url...] [flags]", Short: "Add a remote", RunE: run}
                flags := cmd.Flags()
                flags.IntVarP(&depth, "depth", "d", 3, "How deep")
                flags.String("token", "", "Secret")
                cmd.MarkFlagRequired("token")
                return cmd
            }
            func init() {
                remote := &cobra.Command{Use: "remote"}
                root.PersistentFlags().Bool("quiet", false, "Say less")
                attach(root, remote)
                attach(remote, add())
            }
            """);

        assertThat(scan.commands())
                .extracting(Command::call, command -> command.doc().text())
                .containsExactly(tuple("tool remote add", "Add a remote"));
        assertThat(scan.commands().get(0).parameters())
                .extracting(CodeParameter::name, CodeParameter::required, p -> String.valueOf(p.defaultValue()))
                .containsExactly(
                        tuple("name", true, "null"),
                        tuple("url", false, "null"),
                        tuple("--depth", false, "3"),
                        tuple("--token", true, "null"),
                        tuple("--quiet", false, "false"));
    }

    @Test
    void readsAGeneratedServerAndReportsOneThatIsNotThere(@TempDir Path dir) {
        String chi = "import \"github.com/go-chi/chi/v5\"\n";
        Scan scan = Scans.of(
                dir,
                "go.mod",
                "module example.com/shop",
                "server.gen.go",
                "// Code generated from a spec. DO NOT EDIT.\npackage main\n" + chi + """
                    func RegisterPets(r chi.Router, base string) { r.Get(base+"/pets", nil) }
                    """,
                "main.go",
                "package main\n" + chi + """
                    func main() { r := chi.NewRouter(); RegisterPets(r, "/v1"); RegisterOwners(r) }
                    """);

        assertThat(Scans.routes(scan)).containsExactly("GET /v1/pets");
        assertThat(scan.unresolved()).extracting("code").containsExactly("RegisterOwners(r)");
    }

    @Test
    void readsQueryKeysThroughHelpersAndSaysWhenALibraryTakesMore(@TempDir Path dir) {
        Handler list = Scans.of(dir, "go.mod", "module zoo", "main.go", """
            package main
            import ("net/http"; "net/url"; "example.com/pages")
            func one(u *url.URL, key string) string { return u.Query().Get(key) }
            func many(key string, query url.Values) []string { return query[key] }
            func list(w http.ResponseWriter, r *http.Request) {
                one(r.URL, "kind"); one(r.URL, "wing"); many("tag", r.URL.Query()); pages.From(r.URL.Query())
            }
            func main() { http.HandleFunc("GET /pets", list) }
            """)
                .routes()
                .get(0)
                .handler();

        assertThat(Shown.parameters(list.parameters()))
                .containsExactly("query kind? ~string", "query wing? ~string", "query tag? ~[string]");
        assertThat(list.unknown()).containsExactly(Handler.QUERY);
    }
}
