package topo.source.code;

import java.util.List;
import topo.source.code.model.Command;
import topo.source.code.model.DataAccess;
import topo.source.code.model.Function;
import topo.source.code.model.Route;
import topo.source.code.model.Unresolved;
import topo.source.code.syntax.Project;

/** All that was found in a folder, in the order of its files. */
public record Scan(
        Project project,
        List<Route> routes,
        List<Function> functions,
        List<Command> commands,
        List<DataAccess> dataAccess,
        List<Unresolved> unresolved,
        List<String> warnings) {}
