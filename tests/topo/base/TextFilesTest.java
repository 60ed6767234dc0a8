package topo.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
    @Test
    void aWriteClearsWhatKilledOnesLeftAndNothingElse(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve(".mcp-topo-999999999-1f.tmp"));
        Files.createFile(folder.resolve(".mcp-topo-5ca1ab1e.tmp"));
        Path underWay = Files.createFile(PartialFiles.beside(folder.resolve("other")));
        Files.createFile(folder.resolve("mine.tmp"));
        TextFiles.write(folder.resolve("file"), "text");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("file", "mine.tmp", underWay.toFile().getName());
    }

    @Test
    void aFullDiskIsNamed() {
        assertThat(TextFiles.unwritable(Path.of("file"), new IOException("No space left on device")))
                .hasMessageContainingAll("the disk is full", "Free some space")
                .hasMessageNotContaining("folder");
    }
}
