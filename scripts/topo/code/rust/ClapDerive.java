package topo.code.rust;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.text.Prose;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.Doc;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** Commands that clap derives from structs and enums. */
final class ClapDerive {
    private static final String[] ATTRIBUTES = {"command", "arg", "clap", "structopt", "value"};

    private final RustProgram program;
    private final Collector found;
    private final List<Command> commands = new ArrayList<>();
    private final Set<Node> nested = new HashSet<>();
    private final Deque<Node> open = new ArrayDeque<>();
    private final Map<String, Node> arms = new HashMap<>();

    ClapDerive(RustProgram program, Collector found) {
        this.program = program;
        this.found = found;
    }

    /** A parser that is a part of another is no program of its own. */
    void read() {
        Map<Node, List<Command>> byParser = new LinkedHashMap<>();
        for (Node item : program.files().stream()
                .filter(file -> file.text().contains("Parser") || file.text().contains("StructOpt"))
                .flatMap(file -> program.types(file).stream())
                .toList()) {
            if (Attribute.options(item, "derive").has("Parser", "StructOpt")
                    && Attribute.of(item).stream()
                            .noneMatch(attribute -> attribute.name().equals("grammar"))) {
                Attribute.Options options = Attribute.options(item, ATTRIBUTES);
                command(
                        Strings.first(
                                options.text("bin_name"),
                                options.text("name"),
                                program.crates().programName(item.file())),
                        item,
                        List.of());
                byParser.put(item, List.copyOf(commands));
                commands.clear();
            }
        }
        byParser.keySet().removeAll(nested);
        byParser.values().forEach(each -> each.forEach(found::add));
    }

    /** The owner is a parser or a variant. */
    private void command(String call, Node owner, List<CodeParameter> inherited) {
        List<CodeParameter> parameters = new ArrayList<>();
        List<CodeParameter> global = new ArrayList<>(inherited);
        List<RustType> choices = new ArrayList<>();
        Node body = owner.is("enum_item") ? Node.NONE : owner.field("body");
        Node arguments = body.is("ordered_field_declaration_list") ? item(RustType.of(body.field("type"))) : owner;
        if (arguments.is("enum_item")) {
            choices.add(RustType.of(arguments.field("name")));
        }
        fields(arguments, parameters, global, choices);
        if (choices.stream().allMatch(RustType::isOptional)) {
            parameters.addAll(inherited);
            String about = Strings.first(
                    Attribute.options(owner, ATTRIBUTES).text("about"),
                    RustSyntax.doc(owner).text(),
                    RustSyntax.doc(arguments).text());
            commands.add(new Command(call, "clap", parameters, Doc.of(about), owner.place(), code(owner)));
        }
        choices.forEach(
                choice -> subcommands(call, choice.node().parent().equals(owner) ? owner : item(choice), global));
    }

    private void subcommands(String call, Node choice, List<CodeParameter> global) {
        if (open.contains(choice)) {
            return;
        }
        open.push(choice);
        for (Node variant : choice.field("body").children("enum_variant")) {
            Attribute.Options options = Attribute.options(variant, ATTRIBUTES);
            if (options.has("flatten")) {
                subcommands(call, item(RustType.of(variant.field("body").field("type"))), global);
            } else if (!options.has("external_subcommand", "skip", "hide")) {
                command(call + " " + name(variant, "name"), variant, global);
            }
        }
        open.pop();
    }

    private void fields(
            Node owner, List<CodeParameter> parameters, List<CodeParameter> global, List<RustType> choices) {
        for (Node field : owner.field("body").children("field_declaration")) {
            Attribute.Options options = Attribute.options(field, ATTRIBUTES);
            RustType type = RustType.of(field.field("type"));
            if (options.has("subcommand")) {
                choices.add(type);
            } else if (options.has("flatten") && !open.contains(field)) {
                open.push(field);
                fields(item(type), parameters, global, choices);
                open.pop();
            } else if (!options.has("skip", "hide", "flatten")) {
                CodeParameter parameter = parameter(field, type, options);
                parameters.add(parameter);
                global.addAll(options.has("global") ? List.of(parameter) : List.of());
            }
        }
    }

    private CodeParameter parameter(Node field, RustType type, Attribute.Options options) {
        String letter = Strings.first(
                options.get("short").code().replaceAll("\\W", ""),
                RustSyntax.name(field).substring(0, 1));
        String name = options.has("long")
                ? "--" + name(field, "long")
                : options.has("short") ? "-" + letter : RustSyntax.name(field);
        ObjectNode schema = schema(type);
        CodeParameter parameter = CodeParameter.of(name, options.has("long", "short") ? In.OPTION : In.ARGUMENT)
                .typed(type.text(), schema)
                .required(options.get("required").code().equals("true")
                        || (!type.name().matches("Option|Vec|bool")
                                && !options.get("action").code().contains("Count")))
                .described(Prose.oneLine(Strings.first(
                        options.text("help"), RustSyntax.doc(field).text())));
        if (!options.has("default_value", "default_value_t", "default_values_t")) {
            return parameter;
        }
        boolean isText = schema.path("type").asText().equals("string");
        String code = Strings.first(
                options.get("default_value_t").code(),
                isText ? options.get("default_value").code() : options.text("default_value"));
        return parameter.withDefault(JsonSchemas.literal(code).orElse(null));
    }

    /** Whatever is not a number, a flag or a list is typed as text. */
    private ObjectNode schema(RustType type) {
        if (type.name().matches("Option|Vec")) {
            return type.isOptional() ? schema(type.argument(0)) : JsonSchemas.array(schema(type.argument(0)));
        }
        Node item = program.paths().type(type.node());
        if (Attribute.options(item, "derive").has("ValueEnum", "ArgEnum")) {
            return JsonSchemas.enumeration(item.field("body").children("enum_variant").stream()
                    .map(variant -> name(variant, "name"))
                    .toList());
        }
        ObjectNode schema = program.schemas().of(type);
        return schema.path("type").asText().matches("integer|number|boolean") ? schema : JsonSchemas.string();
    }

    private static String name(Node member, String option) {
        String style = Strings.first(
                Attribute.options(member.parent().parent(), ATTRIBUTES).text("rename_all"), "kebab-case");
        return Strings.first(
                Attribute.options(member, ATTRIBUTES).text(option), RustSchemas.styled(RustSyntax.name(member), style));
    }

    private Node item(RustType type) {
        Node item = type.name().matches("Option|Box")
                ? item(type.argument(0))
                : program.paths().type(type.node());
        nested.add(item);
        return item;
    }

    /** The match arm that handles a variant; for a whole program, its main function. */
    private Node code(Node owner) {
        if (!owner.is("enum_variant")) {
            Node root = program.crates().root(owner.file().root());
            return program.paths()
                    .scope(root)
                    .items()
                    .getOrDefault("main", List.of(Node.NONE))
                    .get(0);
        }
        if (arms.isEmpty()) {
            arms.put("", Node.NONE);
            program.functions()
                    .forEach(function -> function.descendants("match_arm").forEach(this::addArm));
        }
        return arms.getOrDefault(
                RustSyntax.name(owner.ancestor("enum_item")) + "::" + RustSyntax.name(owner), Node.NONE);
    }

    /** Of several arms for one variant, the longest does the work. */
    private void addArm(Node arm) {
        for (Node variant : arm.field("pattern").descendants("scoped_identifier", "scoped_type_identifier")) {
            Node owner = variant.field("path").textIs("Self")
                    ? arm.ancestor("impl_item").field("type")
                    : variant.field("path");
            arms.merge(
                    RustSyntax.last(RustSyntax.path(owner)) + "::" + RustSyntax.name(variant),
                    arm,
                    (one, other) -> one.end() - one.start() >= other.end() - other.start() ? one : other);
        }
    }
}
