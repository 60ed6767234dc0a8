package topo.design.rules;

import java.util.stream.Stream;
import topo.cli.Finding;
import topo.tools.Surface;

/** Finds one kind of defect in a design. A new one joins the list in {@link Review}. */
interface Rule {
    Stream<Finding> check(Surface design);
}
