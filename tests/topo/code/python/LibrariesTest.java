package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Handler;

/** The Python libraries that are read beside the three frameworks, and the ways in which views take their inputs. */
class LibrariesTest {
    private static final String REST = """
        from django.db import models
        from django.contrib.auth.models import AbstractUser
        from rest_framework import routers, serializers, viewsets
        router = routers.SimpleRouter()
        """;

    @TempDir
    private Path dir;

    @Test
    void readsQuartAndApiFlask() {
        Scan scan = scan("""
            from quart import Quart
            from apiflask import APIFlask
            one, two = Quart("one"), APIFlask("two")
            @one.get("/quart")
            async def quart(): pass
            @two.post("/apiflask")
            def other(): pass
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /quart", "POST /apiflask");
        assertThat(scan.unread()).isEmpty();
    }

    @Test
    void readsFlaskRestfulAndSmorestWithMarshmallow() {
        Scan scan = scan("""
            import flask, flask_restful, flask_smorest, marshmallow
            class Pet(marshmallow.Schema):
                name = marshmallow.fields.Str(required=True)
            class Owners(flask_restful.Resource):
                def get(self): pass
            app = flask.Flask("shop")
            flask_restful.Api(app, prefix="/v1").add_resource(Owners, "/owners")
            pets = flask_smorest.Blueprint("pets", "pets", url_prefix="/pets")
            @pets.route("/new", methods=["POST"])
            @pets.arguments(Pet)
            def add(pet): pass
            flask_smorest.Api(app).register_blueprint(pets)
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /v1/owners", "POST /pets/new");
        assertThat(Shown.shape(Shown.handler(scan, "POST /pets/new").body())).isEqualTo("{name: string}");
        assertThat(scan.unread()).isEmpty();
    }

    @Test
    void knowsTheRoutersOfFastApiUsers() {
        assertThat(Scans.routes(scan("""
            from fastapi import FastAPI
            from fastapi_users import FastAPIUsers
            app = FastAPI()
            app.include_router(FastAPIUsers(manager, [backend]).get_auth_router(backend), prefix="/auth")
            """))).containsExactly("POST /auth/login", "POST /auth/logout");
    }

    @Test
    void aSerializersMetaRenamesAndHidesOnlyTheModelsFields() {
        Scan scan = scan(REST + """
            class Keeper(AbstractUser):
                shift_hours = models.IntegerField()
                badge = models.CharField()
                rank = models.CharField()
                @property
                def initials(self): pass
            class KeeperSerializer(serializers.ModelSerializer):
                nick = serializers.CharField()
                class Meta:
                    model = Keeper
                    fields = ["id", "hours", "badge", "rank", "nick", "email", "initials"]
                    read_only_fields = ["nick", "badge"]
                    extra_kwargs = {"hours": {"source": "shift_hours", "required": False}, "rank": {"read_only": True}}
            class Keepers(viewsets.ModelViewSet):
                serializer_class = KeeperSerializer
            router.register("keepers", Keepers)
            urlpatterns = router.urls
            """);
        assertThat(Shown.shape(Shown.handler(scan, "POST /keepers/").body()))
                .isEqualTo("{hours?: integer, nick: string, email?: any}");
    }

    @Test
    void theSerializerIsChosenByActionAndARangeFilterHasTwoEnds() {
        Scan scan = scan(REST + """
            import django_filters
            class Brief(serializers.Serializer):
                name = serializers.CharField()
            class Full(Brief):
                age = serializers.IntegerField()
            class Born(django_filters.FilterSet):
                born = django_filters.DateFromToRangeFilter()
            class Pets(viewsets.ModelViewSet):
                filterset_class = Born
                writing = Full
                def get_serializer_class(self):
                    if self.action in ("create",):
                        return self.writing
                    return Brief
            router.register("pets", Pets)
            urlpatterns = router.urls
            """);
        assertThat(Shown.shape(Shown.handler(scan, "POST /pets/").body())).isEqualTo("{name: string, age: integer}");
        assertThat(Shown.shape(Shown.handler(scan, "PUT /pets/{id}/").body())).isEqualTo("{name: string}");
        assertThat(Shown.handler(scan, "GET /pets/").parameters())
                .extracting("name")
                .containsExactly("born_after", "born_before");
    }

    @Test
    void queryKeysAreFoundInHelpersAndUnknownPagingIsSaid() {
        Handler list = Shown.handler(scan(REST + """
            from elsewhere import Windows
            SIZES = ("small", "large")
            def wanted(given):
                return [given.get(size) for size in SIZES]
            class Cages(viewsets.ReadOnlyModelViewSet):
                pagination_class = Windows
                def get_queryset(self):
                    return self.narrowed(wanted(self.request.query_params))
                def narrowed(self, sizes):
                    return self.request.GET["wing"]
            router.register("cages", Cages)
            urlpatterns = router.urls
            """), "GET /cages/");
        assertThat(Shown.parameters(list.parameters()))
                .containsExactlyInAnyOrder("query small? ~string", "query large? ~string", "query wing? ~string");
        assertThat(list.unknown()).containsExactly("the paging parameters");
    }

    @Test
    void viewSetsAndRoutesThatOnlyARoutersOwnCodeAddsAreReported() {
        Scan scan = scan(REST + """
            class Bulk(routers.SimpleRouter):
                def __init__(self):
                    super().__init__()
                    self.routes[0].mapping.update({"delete": "clear"})
            class Base(viewsets.ReadOnlyModelViewSet): pass
            class Cages(Base): pass
            class Perches(Base): pass
            router = Bulk()
            router.register("cages", Cages, children={"perches": Perches})
            urlpatterns = router.urls
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /cages/", "GET /cages/{id}/");
        assertThat(scan.unresolved()).extracting("code").containsExactly("Bulk", "Perches");
    }

    private Scan scan(String code) {
        return Scans.of(dir, "urls.py", code);
    }
}
