package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Handler;

class FlaskTest {
    @TempDir
    Path folder;

    @Test
    void aMountsPrefixReplacesTheBlueprintsOwn() {
        Scan scan = Scans.of(folder, "app.py", """
            from flask import Blueprint, Flask, request
            from flask_login import login_required
            class Config:
                ROOT = "/api"
            api = Blueprint("api", __name__, url_prefix="/unused")
            notes = Blueprint("notes", __name__, url_prefix="/notes")
            @notes.route("/<int:id>", methods=("GET", "PUT"))
            @login_required
            def note(id):
                depth = request.args.get("depth", 1, type=int)
                data = request.get_json()
                return data["title"], data.get("text")
            def create_app():
                app = Flask(__name__)
                app.config.from_object(Config)
                api.register_blueprint(notes)
                app.register_blueprint(api, url_prefix=app.config["ROOT"])
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /api/notes/{id}", "PUT /api/notes/{id}");
        Handler put = Shown.handler(scan, "PUT /api/notes/{id}");
        assertThat(Shown.parameters(put.parameters())).containsExactly("path id integer", "query depth? ~integer = 1");
        assertThat(Shown.shape(put.body())).isEqualTo("{title: any, text?: any}");
        assertThat(put.auth()).containsExactly("login_required");
    }

    @Test
    void classesAnswerTheMethodsThatTheyDoNotRefuse() {
        Scan scan = Scans.of(folder, "app.py", """
            from flask import Flask, abort
            from flask.views import MethodView
            from flask_restx import Api, Namespace, Resource, fields
            class Base(MethodView):
                def get(self): abort(405)
                def post(self): abort(405)
            class Status(Base):
                def get(self): return "up"
            app = Flask(__name__)
            app.add_url_rule("/status", view_func=Status.as_view("status"))
            api = Api(prefix="/v1")
            cats = Namespace("cats")
            @cats.route("/<name>", "/named/<name>")
            class Cat(Resource):
                @cats.expect(cats.model("Cat", {"age": fields.Integer(required=True)}))
                def put(self, name): ...
            api.add_namespace(cats)
            api.add_resource(Status, "/up")
            api.init_app(app)
            """);

        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "GET /status", "GET /v1/up", "PUT /v1/cats/{name}", "PUT /v1/cats/named/{name}");
        assertThat(Shown.shape(Shown.handler(scan, "PUT /v1/cats/{name}").body()))
                .isEqualTo("{age: integer}");
    }
}
