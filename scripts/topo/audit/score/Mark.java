package topo.audit.score;

/**
 * A score from 1 to 5 on one criterion.
 *
 * @param evidence what in the code shows it, as a clause
 * @param refactoring the change to the code that would raise it, or ""
 */
public record Mark(int score, String evidence, String refactoring) {
    public Mark(int score, String evidence) {
        this(score, evidence, "");
    }
}
