package topo.api.survey;

import java.util.List;

/**
 * A functional area of an API.
 *
 * @param things what its calls act on, the most frequent first
 * @param dependsOn the domains whose ids its calls need, the most needed first
 */
public record Domain(String name, int endpoints, List<String> things, List<String> dependsOn) {}
