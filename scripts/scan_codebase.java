//SOURCES topo/with-library.java

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import topo.base.cli.Script;
import topo.code.Scan;
import topo.code.ScanJson;
import topo.code.ScanOptions;
import topo.code.ScanText;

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
