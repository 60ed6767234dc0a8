package topo.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import topo.code.syntax.Node;

/** How a library turns a field of a Go struct or a Java class into a property of that type's schema. */
@FunctionalInterface
public interface PropertyRule {
    /** The name is "" for an embedded type whose fields are not known. */
    void add(ObjectNode owner, String name, JsonNode schema, Node field);
}
