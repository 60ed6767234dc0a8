/** Checks by use: whether a server is true to its design. */
package topo.verify;
