package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scans;

/** What leads a reviewer from the draft to a checked list. */
class ReviewSheetTest {
    @TempDir
    private Path dir;

    @BeforeEach
    void writeAnApplication() {
        Scans.write(dir, "app.py", """
            from flask import Flask
            from forms import form_for
            app = Flask(__name__)
            @app.post("/loans")
            def view():
                '''Lend a book.

                A long story.'''
                return form_for("loan").save()
            @app.delete("/loans/<int:id>")
            def drop(id):
                db.session.add(Note())
                db.session.delete(id)
            """, "forms.py", """
            class LoanForm:
                days = Field()
            def form_for(kind):
                return LoanForm()
            """);
    }

    @Test
    void anInheritedHandlerIsShownByItsClass() {
        Scans.write(dir, "urls.py", """
            from rest_framework import routers, viewsets
            class ShelfViewSet(viewsets.ModelViewSet):
                lookup_field = "label"
            router = routers.DefaultRouter()
            router.register("racks", ShelfViewSet)
            urlpatterns = router.urls
            """);
        assertThat(Audits.render(dir, dir, "--review", "list_racks").ok().out()).contains("class ShelfViewSet");
    }

    @Test
    void theSheetHasTheCodeAndThePlaceOfItsForm() {
        assertThat(Audits.render(dir, dir, "--review", "create_loan,delete_loan")
                        .ok()
                        .out())
                .contains("says: Lend a book.", "return form_for(\"loan\").save()", "takes: id number")
                .contains("uses: form_for forms.py:3-4, LoanForm forms.py:1-2")
                .doesNotContain("A long story");
        assertThat(dir.resolve("mcp-tool-spec.yml")).doesNotExist();
    }

    @Test
    void aPostWithoutABodyIsInDoubt() {
        assertThat(Audits.render(dir, dir, "--show", "create_loan").ok().out()).contains("No body was found");
    }

    @Test
    void theReasonForHoldingBackADeleteSaysThatItDeletes() {
        assertThat(Audits.render(dir, dir).ok().out()).containsPattern("delete_loan: .*[dD]eletes");
    }

    @Test
    void theListIsADraftUntilEachToolIsConfirmed() {
        assertThat(Audits.render(dir, dir).ok().out()).containsPattern("DRAFT .*create_loan");
        assertThat(dir.resolve("mcp-tool-spec.md")).content().contains("is a draft");
        assertThat(Audits.correct(dir, dir, "{\"create_loan\": {\"recommend\": true}}")
                        .ok()
                        .out())
                .doesNotContain("DRAFT");
        assertThat(dir.resolve("mcp-tool-spec.md")).content().doesNotContain("is a draft");
    }

    @Test
    void aWrongNameOrAPatchBesideItIsRefused() {
        assertThat(Audits.render(dir, dir, "--review", "make_loan").err()).contains("make_loan", "create_loan");
        assertThat(Audits.render(dir, dir, "--review", "create_loan", "--correct")
                        .err())
                .contains("would be lost");
    }
}
