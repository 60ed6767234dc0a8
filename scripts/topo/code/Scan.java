package topo.code;

import java.util.List;
import java.util.Map;
import topo.api.Unread;
import topo.code.facts.CommittedSpec;
import topo.code.files.SourceTree;
import topo.code.model.Command;
import topo.code.model.DataAccess;
import topo.code.model.Function;
import topo.code.model.Route;
import topo.code.model.Unresolved;
import topo.code.syntax.Project;

/**
 * All that was found in a folder, in the order of its files.
 *
 * @param name the project's name, from its manifest or its folder
 * @param features the routes, commands and functions once more, in one shape and with their effects
 * @param collided the routes that are left out, since another handler has their method and path
 * @param unread the evidence of routes that are missing; empty if the scan is complete
 * @param missed for each file, about how many routes it declares that were not read
 */
public record Scan(
        String name,
        SourceTree tree,
        Project project,
        List<Route> routes,
        List<Function> functions,
        List<Command> commands,
        List<Feature> features,
        List<Feature> collided,
        List<DataAccess> dataAccess,
        List<Unresolved> unresolved,
        List<CommittedSpec> specs,
        List<Unread> unread,
        Map<String, Integer> missed,
        List<String> warnings) {
    public PublicInterface surface() {
        return PublicInterface.of(
                features, missed.values().stream().mapToInt(count -> count).sum());
    }

    public FileInventory inventory() {
        return FileInventory.of(project, features, dataAccess);
    }

    public List<Feature> features(Focus focus) {
        return focus.select(features, surface().features());
    }

    public List<String> frameworks() {
        return features.stream()
                .map(Feature::framework)
                .filter(one -> !one.isEmpty())
                .distinct()
                .toList();
    }
}
