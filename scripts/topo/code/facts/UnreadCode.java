package topo.code.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.Unread;
import topo.base.text.Prose;
import topo.code.files.SourceTree;
import topo.code.model.Collector;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.model.Unresolved;
import topo.code.syntax.Language;
import topo.code.syntax.Manifest;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The evidence of routes that a scan lacks. Most of it is counted apart from the analysis, and then set against it. */
public final class UnreadCode {
    private static final int FEW = 3;
    private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*+(?:(?:import(?! type)|from|use|extern crate"
            + "|} from|(?:const|var|let) .*require\\()[ '\"].*|(?:\\w+ )?\"[\\w.]+/[\\w./-]+\"$)");
    private static final Pattern FOR_TESTS = Pattern.compile(
            "(?i)(?:^|[/.])(?:mocks?|fakes?|fixtures|testing|\\w*tests?)/.*\\.(?:go|cs)$|mock|_(?:spec|test)\\.\\w+$");

    private final SourceTree tree;
    private final Project project;
    private final Map<Route, String> shapes = new LinkedHashMap<>();
    private final Map<String, NavigableSet<Integer>> placed = new HashMap<>();
    private final Map<String, Integer> missed = new TreeMap<>();
    private final Map<String, List<String>> reasons = new LinkedHashMap<>();

    public UnreadCode(SourceTree tree, Project project, Collector found, List<CommittedSpec> specs) {
        this.tree = tree;
        this.project = project;
        found.routes().forEach(route -> shapes.put(route, RoutePaths.shape(route.path())));
        Stream.concat(
                        found.routes().stream()
                                .flatMap(route -> Stream.of(
                                        route.place(), route.handler().code().place())),
                        found.hidden().stream())
                .forEach(at -> placed.computeIfAbsent(at.file(), file -> new TreeSet<>())
                        .add(at.line()));
        Stream.concat(project.files().stream().map(SourceFile::path), tree.others().stream())
                .filter(path -> !FOR_TESTS.matcher(path).find())
                .flatMap(path -> LanguageProfile.ofFile(path).map(language -> Map.entry(language, path)).stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .forEach(this::count);
        for (String path : tree.generated()) {
            if (LanguageProfile.ofFile(path).stream()
                    .anyMatch(language -> open(path, language).stream().anyMatch(RouteSign::hasWords))) {
                add("Generated code, which is left out, declares routes that were not found", List.of(path));
            }
        }
        for (Unresolved one : found.unresolved()) {
            // Beside routes, a project's commands are its maintainers' own scripts.
            if (!RouteSign.TOOLING.matcher(one.code()).find()
                    && (!one.what().contains("command") || found.commands().size() >= shapes.size())) {
                add(
                        "Only running the code would tell " + one.what(),
                        List.of(one.place().file()));
            }
        }
        found.failures().forEach(failure -> add(failure.reason(), failure.files()));
        tree.faults().keySet().stream()
                .filter(path -> project.file(path).isEmpty())
                .forEach(path -> add("Some files could not be read", List.of(path)));
        specs.stream()
                .filter(CommittedSpec::exceedsCode)
                .forEach(spec ->
                        add("The project's OpenAPI file has operations that were not found", List.of(spec.path())));
    }

    /** Empty if the scan is complete. */
    public List<Unread> list() {
        return reasons.entrySet().stream()
                .map(one -> new Unread(
                        one.getKey() + ".", one.getValue().stream().distinct().toList()))
                .toList();
    }

    /** For each file, about how many routes it declares that were not read. */
    public Map<String, Integer> missed() {
        return missed;
    }

    private void count(LanguageProfile language, List<String> paths) {
        Map<String, List<RouteSign>> open = new TreeMap<>();
        paths.forEach(path -> open.put(path, open(path, language)));
        open.values().removeIf(List::isEmpty);
        List<String> files = new ArrayList<>(open.keySet());
        files.sort(
                Comparator.comparing(path -> -open.getOrDefault(path, List.of()).size()));
        List<String> places = files.stream()
                .flatMap(path -> open.getOrDefault(path, List.of()).stream().map(sign -> path + ":" + sign.line()))
                .toList();
        boolean analyzed = Language.ofFile(paths.get(0)).isPresent();
        Map<String, List<String>> frameworks = analyzed ? importers(language, paths) : Map.of();
        Optional<Map.Entry<String, String>> server = server(language, files.isEmpty() ? paths.get(0) : files.get(0));
        Optional<String> named = server.map(one -> one.getKey() + " names " + one.getValue());
        boolean mostly = !analyzed && paths.size() > tree.sources().size();
        // A stray sign is reported, but does not make a library a web application.
        if (!frameworks.isEmpty() || (analyzed ? places.size() >= FEW : server.isPresent() || mostly)) {
            open.forEach((path, signs) -> missed.put(path, signs.size()));
        }
        if (!frameworks.isEmpty()) {
            files = files.isEmpty()
                    ? frameworks.values().stream().flatMap(List::stream).toList()
                    : files;
            add(
                    "It uses " + String.join(" and ", frameworks.keySet()) + ", whose routes the scanner does not read",
                    files);
        } else if (!files.isEmpty()) {
            String other = "It declares routes in " + language.name() + ", which the scanner does not read";
            add(
                    analyzed
                            ? "No route was read from lines that seem to declare or mount one: "
                                    + Prose.some(places, FEW)
                            : other + named.map(text -> " (" + text + ")").orElse(""),
                    files);
        } else if (shapes.isEmpty() && mostly && language.sdk()) {
            paths.forEach(path -> missed.put(path, 1));
            files = paths.stream()
                    .filter(path -> path.matches("(?i).*(?:rout|controller|endpoint).*"))
                    .toList();
            add(
                    "It is mostly " + language.name() + ", which the scanner does not read",
                    files.isEmpty() ? List.of(".") : files);
        } else if (shapes.isEmpty()) {
            server.ifPresent(one -> add(named.orElseThrow() + ", and no route was found", List.of(one.getKey())));
        }
    }

    /** The signs in a file that no route accounts for, by its place or else by its path. */
    private List<RouteSign> open(String path, LanguageProfile language) {
        Optional<SourceFile> parsed = project.file(path);
        List<RouteSign> signs = RouteSign.in(
                parsed.map(SourceFile::text).orElseGet(() -> tree.text(path)),
                language,
                parsed.map(SourceFile::root).orElse(Node.NONE));
        NavigableSet<Integer> lines = placed.getOrDefault(path, new TreeSet<>());
        boolean analyzed = Language.ofFile(path).isPresent();
        List<RouteSign> open = new ArrayList<>();
        for (int at = 0; at < signs.size(); at++) {
            RouteSign sign = signs.get(at);
            int next = at + 1 < signs.size() ? signs.get(at + 1).line() : Integer.MAX_VALUE;
            boolean read = sign.mount()
                    ? !sign.hasWords()
                    : !lines.subSet(sign.line(), next).isEmpty();
            if (!read
                    && !sign.isTooling()
                    && !(analyzed
                            && sign.hasWords()
                            && shapes.entrySet().stream().anyMatch(one -> sign.fits(one.getKey(), one.getValue())))) {
                open.add(sign);
            }
        }
        // Routes that pass through a wrapper are placed there, so those with words in their paths vouch for the rest.
        boolean wrapped = lines.isEmpty() && signs.stream().anyMatch(sign -> !sign.mount() && sign.hasWords());
        return wrapped && open.stream().noneMatch(RouteSign::hasWords) ? List.of() : open;
    }

    /** The files that import each framework which no analyzer reads. One that a route is named for is served there. */
    private Map<String, List<String>> importers(LanguageProfile language, List<String> paths) {
        Map<String, List<String>> importers = new TreeMap<>();
        for (String path : paths) {
            String imports = IMPORT.matcher(
                            project.file(path).map(SourceFile::text).orElse(""))
                    .results()
                    .map(line -> line.group() + "\n")
                    .collect(Collectors.joining());
            language.unknown().forEach((name, sign) -> {
                if (sign.matcher(imports).find()) {
                    importers.computeIfAbsent(name, key -> new ArrayList<>()).add(path);
                }
            });
        }
        if (shapes.values().stream()
                .anyMatch(shape -> shape.toLowerCase(Locale.ROOT).contains("graphql"))) {
            importers.remove("GraphQL");
        }
        return importers;
    }

    /** A manifest near a file that names a web framework, and that name. Tools for development do not count. */
    private Optional<Map.Entry<String, String>> server(LanguageProfile language, String path) {
        for (Manifest manifest : language.manifests(project, Project.folderOf(path))) {
            Matcher name = language.servers()
                    .matcher(
                            manifest.path().endsWith("package.json")
                                    ? manifest.data().path("dependencies").toString()
                                    : manifest.text());
            if (name.find()) {
                return Optional.of(Map.entry(manifest.path(), name.group()));
            }
        }
        return Optional.empty();
    }

    private void add(String reason, List<String> files) {
        reasons.computeIfAbsent(reason, key -> new ArrayList<>()).addAll(files);
    }
}
