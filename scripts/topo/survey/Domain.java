package topo.survey;

import java.util.List;

/**
 * A functional area of an API.
 *
 * @param dependsOn the domains whose ids its calls need, the most needed first
 */
public record Domain(String name, int endpoints, List<String> dependsOn) {}
