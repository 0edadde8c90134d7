"""Django with REST framework and CSRF protection, in one file: python3 server.py PORT DIR"""
import sys, uuid
from pathlib import Path

import django
from django.conf import settings

port, folder = sys.argv[1:]
settings.configure(
    SECRET_KEY="test", ALLOWED_HOSTS=["*"], ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth", "rest_framework"],
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates"}],
)
django.setup()

from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.validators import FileExtensionValidator
from django.http import HttpResponse
from django.template import engines
from django.urls import path
from rest_framework import authentication, serializers, views
from rest_framework.response import Response

PAGE = """<!doctype html><script type="module" src="/dist/browser/upload-zone.js"></script>
<form method="post">
  {% csrf_token %}
  <upload-zone name="doc" endpoint="/api/files" csrf></upload-zone>
</form>"""


class SignedIn(authentication.SessionAuthentication):
    """Everyone has a session, so REST framework checks each request's token."""

    def authenticate(self, request):
        self.enforce_csrf(request)
        return User(username="ann"), None


class Upload(serializers.Serializer):
    file = serializers.FileField(validators=[FileExtensionValidator(["pdf"], "Must be a PDF.")])


class Files(views.APIView):
    authentication_classes = [SignedIn]

    def post(self, request):
        upload = Upload(data=request.data)
        upload.is_valid(raise_exception=True)
        name = uuid.uuid4().hex
        Path(folder, name).write_bytes(upload.validated_data["file"].read())
        return Response({"id": name}, status=201)


urlpatterns = [
    path("form", lambda request: HttpResponse(engines["django"].from_string(PAGE).render({}, request))),
    path("api/files", Files.as_view()),
]

call_command("runserver", f"127.0.0.1:{port}", "--noreload")
