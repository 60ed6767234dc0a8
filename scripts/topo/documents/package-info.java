/** What a design is written out as: the plan for its builder, and the review for its user and its advocate. */
package topo.documents;
