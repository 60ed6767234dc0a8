package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.SideEffect;
import topo.code.model.SideEffect.Kind;

class FunctionsTest {
    @TempDir
    Path folder;

    @Test
    void anAliasThatOnlyATypeCheckerSeesIsFollowed() {
        Scan scan = Scans.of(folder, "kit.py", """
            TYPE_CHECKING = False
            if TYPE_CHECKING:
                Count: TypeAlias = int
            def spell(value: Count): ...
            """);
        assertThat(scan.functions()
                        .get(0)
                        .parameters()
                        .get(0)
                        .schema()
                        .path("type")
                        .asText())
                .isEqualTo("integer");
    }

    @Test
    void underscoresAndAllDecideWhatIsExportedAndThePackageWhatIsPublic() {
        Scan scan = Scans.of(
                folder,
                "src/kit/__init__.py",
                "from ._core import parse, Reader",
                "src/kit/_core.py",
                """
                def parse(): ...
                def helper(): ...
                def _secret(): ...
                class Reader:
                    def read(self): ...
                    def _fill(self): ...
                """,
                "src/kit/text.py",
                "__all__ = ['wrap']\ndef wrap(): ...\ndef unlisted(): ...");

        assertThat(scan.functions())
                .filteredOn(Function::exported)
                .extracting(Function::call, Function::visibility)
                .containsExactlyInAnyOrder(
                        tuple("kit.parse", Visibility.PUBLIC_API), tuple("kit.Reader.read", Visibility.PUBLIC_API),
                        tuple("kit._core.helper", Visibility.EXPORTED), tuple("kit.text.wrap", Visibility.PUBLIC_API));
    }

    @Test
    void typesComeFromAnnotationsOrAreMarkedAsInferred() {
        Scan scan = Scans.of(folder, "kit.py", """
            from typing import Callable, Literal
            WIDTH = 70
            def fill(mode: Literal["a", "b"], hook: Callable[[], None], text, sizes, other, width=WIDTH, *rest):
                '''Fill.

                Args:
                    sizes (list of int): Column sizes.
                '''
                return {"text": text.strip(), "lines": len(sizes)}
            """);

        Function fill = scan.functions().get(0);
        assertThat(Shown.parameters(fill.parameters()))
                .containsExactly(
                        "argument mode a|b",
                        "argument hook opaque",
                        "argument text ~string",
                        "argument sizes ~[integer]",
                        "argument other any",
                        "argument width? ~integer = 70");
        assertThat(Shown.shape(fill.returns())).isEqualTo("{text?: any, lines?: integer}");
    }

    @Test
    void findsSideEffectsAndTheRequestsUser() {
        Scan scan = Scans.of(folder, "kit.py", """
            import requests, subprocess
            def everything(session, path):
                session.add(current_user)
                path.write_text(requests.get("x").text)
                subprocess.run(["ls"])
            def nothing(table):
                return table.get("x")
            """);

        assertThat(scan.features().get(0).effects())
                .extracting(SideEffect::kind)
                .containsOnly(Kind.DATABASE, Kind.FILES, Kind.NETWORK, Kind.PROCESSES, Kind.AUTH_CONTEXT);
        assertThat(scan.features().get(1).effects()).isEmpty();
    }
}
