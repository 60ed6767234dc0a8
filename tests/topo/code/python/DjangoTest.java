package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.DataAccess;
import topo.code.model.Handler;

class DjangoTest {
    @TempDir
    Path folder;

    @Test
    void followsIncludesFromTheRootModule() {
        Scan scan = Scans.of(
                folder,
                "site/settings.py",
                "ROOT_URLCONF = 'site.urls'\nBASE = 'shop/'\nDEBUG = False",
                "site/urls.py",
                """
                from django.conf import settings
                from django.urls import include, path
                from books import views
                urlpatterns = [path(settings.BASE, include(("books.urls", "books"))), path("o/", include("oauth.urls"))]
                if settings.DEBUG:
                    urlpatterns = [path("debug/", views.Shelf.as_view())] + urlpatterns
                """,
                "books/urls.py",
                """
                from django.urls import path, re_path
                from . import views
                urlpatterns = [path("<int:id>/buy", views.buy)]
                urlpatterns += [re_path(r"^shelf/(?P<name>[a-z]+)/$", views.Shelf.as_view())]
                """,
                "books/views.py",
                """
                from django.views.decorators.http import require_POST
                from django.views.generic import ListView
                @require_POST
                def buy(request, id): ...
                class Shelf(ListView):
                    def delete(self, request): ...
                """);

        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "POST /shop/{id}/buy",
                        "GET /shop/shelf/{name}/",
                        "DELETE /shop/shelf/{name}/",
                        "GET /debug/",
                        "DELETE /debug/");
        assertThat(Shown.unresolved(scan)).containsExactly("site/urls.py:4 the URL patterns of a library");
    }

    @Test
    void aViewsetImpliesItsRoutesAndASerializerTheirShapes() {
        Scan scan = Scans.of(folder, "urls.py", """
            from django.db import models
            from django.urls import include, path
            from drf_spectacular.utils import extend_schema
            from rest_framework import mixins, pagination, permissions, routers, serializers, viewsets
            from rest_framework.decorators import action
            from rest_framework_nested.routers import NestedSimpleRouter
            class Book(models.Model):
                title = models.CharField(max_length=80)
                pages = models.IntegerField(default=1)
            class BookSerializer(serializers.ModelSerializer):
                class Meta:
                    model = Book
                    fields = ["id", "title", "pages"]
            class Books(mixins.CreateModelMixin, viewsets.ReadOnlyModelViewSet):
                serializer_class = BookSerializer
                permission_classes = [permissions.IsAuthenticated]
                pagination_class = pagination.CursorPagination
                filterset_fields = ["title"]
                lookup_field = "isbn"
                @action(detail=True, methods=["post"], url_path="on-loan")
                def lend(self, request, isbn): ...
                @lend.mapping.delete
                def give_back(self, request, isbn): ...
                @extend_schema(exclude=True)
                @action(detail=False)
                def internal(self, request): ...
            class Notes(viewsets.ModelViewSet):
                http_method_names = ["delete"]
            router = routers.SimpleRouter(trailing_slash=False)
            router.register("books", Books)
            nested = NestedSimpleRouter(router, "books", lookup="book")
            nested.register("notes", Notes)
            urlpatterns = [path("api/", include(router.urls + nested.urls))]
            """);

        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "GET /api/books",
                        "POST /api/books",
                        "GET /api/books/{isbn}",
                        "POST /api/books/{isbn}/on-loan",
                        "DELETE /api/books/{isbn}/on-loan",
                        "DELETE /api/books/{book_isbn}/notes/{id}/");
        assertThat(Shown.shape(Shown.handler(scan, "POST /api/books").body()))
                .isEqualTo("{title: string, pages?: integer}");
        Handler list = Shown.handler(scan, "GET /api/books");
        assertThat(Shown.shape(list.response()))
                .isEqualTo("{next?: string, previous?: string, results: [{id?: integer, title?: string, pages?:"
                        + " integer}]}");
        assertThat(list.parameters()).extracting(CodeParameter::name).containsExactly("cursor", "title");
        assertThat(list.auth()).containsExactly("IsAuthenticated");
        assertThat(scan.dataAccess())
                .extracting(DataAccess::name, DataAccess::via)
                .contains(tuple("Book", "Django ORM"));
    }
}
