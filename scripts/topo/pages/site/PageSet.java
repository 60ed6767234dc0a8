package topo.pages.site;

import java.util.List;
import java.util.Optional;
import topo.api.Unread;
import topo.pages.route.Routes;

/**
 * What a crawl or a folder gave.
 *
 * @param start the page that was given, or a folder's index
 * @param pages those that were read, that one first
 * @param unread those that were not, and may hold endpoints
 */
public record PageSet(Optional<Routes> start, List<Routes> pages, List<Unread> unread, List<String> warnings) {}
