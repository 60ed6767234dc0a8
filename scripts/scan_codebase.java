//SOURCES topo/cli/package-info.java topo/source/code/package-info.java

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import topo.cli.Script;
import topo.io.Json;
import topo.source.code.ScanJson;
import topo.source.code.Scanner;

@Command(name = "scan_codebase", description = "List a project's routes, functions and commands.", footer = "  scan_codebase .")
final class scan_codebase extends Script {
    @Parameters(paramLabel = "DIR", description = "The folder to scan.")
    private Path folder = Path.of("");

    public static void main(String... args) {
        new scan_codebase().runAndExit(args);
    }

    @Override
    public Integer call() {
        JsonNode json = ScanJson.of(Scanner.scan(root().resolve(folder)));
        print(json, Json.pretty(json));
        return OK;
    }
}
