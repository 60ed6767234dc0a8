package topo.documents.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.template.Templates;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.design.rules.Review;
import topo.state.PlanFiles;
import topo.state.State;

/** Writes a review's documents. Each method gives the paths that it wrote, by name. */
public record ReviewFiles(Review review, Path root) {

    public ObjectNode brief() {
        Path file = root.resolve(".mcp-topo/advocate-brief.md");
        TextFiles.write(file, Templates.markdown("review/brief", markdown()));
        return Json.object().put("brief", file.toString());
    }

    public ObjectNode present() {
        PlanFiles files = PlanFiles.of(root, review.design().state());
        Path text = files.plan().resolveSibling("review-" + files.serverName() + ".md");
        Path page = text.resolveSibling("review-" + files.serverName() + ".html");
        View plain = new ReviewView(review, tried(), UnaryOperator.identity(), UnaryOperator.identity()).view();
        TextFiles.write(text, Templates.markdown("review/review", markdown()));
        TextFiles.write(page, Templates.html("review/page", plain.with("diagram", Diagram.of(review.design()))));
        return Json.object().put("review", text.toString()).put("page", page.toString());
    }

    private State tried() {
        return TrialView.summarize(root, review.design().state().copy());
    }

    private View markdown() {
        return new ReviewView(review, tried(), Markdown::text, Markdown::cellCode).view();
    }
}
