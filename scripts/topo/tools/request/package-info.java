//SOURCES ArgumentNames.java Binding.java CredentialInputs.java Credentials.java Input.java Inputs.java

/** Everything that one call takes, and where each value comes from: an argument, a constant or the environment. */
package topo.tools.request;
