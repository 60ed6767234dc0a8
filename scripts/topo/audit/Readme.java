package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.effects.DottedName;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Project;

/** What a project's README tells: what it dwells on, and the docs of a library that has none in its code. */
final class Readme {
    /** A worked example counts as this many more mentions. */
    private static final int EXAMPLE = 3;

    private static final List<String> FILES =
            List.of("README.md", "README.rst", "README.markdown", "README", "readme.md", "Readme.md");
    /** A name as code has it: called, after a dot, in backticks, imported, or at the head of a section. */
    private static final Pattern AS_CODE = Pattern.compile("\\b(\\w++)\\(|(?:[.`{]|import |# ) ?(\\w+)");

    private static final Pattern CALL = Pattern.compile("\\b(\\w++)\\(([^()\\n]{1,200})\\)");
    private static final Pattern ARGUMENT =
            Pattern.compile("\\s*('[^']*'|\"[^\"]*\"|\\[[^\\]]*]|\\{[^}]*}|[^,'\"\\[{]+)\\s*(?:,|$)");
    /** A list item or a heading that is a signature, and the prose after it. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^(?:[*-] `[\\w.]*?\\b(\\w+)\\([^`\\n]*`[ :–—-]*\\n? *"
            + "|#{2,6} `?[\\w.]*?\\b(\\w+)\\([^\\n]*\\n+)(?![*#|<>-]|```)(\\S.*(?:\\n *+(?![*#|-]|```)\\S.*){0,5})");

    private final Map<String, Long> words;
    private final Map<String, Long> names;
    private final Map<String, String> entries = new HashMap<>();
    private final Map<String, List<List<String>>> calls = new HashMap<>();
    /** Of the functions of one name, the README means the only free one, or else the only one. */
    private final Map<String, List<Feature>> meant;

    Readme(Project project, List<Feature> offered) {
        String text = FILES.stream()
                .flatMap(name -> project.nearest("", name).stream())
                .map(file -> file.text().replace("\r", ""))
                .findFirst()
                .orElse("");
        String unlinked = text.replaceAll("https?://\\S+", "");
        words = counts(Names.words(unlinked).stream().map(Names::singular));
        names = counts(AS_CODE.matcher(unlinked).results().map(name -> name.group(name.group(1) == null ? 2 : 1)));
        ENTRY.matcher(text)
                .results()
                .forEach(entry -> entries.putIfAbsent(
                        entry.group(entry.group(1) == null ? 2 : 1), Prose.oneLine(entry.group(3))));
        CALL.matcher(text)
                .results()
                .forEach(call -> arguments(call.group(2))
                        .ifPresent(calls.computeIfAbsent(call.group(1), name -> new ArrayList<>())::add));
        meant = offered.stream()
                .filter(feature -> feature.is(Feature.Kind.FUNCTION))
                .collect(Collectors.groupingBy(feature -> DottedName.last(feature.name())));
        meant.values().stream()
                .filter(alike -> alike.stream().anyMatch(one -> !one.isMethod()))
                .forEach(alike -> alike.removeIf(Feature::isMethod));
    }

    /** How often the rarest word of a text comes up. */
    long mentions(String text) {
        return Names.words(text).stream()
                .mapToLong(word -> words.getOrDefault(Names.singular(word), 0L))
                .min()
                .orElse(0);
    }

    long mentions(Feature function) {
        String name = DottedName.last(function.name());
        return meant.getOrDefault(name, List.of()).stream()
                        .anyMatch(one -> one.id().equals(function.id()))
                ? names.getOrDefault(name, 0L)
                        + EXAMPLE
                                * calls.getOrDefault(name, List.of()).stream()
                                        .filter(arguments -> JsonSchemas.literal(arguments.get(0))
                                                .isPresent())
                                        .count()
                : 0;
    }

    /** A function with the README's words where it has no docs, and the types of its examples where it has none. */
    Feature explain(Feature feature) {
        String name = DottedName.last(feature.name());
        if (!meant.getOrDefault(name, List.of()).stream()
                .map(Feature::id)
                .toList()
                .equals(List.of(feature.id()))) {
            return feature;
        }
        Handler handler = feature.handler();
        List<List<String>> examples = calls.getOrDefault(name, List.of());
        List<CodeParameter> parameters = new ArrayList<>();
        for (CodeParameter parameter : handler.parameters()) {
            parameters.add(explain(
                    parameter,
                    parameters.size(),
                    examples,
                    feature.place().file().matches(".*\\.[cm]?js")));
        }
        return new Feature(
                feature.kind(),
                feature.id(),
                feature.name(),
                feature.call(),
                feature.method(),
                feature.framework(),
                feature.module(),
                feature.visibility(),
                handler.withOnly(parameters)
                        .withDoc(handler.doc().withText(feature.doc().isEmpty() ? entries.getOrDefault(name, "") : "")),
                feature.returnType(),
                feature.effects(),
                feature.place());
    }

    /** JavaScript does not say which arguments may be left out, so a call without one shows it. */
    private static CodeParameter explain(CodeParameter parameter, int at, List<List<String>> examples, boolean loose) {
        if (!parameter.schema().isEmpty()) {
            return parameter;
        }
        List<JsonNode> types = examples.stream()
                .filter(arguments -> at < arguments.size())
                .map(arguments -> arguments.get(at).replaceFirst("^\\[.*", "[]").replaceFirst("^\\{.*", "{}"))
                .flatMap(argument -> JsonSchemas.literal(argument).stream())
                .<JsonNode>map(value -> value.isNumber() ? JsonSchemas.number() : JsonSchemas.ofValue(value))
                .toList();
        boolean leftOut = loose
                && (parameter.name().matches("opt(?:ion)?s")
                        || examples.stream().anyMatch(arguments -> arguments.size() <= at));
        return parameter.inferredAs(JsonSchemas.union(types)).required(parameter.required() && !leftOut);
    }

    private static Optional<List<String>> arguments(String text) {
        List<String> arguments = new ArrayList<>();
        Matcher next = ARGUMENT.matcher(text);
        for (int at = 0; at < text.length(); at = next.end()) {
            if (!next.region(at, text.length()).lookingAt()) {
                return Optional.empty();
            }
            arguments.add(next.group(1).strip());
        }
        return Optional.of(arguments);
    }

    private static Map<String, Long> counts(Stream<String> texts) {
        return texts.collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    }
}
