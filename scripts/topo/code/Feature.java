package topo.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32C;
import topo.api.Effect;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.effects.DottedName;
import topo.code.model.Function.Visibility;
import topo.code.model.Handler;
import topo.code.model.SideEffect;
import topo.code.syntax.Place;

/**
 * A route, a command or a function in one shape, with its module and its effects.
 *
 * @param id unique in a scan, and the same in the next: {@code GET /users/{id}}, {@code src/text.py:parse}
 * @param name a route's path, a command's words after the program, a function's name
 * @param call what a caller writes: {@code GET /users/{id}}, {@code tool remote add}, {@code pkg.text.parse}
 * @param method a route's, as its analyzer gave it; else ""
 * @param handler what it takes and gives, its docs and its code
 * @param returnType as a function's code writes it, or ""
 */
public record Feature(
        Kind kind,
        String id,
        String name,
        String call,
        String method,
        String framework,
        String module,
        Visibility visibility,
        Handler handler,
        String returnType,
        List<SideEffect> effects,
        Place place) {
    static final int SUMMARY = 120;

    private static final Set<String> SORTS = Set.of("handler", "handle", "view", "controller", "route", "endpoint");

    /** How it is called. */
    public enum Kind {
        ROUTE,
        COMMAND,
        FUNCTION;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean exported() {
        return visibility != Visibility.INTERNAL;
    }

    /** Whether it is a method, which may need an object to be called on. */
    public boolean isMethod() {
        return kind == Kind.FUNCTION
                && name.contains(".")
                && (Character.isUpperCase(name.charAt(0)) || place.file().endsWith(".py"));
    }

    public String doc() {
        return handler.doc().text();
    }

    /** The first sentence of the docs, or their title line. */
    public String summary(int length) {
        String opening = doc().split("\n\n", 2)[0];
        // Go's convention opens a doc comment with the function's own name.
        String own = DottedName.last(handler.name()) + " ";
        boolean named = place.file().endsWith(".go") && opening.startsWith(own);
        return Prose.firstSentence(named ? Names.capitalized(opening.substring(own.length())) : opening, length);
    }

    /** The words of a route's handler, if they name something in its path, as {@code findAll} does not. */
    public List<String> handlerWords() {
        List<String> words = Names.words(DottedName.last(handler.name()));
        List<String> nouns = Names.words(name.replaceAll("\\{[^}]*}", "")).stream()
                .map(Names::singular)
                .toList();
        boolean tells = words.stream().map(Names::singular).anyMatch(nouns::contains);
        return tells ? words.stream().filter(word -> !SORTS.contains(word)).toList() : List.of();
    }

    /** A handler's name says what a route does only if it is more than a verb, as {@code findAll} is not. */
    public String ownName() {
        return kind != Kind.ROUTE ? name : handlerWords().size() > 1 ? String.join("_", handlerWords()) : "";
    }

    /** Of its code, whatever its layout. */
    public String checksum() {
        CRC32C sum = new CRC32C();
        sum.update(Prose.oneLine(handler.code().text()).getBytes(UTF_8));
        return Long.toHexString(sum.getValue());
    }

    public Effect effect() {
        return FeatureEffect.of(this);
    }

    public boolean touches(SideEffect.Kind what) {
        return effects.stream().anyMatch(effect -> effect.kind() == what);
    }

    public boolean changesState() {
        return effects.stream().anyMatch(SideEffect::changesState);
    }

    /** A route's method as it is published: one that takes every method is listed as GET. */
    public String httpMethod() {
        return kind == Kind.ROUTE ? id.substring(0, id.indexOf(' ')) : "";
    }
}
