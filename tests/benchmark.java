//JAVA 17+

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times whole commands, from start to exit, beside a peer: {@code benchmark SPEC LARGE_SPEC [PEER_COMMAND...]}. The
 * peer is given SPEC and an output file as its last two words. Peak memory is read from /proc, so only on Linux.
 */
final class benchmark {
    private static final int ROUNDS = 5;
    private static final int LINES_A_FILE = 200;
    private static final String JBANG = Path.of(System.getProperty("topo.home", ""), "jbang")
            .toAbsolutePath()
            .toString();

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

    private record Job(String name, boolean throughJbang, List<String> command, List<Run> runs) {}

    private record Run(double seconds, long megabytes) {}

    private benchmark() {}

    public static void main(String... args) throws IOException, InterruptedException {
        if (args.length < 2) {
            System.err.println("usage: benchmark SPEC LARGE_SPEC [PEER_COMMAND...]");
            System.exit(2);
        }
        Path work = Files.createTempDirectory("benchmark");
        try {
            List<Job> jobs = jobs(List.of(args), work);
            // The first round builds and warms. Jobs take turns, so that a busy moment falls on all alike.
            for (int round = 0; round <= ROUNDS; round++) {
                for (Job job : jobs) {
                    job.runs().add(run(job));
                }
            }
            System.out.println("| Job | Median s | Range s | Peak MB |\n|---|---|---|---|");
            jobs.forEach(job -> System.out.println(row(job)));
        } finally {
            try (Stream<Path> files = Files.walk(work)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static List<Job> jobs(List<String> args, Path work) throws IOException {
        String spec = args.get(0);
        List<Job> jobs = new ArrayList<>();
        if (args.size() > 2) {
            List<String> peer = new ArrayList<>(args.subList(2, args.size()));
            peer.addAll(List.of(spec, work.resolve("peer.json").toString()));
            jobs.add(new Job("peer", false, peer, new ArrayList<>()));
        }
        for (boolean throughJbang : List.of(false, true)) {
            jobs.add(script("start alone", throughJbang, "count_endpoints", "--help"));
            jobs.add(script("count_endpoints", throughJbang, "count_endpoints", spec, "--dir", work.toString()));
            jobs.add(script(
                    "draft_design --plan", throughJbang, "draft_design", spec, "--plan", "--dir", work + "/spec"));
        }
        jobs.add(script(
                "draft_design --plan, large spec",
                false,
                "draft_design",
                args.get(1),
                "--plan",
                "--dir",
                work + "/large"));
        for (int lines : List.of(50_000, 100_000, 200_000)) {
            Path code = codebase(work.resolve("code" + lines), lines);
            jobs.add(script("scan_codebase, " + lines + " lines", false, "scan_codebase", code.toString(), "--json"));
        }
        return jobs;
    }

    private static Job script(String name, boolean throughJbang, String... words) {
        List<String> command = Stream.concat(Stream.of(JBANG), Stream.of(words)).toList();
        return new Job(
                name + (throughJbang ? ", JBang asked each time" : ""), throughJbang, command, new ArrayList<>());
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

    private static Run run(Job job) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(job.command())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().put("MCP_TOPO_ALWAYS_JBANG", job.throughJbang() ? "1" : "");
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process.pid()));
        }
        if (process.exitValue() != 0) {
            throw new IOException("exit " + process.exitValue() + " from " + String.join(" ", job.command()));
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

    private static String row(Job job) {
        List<Run> runs = job.runs().stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(Run::seconds))
                .toList();
        return String.format(
                Locale.ROOT,
                "| %s | %.2f | %.2f-%.2f | %d |",
                job.name(),
                runs.get(ROUNDS / 2).seconds(),
                runs.get(0).seconds(),
                runs.get(ROUNDS - 1).seconds(),
                runs.stream().mapToLong(Run::megabytes).max().orElse(0));
    }
}
