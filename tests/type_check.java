//DEPS com.google.errorprone:error_prone_core:2.42.0
//DEPS com.uber.nullaway:nullaway:0.14.4
//JAVA 17+

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compiles scripts/ with javac's lint as errors, Error Prone and NullAway. The first argument is the class path
 * of the product's libraries.
 */
final class type_check {
    private static final List<String> COMPILER_PACKAGES =
            List.of("api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util");

    private type_check() {}

    public static void main(String... args) throws IOException, InterruptedException {
        Path classes = Files.createTempDirectory("type-check");
        List<String> javac = new ArrayList<>();
        javac.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
        COMPILER_PACKAGES.forEach(
                name -> javac.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
        javac.addAll(List.of(
                "-J-XX:TieredStopAtLevel=1",
                "-J-XX:+UseSerialGC",
                "--release=17",
                "-proc:none",
                "-Xlint:all,-path,-classfile",
                "-Xmaxwarns",
                "1000",
                "-XDcompilePolicy=simple",
                "-XDaddTypeAnnotationsToSymbol=true",
                "--should-stop=ifError=FLOW",
                // JBang wants a script in the unnamed package, where NullAway knows it by its own name.
                "-Xplugin:ErrorProne -Xep:DefaultPackage:OFF -Xep:NullAway:ERROR"
                        + " -XepOpt:NullAway:AnnotatedPackages=topo,[a-z]+_[a-z_]+"));
        javac.addAll(List.of("-encoding", "UTF-8", "-d", classes.toString(), "-cp", args[0]));
        javac.addAll(List.of("-processorpath", System.getProperty("java.class.path")));
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("topo.home", ""), "scripts"))) {
            files.map(Path::toString)
                    .filter(file -> file.endsWith(".java"))
                    .sorted()
                    .forEach(javac::add);
        }
        // Under -Werror, Error Prone stops at the first file with a warning. So any complaint fails the check instead.
        Process compiler = new ProcessBuilder(javac).redirectErrorStream(true).start();
        long complaints = compiler.getInputStream().transferTo(System.err);
        int status = compiler.waitFor();
        try (Stream<Path> files = Files.walk(classes)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        System.exit(status == 0 && complaints == 0 ? 0 : 1);
    }
}
