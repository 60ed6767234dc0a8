package topo.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import topo.api.Unread;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature.Kind;
import topo.code.FileInventory.Role;
import topo.code.files.Omission;
import topo.code.model.CodeParameter;
import topo.code.model.DataAccess;
import topo.code.model.Route;
import topo.code.model.SideEffect;
import topo.code.syntax.Language;

/** A scan as text: what needs attention first, then a line for each thing that the project offers, by file. */
public final class ScanText {
    private static final int LISTED = 8;
    private static final int EXAMPLES = 3;
    private static final int DOC_LENGTH = 70;

    private ScanText() {}

    public static String of(Scan scan, Focus focus) {
        List<String> lines = new ArrayList<>(overview(scan));
        some(lines, "Not complete", scan.unread().stream().map(Unread::line).toList());
        if (!scan.unread().isEmpty()) {
            lines.add(Advice.AMEND);
        }
        some(lines, "Warning", scan.warnings());
        some(
                lines,
                "Unresolved",
                scan.unresolved().stream()
                        .map(one -> one.place() + ": " + one.what() + ": " + one.code())
                        .toList());
        scan.specs().forEach(spec -> lines.add("Spec: " + spec.offer()));
        List<Feature> exported =
                scan.features(focus).stream().filter(Feature::exported).toList();
        List<Feature> offered = focus.stems().isEmpty() ? scan.surface().features() : exported;
        for (Kind kind : Kind.values()) {
            List<Feature> shown =
                    offered.stream().filter(feature -> feature.is(kind)).toList();
            long rest = exported.stream().filter(feature -> feature.is(kind)).count() - shown.size();
            if (!shown.isEmpty() || rest > 0) {
                lines.add("");
                lines.add(Names.capitalized(kind.label()) + "s: " + shown.size()
                        + (rest == 0
                                ? ""
                                : " offered to users, " + Prose.number(rest)
                                        + " for the project's own use (see --focus or --json)"));
                lines.addAll(byFile(shown));
            }
        }
        return lines.stream()
                .map(line -> (line.startsWith(" ") ? " " : "") + Prose.oneLine(line))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> overview(Scan scan) {
        FileInventory inventory = scan.inventory();
        List<String> lines = new ArrayList<>();
        lines.add(scan.name() + ": " + scan.surface().kind() + " in "
                + String.join(
                        ", ",
                        inventory.languages().stream().map(Language::title).toList())
                + (scan.frameworks().isEmpty() ? "" : " (" + String.join(", ", scan.frameworks()) + ")")
                + "; " + size(inventory));
        for (Role role : Role.values()) {
            FileInventory part = inventory.of(role);
            List<String> largest = part.files().stream()
                    .sorted(Comparator.comparingInt(FileInventory.Entry::lines).reversed())
                    .limit(EXAMPLES)
                    .map(FileInventory.Entry::path)
                    .toList();
            if (!largest.isEmpty()) {
                lines.add(" " + role.label() + ": " + size(part) + "; largest " + String.join(", ", largest));
            }
        }
        Map<Omission, List<String>> omitted = new TreeMap<>();
        scan.tree()
                .omitted()
                .forEach((path, why) ->
                        omitted.computeIfAbsent(why, key -> new ArrayList<>()).add(path));
        omitted.forEach((why, paths) -> lines.add("Left out as " + why.label() + ": " + Prose.some(paths, EXAMPLES)));
        List<String> models = scan.dataAccess().stream()
                .filter(one -> one.kind().equals("model"))
                .map(DataAccess::name)
                .toList();
        if (!scan.dataAccess().isEmpty()) {
            lines.add("Data: " + Prose.count(scan.dataAccess().size() - models.size(), "database access site") + ", "
                    + Prose.count(models.size(), "model")
                    + (models.isEmpty() ? "" : " (" + Prose.some(models, LISTED) + ")"));
        }
        return lines;
    }

    private static String size(FileInventory inventory) {
        return Prose.count(inventory.files().size(), "file") + ", " + Prose.count(inventory.lines(), "line") + ", "
                + Prose.count(inventory.exports(), "export");
    }

    private static void some(List<String> lines, String label, List<String> items) {
        items.stream().limit(LISTED).forEach(item -> lines.add(label + ": " + item));
        if (items.size() > LISTED) {
            lines.add(label + ": " + Prose.number(items.size() - LISTED) + " more in --json");
        }
    }

    private static List<String> byFile(List<Feature> features) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        for (Feature feature : features) {
            files.computeIfAbsent(feature.place().file(), file -> new ArrayList<>(List.of(file)))
                    .add(line(feature));
        }
        return files.values().stream().flatMap(List::stream).toList();
    }

    private static String line(Feature feature) {
        List<String> inputs = new ArrayList<>(feature.handler().parameters().stream()
                .filter(parameter -> parameter.in() != CodeParameter.In.PATH)
                .map(parameter -> parameter.name() + (parameter.required() ? "" : "?"))
                .toList());
        if (!feature.handler().body().isEmpty()) {
            inputs.add("body");
        }
        List<String> marks = new ArrayList<>(feature.effects().stream()
                .filter(effect ->
                        effect.kind() != SideEffect.Kind.LOGGING && effect.kind() != SideEffect.Kind.AUTH_CONTEXT)
                .map(effect -> effect.kind().label()
                        + (feature.effects().stream()
                                        .anyMatch(other -> other.kind() == effect.kind() && other.changesState())
                                ? " write"
                                : ""))
                .distinct()
                .toList());
        if (!feature.handler().auth().isEmpty() || feature.touches(SideEffect.Kind.AUTH_CONTEXT)) {
            marks.add("auth");
        }
        if (!feature.handler().unknown().isEmpty()) {
            marks.add("inputs partly unknown");
        }
        if (feature.method().equals(Route.ANY)) {
            marks.add("any method");
        }
        boolean function = feature.is(Kind.FUNCTION);
        return " " + feature.place().line() + " " + (function ? feature.name() : feature.call())
                + (function || !inputs.isEmpty() ? (function ? "(" : " (") + Prose.some(inputs, LISTED) + ")" : "")
                + (feature.returnType().isEmpty() ? "" : " -> " + Prose.cut(feature.returnType(), DOC_LENGTH / 2))
                + (marks.isEmpty() ? "" : " [" + String.join(", ", marks) + "]")
                + " " + feature.summary(DOC_LENGTH);
    }
}
