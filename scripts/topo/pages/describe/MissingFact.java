package topo.pages.describe;

/** What docs often leave out: the note that an operation gets for it, and the question that the user is asked. */
enum MissingFact {
    UNDECLARED(
            "inferred from an example or a sentence, not declared",
            "Are these real endpoints? They appear only in examples or sentences"),
    VARIABLE(
            "path variable inferred from a sample value", "Are the sample values in these paths variables, as assumed"),
    NAME(
            "left out, since the name on the wire is not given",
            "What are the wire names of the inputs that the docs only describe in words"),
    UNSURE(
            "inputs are unsure, since the docs speak of parameters that were not read",
            "Which parameters do these take? The docs speak of some only in sentences"),
    PLACE("inferred to be in the body", "Do the parameters go in the body, as assumed, or in the query"),
    MEDIA_TYPE("body inferred to be JSON", "Is the body JSON, as assumed"),
    BODY("no body is described", "Do these take a body? The docs describe none"),
    EXAMPLE_BODY(
            "body inferred from an example", "Which fields of the body are required? The docs give only an example"),
    IMPLIED("inferred to be required, since others are marked optional", ""),
    NEED(
            "not said to be required or optional",
            "Which parameters are required? Those not marked are taken as optional"),
    TYPE("type not stated", "What types do the parameters have? The docs leave some out"),
    EXAMPLE_REPLY("response inferred from an example", ""),
    REPLY("no response is described", "What do these return? The docs show no response"),
    PURPOSE("no description is given", "What do these do? The docs do not describe them");

    final String note;
    final String question;

    MissingFact(String note, String question) {
        this.note = note;
        this.question = question;
    }
}
