package topo.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import topo.api.Operation;
import topo.api.survey.Profile;
import topo.api.survey.Search;
import topo.api.survey.Survey;
import topo.api.survey.Verbs;
import topo.base.text.Names;

/** Names operations for a model: a verb and its object, from the id, else the summary, else the path. */
public final class ActionNames {
    private static final int LONGEST = 48;
    private static final int MOST_WORDS = 6;
    private static final Set<String> FILLER = Set.of("a", "an", "the", "s", "controller", "api", "handler");

    private static final Set<String> TRAILING_VERBS =
            Set.of("list", "get", "read", "retrieve", "create", "update", "delete", "destroy");
    private static final Pattern GENERATOR_MARK =
            Pattern.compile("(Using(GET|POST|PUT|PATCH|DELETE))?(_\\d+)?$|^(GET|POST)_(?=[A-Z][a-z])");

    private static final Pattern SCOPED = Pattern.compile("[A-Z][a-z][A-Za-z0-9]*+_[A-Z][A-Za-z0-9]*+");

    private ActionNames() {}

    /** Distinct names, in order. Where a wish is not empty, it is the name. */
    public static List<String> of(List<Profile> profiles, List<String> wishes) {
        List<Function<Profile, String>> ways = List.of(
                ActionNames::plain,
                profile -> plain(profile) + qualifier(profile, 1),
                profile -> plain(profile) + qualifier(profile, 2),
                profile -> plain(profile) + byVariable(profile.operation()),
                profile -> plain(profile) + " via " + profile.operation().method());
        List<String> names = new ArrayList<>(wishes.stream().map(Names::snake).toList());
        Set<String> taken = new HashSet<>(names);
        for (Function<Profile, String> way : ways) {
            List<String> tries = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                tries.add(names.get(i).isEmpty() ? legal(way.apply(profiles.get(i))) : "");
            }
            Set<String> once = new HashSet<>();
            tries.stream().filter(name -> !once.add(name)).forEach(taken::add);
            for (int i = 0; i < names.size(); i++) {
                names.set(i, names.get(i).isEmpty() && taken.add(tries.get(i)) ? tries.get(i) : names.get(i));
            }
        }
        Set<String> given = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i).isEmpty() ? legal(plain(profiles.get(i))) : names.get(i);
            names.set(i, Names.distinct(name, Tool.LONGEST_NAME, given::contains));
            given.add(names.get(i));
        }
        return names;
    }

    private static String plain(Profile profile) {
        List<String> named = fromId(profile);
        if (!named.isEmpty()) {
            return named.size() == 1 && profile.operation().isHttp()
                    ? named.get(0) + " "
                            + (named.get(0).matches("list|search")
                                    ? profile.resource().noun()
                                    : profile.resource().entity())
                    : String.join(" ", named);
        }
        List<String> told = new ArrayList<>(words(profile.operation().summary()));
        if (told.size() > 1 && told.size() <= MOST_WORDS && Verbs.isVerb(Verbs.base(told.get(0)))) {
            told.set(0, Verbs.base(told.get(0)));
            return String.join(" ", told);
        }
        return profile.plainName();
    }

    /** The id's words with the verb first, or none if the id only repeats the method and the path. */
    private static List<String> fromId(Profile profile) {
        Operation operation = profile.operation();
        String id = withoutGeneratorMarks(operation);
        int scope = Math.max(Math.max(id.lastIndexOf('/'), id.lastIndexOf('.')), id.lastIndexOf(':'));
        scope = scope < 0 && SCOPED.matcher(id).matches() ? id.indexOf('_') : scope;
        List<String> words = new ArrayList<>(words(id.substring(scope + 1)));
        if (!operation.isHttp() || words.isEmpty()) {
            return words;
        }
        if (words.size() > MOST_WORDS + 1 || isEcho(words, operation)) {
            return List.of();
        }
        return scope >= 0 ? words : verbFirst(words, id.contains("_"), profile);
    }

    /** None if the words hold no verb, known or their own. */
    private static List<String> verbFirst(List<String> words, boolean snake, Profile profile) {
        Operation operation = profile.operation();
        boolean trailing = TRAILING_VERBS.contains(words.get(words.size() - 1)) && !Verbs.reads(words.get(0)) && snake;
        int verb = trailing
                ? words.size() - 1
                : (int) words.stream().takeWhile(word -> !Verbs.isVerb(word)).count();
        if (verb == words.size()) {
            return words.get(0).equals(profile.resource().verb())
                            || (words.size() > 1
                                    && !Search.terms(operation.path() + " " + profile.domain())
                                            .containsAll(Search.terms(words.get(0))))
                    ? words
                    : List.of();
        }
        // widgets_list becomes list widgets; widgetsListParts only list parts.
        Collections.rotate(words, -verb);
        if (words.get(0).matches("post|put|patch") && words.get(0).equalsIgnoreCase(operation.method())) {
            words.set(0, Names.words(profile.plainName()).get(0));
        }
        boolean whole = verb == 0 || verb == words.size() - 1 || words.get(1).matches("by|all|or");
        return (whole ? words : words.subList(0, words.size() - verb))
                .stream().distinct().toList();
    }

    private static String withoutGeneratorMarks(Operation operation) {
        String id = GENERATOR_MARK
                .matcher(operation.id().isEmpty() && !operation.isHttp() ? operation.path() : operation.id())
                .replaceAll("");
        // FastAPI puts the path and the method behind the handler's name.
        int handler = id.length() - operation.ref().length();
        String tail = handler <= 0 ? "" : (operation.path() + "_" + operation.method()).replaceAll("\\W", "_");
        return handler > 0 && id.substring(handler).equalsIgnoreCase(tail) ? id.substring(0, handler) : id;
    }

    private static boolean isEcho(List<String> words, Operation operation) {
        return words.get(0).equalsIgnoreCase(operation.method())
                && words.containsAll(Names.words(Survey.anonymous(operation.path())).stream()
                        .filter(word -> !word.matches("v\\d+"))
                        .toList())
                && (words.size() > 3 || !operation.method().equals("DELETE"));
    }

    /** The path's last nouns that the plain name does not hold yet. */
    private static String qualifier(Profile profile, int count) {
        List<String> said = words(plain(profile)).stream().map(Names::singular).toList();
        List<String> nouns = profile.resource().nouns().stream()
                .filter(noun -> !said.containsAll(
                        Names.words(noun).stream().map(Names::singular).toList()))
                .toList();
        List<String> last = nouns.subList(Math.max(0, nouns.size() - count), nouns.size());
        return last.isEmpty() ? "" : " in " + String.join(" ", last);
    }

    private static String byVariable(Operation operation) {
        String path = operation.path();
        return path.endsWith("}") ? " by " + path.substring(path.lastIndexOf('{') + 1) : "";
    }

    private static List<String> words(String text) {
        return Names.words(Names.snake(text)).stream()
                .filter(word -> !FILLER.contains(word))
                .toList();
    }

    private static String legal(String words) {
        String name = Names.shorten(Names.snake(words), LONGEST);
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? Names.snake("call " + name) : name;
    }
}
