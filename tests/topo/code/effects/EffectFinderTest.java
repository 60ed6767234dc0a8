package topo.code.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.SideEffect;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Parser;

class EffectFinderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        a.rs   | fn f() { sqlx::query!("x").fetch_one::<T>(db); }   | sqlx.query.fetch_one
        a.ts   | (await this.db?.user<T>(1))!.save(x)               | this.db.user.save
        a.js   | new fs.WriteStream(p)                              | fs.WriteStream
        a.py   | rows[0].session.add(x)                             | rows.session.add
        a.go   | package a; func f() { s.db.Where(x).Find(&y) }     | s.db.Where.Find
        A.java | class A { void f() { new File(p).delete(); } }     | File.delete
        a.R    | DBI::dbGetQuery(con, q)                            | DBI.dbGetQuery
        a.R    | self$con$close()                                   | self.con.close
        """)
    void aCallIsReducedToItsNames(String file, String code, String name) {
        Node root = new Parser()
                .parse(file, Language.ofFile(file).orElseThrow(), code + "\n")
                .root();
        assertThat(root.descendants().stream()
                        .filter(DottedName::isCall)
                        .map(DottedName::of)
                        .findFirst())
                .contains(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        open(p)                                          | reads files
        open(p, "w")                                     | writes files
        open(p, mode="ab")                               | writes files
        cursor.execute("SELECT a FROM t")                | reads a database
        cursor.execute(f"delete from t where a = {p}")   | deletes from a database
        session.execute(select(User))                    | reads a database
        subprocess.run(p)                                | starts or ends processes
        label("Select one from the list")                |
        p.open_door()                                    |
        """)
    void oneLineHasItsEffect(String line, String phrase, @TempDir Path dir) {
        Scan scan = Scans.of(dir, "a.py", "def f(p):\n    " + line + "\n");
        assertThat(effects(scan, "f"))
                .extracting(SideEffect::phrase)
                .isEqualTo(phrase == null ? List.of() : List.of(phrase));
    }

    @Test
    void callsAreFollowedAcrossFilesAndThroughCycles(@TempDir Path dir) {
        Scan scan = Scans.of(dir, "api.py", """
            import store
            def publish(text):
                again(text)
            def again(text):
                publish(text)
                store.keep(text)
            def count(text):
                return text.keep()
            """, "store.py", "def keep(text):\n    open('log', 'a').write(text)\n");
        assertThat(effects(scan, "publish"))
                .extracting(SideEffect::described)
                .singleElement()
                .asString()
                .startsWith("writes files")
                .endsWith("store.py:2)");
        assertThat(effects(scan, "count")).isEmpty();
    }

    @Test
    void aFunctionThatQueriesIsDataAccess(@TempDir Path dir) {
        Scan scan = Scans.of(
                dir, "a.py", "class Users:\n    def all(self):\n        return self.run('SELECT * FROM users')\n");
        assertThat(scan.dataAccess())
                .extracting(one -> one.name() + " " + one.kind())
                .containsExactly("Users.all read");
    }

    private static List<SideEffect> effects(Scan scan, String name) {
        return scan.features().stream()
                .filter(feature -> feature.name().equals(name))
                .findFirst()
                .orElseThrow()
                .effects();
    }
}
