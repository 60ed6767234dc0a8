//JAVA 17+

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times whole commands, from start to exit. Peak memory is read from /proc, so only on Linux. */
final class benchmark {
    private static final String USAGE = """
        usage: benchmark first                A design's first runs with an empty JBANG_DIR, beside a bare script's
               benchmark spec SPEC [PEER...]  Warm runs, beside a command that is given SPEC and an output file
               benchmark large SPEC           The plan of a very large spec, and scans of generated code\
        """;
    private static final int LINES_A_FILE = 200;
    private static final Path HOME =
            Path.of(System.getProperty("topo.home", "")).toAbsolutePath();
    private static final String JBANG = HOME.resolve("jbang").toString();

    private static final String BARE_SCRIPT = """
        //DEPS info.picocli:picocli:4.7.7
        @picocli.CommandLine.Command
        class bare implements Runnable {
            public void run() {}
            public static void main(String... args) {
                System.exit(new picocli.CommandLine(new bare()).execute(args));
            }
        }
        """;

    /** Source text by file ending. Each is ten lines, with a route and a function; %1$d numbers them. */
    private static final Map<String, String> HANDLERS = Map.of("ts", """
        /** Gives order %1$d. */
        export function order%1$d(id: number, full?: boolean): string {
          const parts = [id, full].map((part) => String(part));
          return parts.join('/');
        }

        app.get('/orders%1$d/:id', (req, res) => {
          res.json({order: order%1$d(Number(req.params.id), req.query.full === 'yes')});
        });

        """, "py", """
        def stock%1$d(item: int, full: bool = False) -> str:
            "Gives stock %1$d."
            parts = [str(part) for part in (item, full)]
            return "/".join(parts)

        @app.get("/stock%1$d/{item}")
        def read%1$d(item: int, full: bool = False):
            found = stock%1$d(item, full)
            return {"stock": found}

        """);

    private static final Map<String, String> OPENINGS = Map.of(
            "ts", "import express from 'express';\nconst app = express();\n",
            "py", "from fastapi import FastAPI\napp = FastAPI()\n");

    /** Commands that are timed together, in a new folder each time. */
    private record Job(String name, Map<String, String> environment, List<List<String>> commands) {
        static Job of(String name, String... command) {
            return new Job(name, Map.of(), List.of(List.of(command)));
        }

        Job with(String variable, String value) {
            return new Job(name, Map.of(variable, value), commands);
        }
    }

    private record Run(double seconds, long megabytes) {}

    private benchmark() {}

    public static void main(String... args) throws IOException, InterruptedException {
        String part = args.length == 0 ? "" : args[0];
        if (!part.equals("first")
                && !(args.length > 1 && List.of("spec", "large").contains(part))) {
            System.err.println(USAGE);
            System.exit(2);
        }
        Path work = Files.createTempDirectory("benchmark");
        try {
            // Downloads, and the build that the warm runs use, are not timed.
            run(Job.of("start", JBANG, "count_endpoints", "--help"), work);
            switch (part) {
                case "first" -> report(firstRuns(work), 3, work);
                case "spec" -> report(warmRuns(absolute(args[1]), List.of(args).subList(2, args.length)), 5, work);
                default -> report(largeRuns(absolute(args[1]), work), 3, work);
            }
        } finally {
            try (Stream<Path> files = Files.walk(work)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static List<Job> firstRuns(Path work) throws IOException {
        String bare = Files.writeString(work.resolve("bare.java"), BARE_SCRIPT).toString();
        return Stream.of(
                        Job.of("a bare picocli script", JBANG, bare),
                        design("six scripts, as NAME", "", ""),
                        design("six scripts, as NAME@CATALOG", "", "@" + HOME.resolve("jbang-catalog.json")),
                        design("six scripts, as scripts/NAME.java", HOME + "/scripts/", ".java"))
                .map(job -> job.with("JBANG_DIR", "jbang"))
                .toList();
    }

    private static Job design(String name, String before, String after) {
        String example = HOME.resolve("examples/parcels").toString();
        String spec = example + "/openapi.yaml";
        List<List<String>> commands = new ArrayList<>();
        commands.add(List.of("cp", spec, example + "/.mcp-topo-state.json", "."));
        commands.add(List.of(JBANG, before + "design_state" + after, "status"));
        for (String script : List.of("fetch_spec", "count_endpoints")) {
            commands.add(List.of(JBANG, before + script + after, "openapi.yaml"));
        }
        for (String script : List.of("list_capabilities", "review_design", "render_plan")) {
            commands.add(List.of(JBANG, before + script + after));
        }
        return new Job(name, Map.of(), commands);
    }

    private static List<Job> warmRuns(String spec, List<String> peer) {
        List<Job> jobs = new ArrayList<>();
        if (!peer.isEmpty()) {
            Stream<String> words =
                    peer.stream().map(word -> Files.isRegularFile(Path.of(word)) ? absolute(word) : word);
            jobs.add(Job.of(
                    "the peer",
                    Stream.concat(words, Stream.of(spec, "peer.json")).toArray(String[]::new)));
        }
        jobs.add(Job.of("start alone", JBANG, "count_endpoints", "--help"));
        jobs.add(Job.of("count_endpoints", JBANG, "count_endpoints", spec));
        jobs.add(Job.of("draft_design --plan", JBANG, "draft_design", spec, "--plan"));
        jobs.add(Job.of("start alone, with JBang asked each time", JBANG, "count_endpoints", "--help")
                .with("MCP_TOPO_ALWAYS_JBANG", "1"));
        return jobs;
    }

    private static List<Job> largeRuns(String spec, Path work) throws IOException {
        List<Job> jobs = new ArrayList<>(List.of(Job.of("draft_design --plan", JBANG, "draft_design", spec, "--plan")));
        for (int lines : List.of(50_000, 100_000, 200_000)) {
            Path code = codebase(work.resolve("code" + lines), lines);
            jobs.add(Job.of("scan_codebase, " + lines + " lines", JBANG, "scan_codebase", code.toString(), "--json"));
        }
        return jobs;
    }

    private static String absolute(String file) {
        return Path.of(file).toAbsolutePath().toString();
    }

    /** Half Express and half FastAPI, with a route in every ten lines: far denser than real code. */
    private static Path codebase(Path root, int lines) throws IOException {
        for (int file = 0; file < lines / LINES_A_FILE; file++) {
            String ending = file % 2 == 0 ? "ts" : "py";
            StringBuilder text = new StringBuilder(OPENINGS.get(ending));
            for (int line = 0; line < LINES_A_FILE; line += 10) {
                text.append(String.format(Locale.ROOT, HANDLERS.get(ending), file * LINES_A_FILE + line));
            }
            Path folder = Files.createDirectories(root.resolve("module" + file / 20));
            Files.writeString(folder.resolve("part" + file + "." + ending), text);
        }
        return root;
    }

    /** The jobs take turns, so that a busy moment falls on all alike. */
    private static void report(List<Job> jobs, int rounds, Path work) throws IOException, InterruptedException {
        Map<Job, List<Run>> runs = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Job job : jobs) {
                runs.computeIfAbsent(job, key -> new ArrayList<>()).add(run(job, work));
            }
        }
        runs.values().forEach(all -> all.sort(Comparator.comparingDouble(Run::seconds)));
        double first = runs.get(jobs.get(0)).get(rounds / 2).seconds();
        System.out.println("| Job | Median s | Range s | Against the first | Peak MB |\n|---|--:|--:|--:|--:|");
        runs.forEach((job, all) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f-%.2f | %.1f | %d |%n",
                job.name(),
                all.get(rounds / 2).seconds(),
                all.get(0).seconds(),
                all.get(rounds - 1).seconds(),
                all.get(rounds / 2).seconds() / first,
                all.stream().mapToLong(Run::megabytes).max().orElse(0)));
    }

    private static Run run(Job job, Path work) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(work, "run");
        Path errors = Files.createTempFile(work, "errors", "");
        long start = System.nanoTime();
        long peak = 0;
        for (List<String> command : job.commands()) {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(errors.toFile());
            builder.environment().putAll(job.environment());
            Process process = builder.start();
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakKilobytes(process.pid()));
            }
            if (process.exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed: " + Files.readString(errors));
            }
        }
        return new Run((System.nanoTime() - start) / 1e9, peak / 1024);
    }

    private static long peakKilobytes(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
