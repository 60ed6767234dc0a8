package topo.pages.describe;

import static topo.pages.describe.ReferencePages.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.api.Unread;
import topo.base.BadInput;
import topo.pages.route.Routes;
import topo.pages.site.PageSet;

/** Tells the APIs of one site or folder apart, by the hosts of the base URLs that their pages state. */
public final class ApiChoice {
    /** An API with this many times the endpoints of all others is the one that the docs are about. */
    private static final int DOMINANT = 4;

    private ApiChoice() {}

    /** Keeps the API of the starting page, or the dominant one. Where there is neither, the user must choose. */
    public static PageSet one(PageSet all, String origin) {
        Map<String, DocumentedBase> bases = DocumentedBase.byPage(all.pages());
        Map<String, List<Routes>> apis = new LinkedHashMap<>();
        all.pages().stream()
                .filter(page -> page.declaresAny() && !host(page, bases).isEmpty())
                .forEach(page -> apis.computeIfAbsent(host(page, bases), host -> new ArrayList<>())
                        .add(page));
        if (apis.size() < 2) {
            return all;
        }
        String start = all.start().map(page -> host(page, bases)).orElse("");
        String chosen = apis.containsKey(start)
                ? start
                : apis.entrySet().stream()
                        .filter(api -> (DOMINANT + 1) * size(api.getValue()) >= DOMINANT * size(all.pages()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElseThrow(() -> several(origin, apis));
        List<Unread> unread = new ArrayList<>(all.unread());
        apis.remove(chosen);
        apis.forEach((host, pages) -> unread.add(new Unread(
                "Pages of another API, at " + host + ", were left out. To read it, give one of them as the source.",
                pages.stream().map(page -> page.name()).toList())));
        return new PageSet(
                all.start(),
                all.pages().stream()
                        .filter(page -> !apis.containsKey(host(page, bases)))
                        .toList(),
                unread,
                all.warnings());
    }

    private static String host(Routes page, Map<String, DocumentedBase> bases) {
        return bases.getOrDefault(page.name(), new DocumentedBase("", "")).host();
    }

    private static BadInput several(String origin, Map<String, List<Routes>> apis) {
        List<String> choices = new ArrayList<>();
        apis.forEach((host, pages) -> choices.add(host + " in " + place(pages)));
        return new BadInput(
                origin,
                "it documents " + apis.size() + " APIs: " + String.join(", ", choices) + ".",
                "Give the page or the folder of the one that you mean as the source.");
    }

    private static String place(List<Routes> pages) {
        String first = pages.stream()
                .map(page -> page.name())
                .min(Comparator.comparing(String::length))
                .orElseThrow();
        return pages.size() == 1 ? first : first + " and " + (pages.size() - 1) + " more";
    }
}
