//DEPS io.swagger.parser.v3:swagger-parser-v3:2.1.49
//DEPS org.slf4j:slf4j-nop:2.0.18
//SOURCES Validation.java

/** What swagger-parser finds in a spec. It is slow to load, so only fetch_spec sources this package. */
package topo.api.validation;
