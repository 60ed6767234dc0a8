package topo.pages.describe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import topo.api.ApiDocument;
import topo.base.Json;
import topo.base.text.Prose;
import topo.pages.detail.Facts;
import topo.pages.detail.Facts.Reply;
import topo.pages.detail.Field;
import topo.pages.detail.Models;
import topo.pages.page.Block;
import topo.pages.route.Passage;

/** Writes one endpoint as an OpenAPI operation. */
final class EndpointWriter {
    private static final int LONGEST_SUMMARY = 120;
    private static final int LONGEST_DESCRIPTION = 1_500;
    private static final Pattern OPEN_TO_ALL =
            Pattern.compile("(?i)\\(no auth\\)|\\bno auth\\w* (?:is )?(?:required|needed)|\\bdoes not require auth"
                    + "|\\b(?:auth\\w*+(?: required)?|oauth)\\W{1,4}(?:none|no|false|public|not required)\\b");
    private static final Pattern DEPRECATED = Pattern.compile(
            "(?i)^\\W*+deprecated\\b|[(\\[]deprecated[)\\]]|\\b(?:endpoint|method|route) (?:is|has been) deprecated");

    private static final Pattern OPEN_SECTION =
            Pattern.compile("(?i)unauthenticated\\b.*|public (apis?|endpoints|calls)");

    private EndpointWriter() {}

    static ObjectNode write(Endpoint endpoint, Facts facts, DocumentedAuth auth, MissingFacts doubts) {
        ObjectNode operation = Json.object();
        String description =
                Prose.cut(String.join("\n\n", facts.prose().stream().distinct().toList()), LONGEST_DESCRIPTION);
        String title = first(
                endpoint,
                passage -> passage.mention().isFirm()
                                || description.isEmpty()
                                || passage.blocks().size() > 1
                        ? passage.title()
                        : "");
        // A heading such as "addPet" is a name in code, which a sentence beside it says better.
        boolean coded = title.matches("[a-z]++([A-Z_]\\w*+)") && !description.isEmpty();
        String summary = title.isEmpty() || coded
                ? Prose.firstSentence(description.replaceFirst("(?s)\n.*", ""), LONGEST_SUMMARY)
                : Prose.cut(title, LONGEST_SUMMARY);
        if (summary.isEmpty()) {
            doubts.add(MissingFact.PURPOSE, "");
        } else {
            operation.put("summary", Prose.unstopped(summary));
        }
        String fuller = description.isEmpty()
                ? first(endpoint, passage -> passage.mention().caption())
                : description;
        if (!fuller.isEmpty() && !Prose.unstopped(fuller).equals(Prose.unstopped(summary))) {
            operation.put("description", fuller);
        }
        if (DEPRECATED.matcher(title).find() || DEPRECATED.matcher(description).find()) {
            operation.put("deprecated", true);
        }
        if (!endpoint.mention().isFirm()) {
            doubts.add(MissingFact.UNDECLARED, "");
        }
        new InputWriter(endpoint, facts, auth, doubts).write(operation);
        responses(facts, operation.putObject("responses"), doubts);
        if (isOpen(endpoint)) {
            operation.putArray("security");
        }
        operation.put(ApiDocument.SOURCE, endpoint.passages().get(0).place());
        if (!doubts.notes().isEmpty()) {
            operation.set(ApiDocument.NOTES, Json.array(doubts.notes()));
        }
        if (!doubts.questions().isEmpty()) {
            operation.set(ApiDocument.QUESTIONS, Json.array(doubts.questions()));
        }
        return operation;
    }

    static String first(Endpoint endpoint, Function<Passage, String> part) {
        return endpoint.passages().stream()
                .map(part)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static boolean isOpen(Endpoint endpoint) {
        Passage passage = endpoint.passages().get(0);
        return OPEN_SECTION.matcher(passage.section()).matches()
                || OPEN_TO_ALL.matcher(passage.mention().caption()).find()
                || passage.blocks().stream()
                        .anyMatch(block -> block instanceof Block.Text text
                                && OPEN_TO_ALL.matcher(text.text()).find());
    }

    private static void responses(Facts facts, ObjectNode responses, MissingFacts doubts) {
        String success = facts.replies().keySet().stream()
                .filter(status -> status.matches("2.."))
                .findFirst()
                .orElse("200");
        Map<String, List<Reply>> byStatus = new TreeMap<>();
        if (facts.replies().keySet().stream().noneMatch(status -> status.matches("[13].."))) {
            byStatus.put(success, new ArrayList<>());
        }
        facts.replies()
                .forEach((status, reply) -> byStatus.computeIfAbsent(
                                status.isEmpty() ? success : status, key -> new ArrayList<>())
                        .add(reply));
        byStatus.forEach((status, replies) -> {
            ObjectNode schema = schema(replies);
            if (status.equals("default") && schema.isEmpty()) {
                return;
            }
            String words = replies.stream()
                    .flatMap(reply -> reply.words().stream())
                    .reduce("", (a, b) -> b.length() > a.length() ? b : a);
            ObjectNode response = responses
                    .putObject(status)
                    .put(
                            "description",
                            words.isEmpty()
                                    ? status.startsWith("2") ? "Success" : "See the docs"
                                    : Prose.cut(Block.bare(words), 300));
            if (!schema.isEmpty() && !status.equals("204")) {
                response.putObject("content").putObject("application/json").set("schema", schema);
            }
            if (status.equals(success) && schema.isEmpty() && !facts.replies().containsKey(success)) {
                doubts.add(MissingFact.REPLY, "");
            } else if (status.equals(success)
                    && replies.stream().anyMatch(reply -> !reply.examples().isEmpty())) {
                doubts.add(MissingFact.EXAMPLE_REPLY, "");
            }
        });
    }

    private static ObjectNode schema(List<Reply> replies) {
        ObjectNode schema = ExampleSchemas.of(
                replies.stream().flatMap(reply -> reply.examples().stream()).toList());
        WireNames names = new WireNames();
        replies.forEach(reply -> reply.examples().forEach(names::add));
        List<Field> listed =
                replies.stream().flatMap(reply -> reply.fields().stream()).toList();
        Optional<Models.Use> model =
                replies.stream().flatMap(reply -> reply.models().stream()).findFirst();
        if (schema.isEmpty() && listed.isEmpty() && model.isPresent()) {
            listed = model.get().fields();
            if (model.get().list()) {
                schema.put("type", "array").putObject("items");
            }
        }
        List<Field> fields = new ArrayList<>();
        for (Field field : listed) {
            // Beside an example that lacks it, a capitalised word is a caption and not a key.
            names.of(field.name())
                    .filter(name -> !schema.has("type") || names.has(name) || !Character.isUpperCase(name.charAt(0)))
                    .ifPresent(name -> fields.add(field.named(name).with(Field.Need.UNSTATED)));
        }
        ExampleSchemas.add(schema, fields, true);
        return schema;
    }
}
