package topo.code;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.code.model.Command;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.Route;
import topo.code.syntax.Project;

/** Names the module of each route, command and function: the group that the code names, else its file or folder. */
final class ModuleNames {
    /** Words that say what sort of file it is, and not what it is about. */
    private static final Set<String> SORTS =
            Set.of(("src source lib libs pkg internal main java com org r inst app apps api apis rest http web server"
                + " index init mod route routes router routers routing controller controllers handler handlers"
                + " endpoint endpoints view views viewset viewsets urls resource resources blueprint bp module modules"
                + " impl cli cmd command commands pages plumber ctrl backend")
                    .split(" "));

    private static final Pattern LEADING_SORT = Pattern.compile("routes?|controller|ctrl|handlers?|v\\d+");
    /** With more files than this and few functions in each, files are too fine to be modules. */
    private static final int MANY_FILES = 12;

    private static final int FEW_FUNCTIONS = 3;
    private static final int FEW_ROUTES = 8;

    private final String project;
    private final boolean routesByPath;
    private final boolean functionsByFolder;
    private final Map<String, Long> routesByOpening;
    private final boolean flat;

    ModuleNames(String projectName, List<Route> routes, List<Function> functions) {
        project = projectName;
        routesByPath = routes.size() > FEW_ROUTES
                && routes.stream().map(ModuleNames::declared).distinct().count() == 1;
        routesByOpening = routes.stream()
                .collect(Collectors.groupingBy(route -> firstWord(firstSegment(route)), Collectors.counting()));
        flat = routesByPath
                && 2 * routes.stream().map(ModuleNames::firstSegment).distinct().count() > routes.size();
        List<String> files = functions.stream()
                .filter(function -> function.visibility() != Visibility.INTERNAL)
                .map(function -> function.place().file())
                .toList();
        long distinct = files.stream().distinct().count();
        long folders = files.stream()
                .map(file -> ofPath(Project.folderOf(file)))
                .distinct()
                .count();
        functionsByFolder = distinct > MANY_FILES && files.size() < FEW_FUNCTIONS * distinct && folders > 1;
    }

    String of(Route route) {
        String module = routesByPath ? "" : declared(route);
        module = module.isEmpty() ? firstSegment(route) : module;
        if (flat) {
            // Where nearly each route has a segment of its own, /cache-get and /cache-reset still belong together.
            module = routesByOpening.getOrDefault(firstWord(module), 0L) > 1 ? firstWord(module) : "";
        }
        return module.isEmpty() ? project : module;
    }

    /** The group that a command is in, else its program. */
    String of(Command command) {
        String[] words = command.call().split(" ", -1);
        return words[words.length > 2 ? 1 : 0];
    }

    String of(Function function) {
        String file = function.place().file();
        String module = functionsByFolder || file.endsWith(".go") ? ofPath(Project.folderOf(file)) : ofFile(file);
        return module.isEmpty() ? project : module;
    }

    private static String firstSegment(Route route) {
        return Stream.of(route.path().split("/"))
                .filter(segment -> !segment.contains("{"))
                .map(ModuleNames::subject)
                .filter(subject -> !subject.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String firstWord(String module) {
        return module.split("-", 2)[0];
    }

    private static String declared(Route route) {
        String named = subject(route.module());
        if (!named.isEmpty()) {
            return named;
        }
        String handlerFile = route.handler().code().file().path();
        // A file-based router has a file for each path, so the path groups better.
        return route.framework().startsWith("Next")
                ? ""
                : ofFile(handlerFile.isEmpty() ? route.place().file() : handlerFile);
    }

    private static String ofFile(String file) {
        return ofPath(file.substring(0, Math.max(0, file.lastIndexOf('.'))));
    }

    /** The last part of a path that has a subject. */
    private static String ofPath(String path) {
        String[] parts = path.split("/", -1);
        for (int at = parts.length - 1; at >= 0; at--) {
            String subject = subject(parts[at]);
            if (!subject.isEmpty()) {
                return subject;
            }
        }
        return "";
    }

    /** {@code UserProfileController} gives {@code user-profile}; {@code routes} and {@code v1} give "". */
    private static String subject(String name) {
        List<String> words = Names.words(name);
        int end = words.size();
        while (end > 0 && isSort(words.get(end - 1))) {
            end--;
        }
        int start = 0;
        while (start < end - 1 && LEADING_SORT.matcher(words.get(start)).matches()) {
            start++;
        }
        return String.join("-", words.subList(start, end));
    }

    private static boolean isSort(String word) {
        return SORTS.contains(word)
                || (word.length() > 1 && word.charAt(0) == 'v' && Character.isDigit(word.charAt(1)));
    }
}
