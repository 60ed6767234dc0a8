package topo.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Project;

class ReviewTest {
    @TempDir
    Path root;

    private static String review(Project project) {
        project.run("review_design", "--present", "--brief");
        return project.read("plans/review-shop.md");
    }

    @Test
    void recipesAndNotesThatNothingRunsAreShown() {
        Project project = PlanTest.tagShop(root);
        assertThat(review(project))
                .contains("There was no trial", "- Recipe `drop`: ", "Nothing runs this note:** Never drop");
        assertThat(project.read(".mcp-topo/advocate-brief.md"))
                .containsSubsequence(
                        "CAP-1 read", "(up to 3 pages) → CAP-2 destructive", "for each item", "- Note: Never drop");
        assertThat(Jsoup.parse(project.read("plans/review-shop.html"))
                        .select(".steps li")
                        .eachAttr("class"))
                .containsExactly("read", "destructive");
    }

    @Test
    void aTrialsFiguresLeadAndOutliveItsLogUntilTheDesignChanges() throws IOException {
        Project project = PlanTest.tagShop(root);
        project.run("try_design", "call", "see_shelf", "{}").ok();
        project.set("{'trial_verdicts': [{'task': 'Look', 'finished': true}, {'task': 'Tidy', 'finished': false}]}")
                .ok();
        String first = review(project);
        assertThat(first)
                .containsSubsequence(
                        "1 of 2 tasks finished", "**1 call**", "ran on examples", "Not finished: Tidy", "## Proposed")
                .doesNotContain("changed since");
        Files.delete(root.resolve(".mcp-topo/trial.jsonl"));
        assertThat(review(project)).isEqualTo(first);
        project.set("{'server': {'instructions': 'Look first.'}}").ok();
        assertThat(review(project)).contains("**1 call**", "The design has changed since");
    }
}
