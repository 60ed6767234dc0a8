package topo.design.rules;

import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.tools.Toolset;

/** Finds one kind of defect in a design. A new one joins the list in {@link Review}. */
interface Rule {
    Stream<Finding> check(Toolset design);
}
