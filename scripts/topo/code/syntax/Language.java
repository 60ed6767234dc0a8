package topo.code.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import topo.base.BadInput;

/** The languages that the scanner reads. */
public enum Language {
    TYPESCRIPT("TypeScript", ".ts .tsx .mts .cts"),
    JAVASCRIPT("JavaScript", ".js .jsx .mjs .cjs"),
    PYTHON("Python", ".py"),
    GO("Go", ".go"),
    JAVA("Java", ".java"),
    RUST("Rust", ".rs"),
    R("R", ".R .r");

    private final String title;
    private final String extensions;

    Language(String title, String extensions) {
        this.title = title;
        this.extensions = " " + extensions + " ";
    }

    /** The language of a file, by its name. */
    public static Optional<Language> ofFile(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? Optional.empty() : ofExtension(name.substring(dot));
    }

    /** The language that a user means by its name or its usual extension. */
    public static Language named(String name) {
        String word = name.strip().toLowerCase(Locale.ROOT).replace("golang", "go");
        return Stream.of(values())
                .filter(language -> language.id().equals(word))
                .findFirst()
                .or(() -> ofExtension("." + word))
                .orElseThrow(() -> new BadInput(
                        "--language " + name,
                        "the scanner does not read that language.",
                        "Give one of " + String.join(", ", ids()) + "."));
    }

    public static List<String> ids() {
        return Stream.of(values()).map(Language::id).toList();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    private static Optional<Language> ofExtension(String extension) {
        return Stream.of(values())
                .filter(language -> language.extensions.contains(" " + extension + " "))
                .findFirst();
    }
}
