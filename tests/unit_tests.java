//DEPS org.junit.jupiter:junit-jupiter:5.14.1
//DEPS org.junit.platform:junit-platform-launcher:1.14.1
//DEPS org.assertj:assertj-core:3.27.7
//DEPS net.jqwik:jqwik:1.9.3
//SOURCES ../scripts/*.java
//SOURCES topo/*.java topo/**/*.java

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the JUnit and jqwik tests: all, or those whose name, as {@code package.Class#method}, holds an argument. */
final class unit_tests {
    private static final int STACK_LINES = 12;
    private static final Logger JQWIK = Logger.getLogger("net.jqwik");

    private unit_tests() {}

    public static void main(String... parts) {
        JQWIK.setLevel(Level.WARNING);
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectPackage("topo"))
                                .filters(named(parts))
                                .configurationParameter("jqwik.database", "")
                                .configurationParameter("jqwik.reporting.onlyfailures", "true")
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        summary.printFailuresTo(out, STACK_LINES);
        long skipped = summary.getTestsSkippedCount() + summary.getTestsAbortedCount();
        out.println(summary.getTestsSucceededCount() + " passed, " + summary.getTotalFailureCount() + " failed"
                + (skipped > 0 ? ", " + skipped + " skipped" : ""));
        System.exit(summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0 ? 0 : 1);
    }

    private static PostDiscoveryFilter named(String... parts) {
        Pattern wanted = Pattern.compile(String.join("|", parts));
        return test -> FilterResult.includedIf(!(test.getSource().orElse(null) instanceof MethodSource method)
                || wanted.matcher(method.getClassName() + "#" + method.getMethodName())
                        .find());
    }
}
