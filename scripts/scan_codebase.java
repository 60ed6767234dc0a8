//SOURCES topo/cli/package-info.java topo/source/code/package-info.java

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import topo.cli.Script;
import topo.source.code.Scan;
import topo.source.code.ScanJson;
import topo.source.code.ScanOptions;
import topo.source.code.ScanText;

@Command(
        name = "scan_codebase",
        description = "List a project's files by role, and its routes, commands and exported functions with their side"
                + " effects. Writes nothing.",
        footer = "  scan_codebase . --language python --focus 'orders invoices'")
final class scan_codebase extends Script {
    @Mixin
    private ScanOptions options = new ScanOptions();

    public static void main(String... args) {
        new scan_codebase().runAndExit(args);
    }

    @Override
    public Integer call() {
        Scan scan = options.scan(root(), progress());
        print(() -> ScanJson.of(scan, options.focus()), () -> ScanText.of(scan, options.focus()));
        return OK;
    }
}
