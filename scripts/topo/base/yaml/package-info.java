//DEPS org.snakeyaml:snakeyaml-engine:3.2
//SOURCES Scalars.java TreeBuilder.java TreePrinter.java Yaml.java

/** YAML 1.2 to and from JSON trees, with text staying text, exact numbers and bounded aliases. */
package topo.base.yaml;
