//SOURCES Diagram.java RecipeView.java ReviewFiles.java ReviewView.java TrialView.java
//FILES templates/review/brief.mustache=../../../../templates/review/brief.mustache
//FILES templates/review/page.mustache=../../../../templates/review/page.mustache
//FILES templates/review/review.mustache=../../../../templates/review/review.mustache

/** The advocate's brief, and the user's review as Markdown and as one offline page. */
package topo.documents.review;
