package topo.code;

import static topo.code.model.Strings.words;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.base.text.Names;
import topo.code.Feature.Kind;
import topo.code.model.DataAccess;
import topo.code.model.SideEffect;
import topo.code.syntax.Language;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Source files with their roles and sizes. */
public record FileInventory(List<Entry> files) {
    private static final Set<String> ENTRY_NAMES = words("main app server cli manage wsgi asgi urls");
    private static final Set<String> DATA_WORDS = words("db database dao repository repo model entity store storage"
            + " persistence query migration crud client mapper");
    private static final Set<String> UTILITY_WORDS = words("util utility helper common shared format formatter"
            + " validator validation constant config setting type error exception compat logger logging");
    private static final Pattern MAIN = Pattern.compile("(?:func|fn|static void) main\\(|__name__ == .__main__");

    /** What a file is for. */
    public enum Role {
        ENTRY_POINT,
        CORE_LOGIC,
        DATA_ACCESS,
        UTILITY;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String label() {
            return id().replace('_', ' ');
        }
    }

    /** One file. Its exports are the functions and methods that it exports. */
    public record Entry(String path, Language language, Role role, int lines, List<String> exports) {}

    static FileInventory of(Project project, List<Feature> features, List<DataAccess> dataAccess) {
        Map<String, List<Feature>> exports = features.stream()
                .filter(feature -> feature.is(Kind.FUNCTION) && feature.exported())
                .collect(Collectors.groupingBy(feature -> feature.place().file()));
        Map<String, Role> proven = new HashMap<>();
        dataAccess.forEach(access -> proven.put(access.place().file(), Role.DATA_ACCESS));
        features.stream().filter(feature -> !feature.is(Kind.FUNCTION)).forEach(entry -> {
            proven.put(entry.place().file(), Role.ENTRY_POINT);
            proven.put(entry.handler().code().file().path(), Role.ENTRY_POINT);
        });
        return new FileInventory(project.files().stream()
                .map(file -> {
                    List<Feature> own = exports.getOrDefault(file.path(), List.of());
                    Role role = proven.containsKey(file.path()) ? proven.get(file.path()) : likelyRole(file, own);
                    return new Entry(
                            file.path(),
                            file.language(),
                            role,
                            file.lines(),
                            own.stream().map(Feature::name).toList());
                })
                .toList());
    }

    public FileInventory of(Role role) {
        return new FileInventory(
                files.stream().filter(file -> file.role() == role).toList());
    }

    public int lines() {
        return files.stream().mapToInt(Entry::lines).sum();
    }

    public int exports() {
        return files.stream().mapToInt(file -> file.exports().size()).sum();
    }

    /** The languages, the one with most lines first. */
    public List<Language> languages() {
        return files.stream()
                .collect(Collectors.groupingBy(Entry::language, Collectors.summingInt(Entry::lines)))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Language, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Role likelyRole(SourceFile file, List<Feature> exports) {
        boolean atTop = file.folder().isEmpty() || file.folder().equals("src");
        if (ENTRY_NAMES.contains(file.stem().replace("_", ""))
                || (atTop && file.stem().equals("index"))
                || (file.text().contains("main") && MAIN.matcher(file.text()).find())) {
            return Role.ENTRY_POINT;
        }
        long reaching = exports.stream()
                .filter(function -> function.effects().stream().anyMatch(effect -> isOwnIo(effect, file)))
                .count();
        String folder = file.folder().substring(file.folder().lastIndexOf('/') + 1);
        for (String name : List.of(file.stem(), folder)) {
            Set<String> words = new HashSet<>(
                    Names.words(name).stream().map(Names::singular).toList());
            if (words.stream().anyMatch(UTILITY_WORDS::contains)) {
                return Role.UTILITY;
            }
            if (words.stream().anyMatch(DATA_WORDS::contains)) {
                return Role.DATA_ACCESS;
            }
        }
        return 2 * reaching > exports.size() ? Role.DATA_ACCESS : Role.CORE_LOGIC;
    }

    private static boolean isOwnIo(SideEffect effect, SourceFile file) {
        return (effect.kind() == SideEffect.Kind.FILES || effect.kind() == SideEffect.Kind.NETWORK)
                && effect.place().file().equals(file.path());
    }
}
