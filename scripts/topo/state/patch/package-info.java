//SOURCES Patch.java Placement.java Selectors.java TypedPatch.java

/** The JSON patch of {@code design_state set}: how the model changes the state without retyping it. */
package topo.state.patch;
