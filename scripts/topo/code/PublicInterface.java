package topo.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.Feature.Kind;
import topo.code.model.Function.Visibility;

/**
 * What a project offers to the outside. A web application offers its routes, and its functions are its insides; a
 * command-line program offers its commands, and a library its public functions.
 *
 * @param kind {@code web application}, {@code command-line program}, {@code library}, or two of them
 */
public record PublicInterface(String kind, List<Feature> features) {
    /** A library or a program with fewer routes than this only has a server on the side. */
    private static final int FEW_ROUTES = 3;

    private static final int MANY_CALLS = 10;

    /** Routes that were not read count too, or the scripts of a front end would pass for a library. */
    static PublicInterface of(List<Feature> all, int unreadRoutes) {
        List<Feature> routes = ofKind(all, Kind.ROUTE);
        List<Feature> commands = ofKind(all, Kind.COMMAND);
        int served = routes.size() + unreadRoutes;
        List<Feature> functions = publicFunctions(all, served == 0 && commands.isEmpty());
        commands = commands.size() >= routes.size() ? commands : List.of();
        functions = served == 0 || (served < FEW_ROUTES && functions.size() >= MANY_CALLS) ? functions : List.of();
        List<String> kinds = new ArrayList<>();
        if (served > 0) {
            kinds.add("web application");
        }
        if (!commands.isEmpty()) {
            kinds.add("command-line program");
        }
        if (!functions.isEmpty()) {
            kinds.add("library");
        }
        return new PublicInterface(
                kinds.isEmpty() ? "project" : String.join(" and ", kinds),
                Stream.of(routes, commands, functions).flatMap(List::stream).toList());
    }

    /** Beside routes or commands, a function must be documented and live elsewhere to count as offered too. */
    private static List<Feature> publicFunctions(List<Feature> all, boolean alone) {
        Set<String> entryFiles = all.stream()
                .filter(feature -> !feature.is(Kind.FUNCTION))
                .flatMap(feature -> Stream.of(
                        feature.place().file(), feature.handler().code().file().path()))
                .collect(Collectors.toSet());
        List<Feature> exported = ofKind(all, Kind.FUNCTION).stream()
                .filter(function -> function.exported() && !function.name().equals("main"))
                .filter(function -> alone
                        || (!function.doc().isEmpty()
                                && !entryFiles.contains(function.place().file())))
                .toList();
        List<Feature> offered = exported.stream()
                .filter(function -> function.visibility() == Visibility.PUBLIC_API)
                .toList();
        return offered.isEmpty() && alone ? exported : offered;
    }

    private static List<Feature> ofKind(List<Feature> all, Kind kind) {
        return all.stream().filter(feature -> feature.is(kind)).toList();
    }
}
