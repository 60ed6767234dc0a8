package topo.api.survey;

import topo.api.Effect;
import topo.api.Operation;
import topo.base.text.Names;
import topo.base.text.Prose;

/** An operation with what it acts on and the domain that it belongs to. */
public record Profile(Operation operation, Resource resource, String domain) {
    private static final int PHRASE_LENGTH = 110;

    private static final int LONGEST_LABEL = 70;

    public String ref() {
        return operation.ref();
    }

    public Effect effect() {
        return Effect.named(operation.statedEffect()).orElseGet(() -> Effects.inferred(operation, resource));
    }

    /** What it does, in a few plain words. */
    public String phrase() {
        String summary = operation.summary();
        boolean useless = summary.isBlank() || summary.contains(operation.path());
        String phrase =
                Prose.unstopped(Prose.firstSentence(useless ? operation.description() : summary, PHRASE_LENGTH));
        // A description that opens with a long sentence and no verb opens with background.
        boolean background = useless
                && phrase.length() > LONGEST_LABEL
                && !phrase.matches("\\p{L}+s .*")
                && !Verbs.isVerb(Names.words(phrase + " x").get(0));
        if (!phrase.isEmpty() && !background) {
            return phrase;
        }
        boolean echo = operation.isHttp()
                && Names.words(operation.id()).containsAll(Names.words(operation.method() + " " + resource.noun()));
        return Names.title(operation.id().isEmpty() || echo ? plainName() : operation.id());
    }

    /** A name made from the method and the path alone: {@code list reviews}. */
    public String plainName() {
        String verb = switch (operation.method()) {
            case "GET" -> resource.single() || resource.noun().equals(resource.entity()) ? "get" : "list";
            case "POST" -> resource.single() ? "update" : "create";
            case "PUT" -> resource.single() ? "replace" : "set";
            case "PATCH" -> "update";
            case "HEAD" -> "check";
            default -> String.join(" ", Names.words(operation.method()));
        };
        boolean ordered = !resource.verb().isEmpty() && !operation.method().equals("DELETE");
        boolean one = resource.single() || verb.equals("create");
        return ((ordered ? resource.verb() : verb) + " " + (one ? resource.entity() : resource.noun())).strip();
    }
}
