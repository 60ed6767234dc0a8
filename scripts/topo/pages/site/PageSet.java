package topo.pages.site;

import java.util.List;
import topo.api.Unread;
import topo.pages.route.Routes;

/**
 * What a crawl or a folder gave.
 *
 * @param pages those that were read, the starting one first
 * @param unread those that were not, and may hold endpoints
 */
public record PageSet(List<Routes> pages, List<Unread> unread, List<String> warnings) {}
