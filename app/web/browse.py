"""The pages of data sets and of standards, and the files that all pages share."""

from importlib.resources import files

from fastapi import APIRouter, Response

from app.web import datasets, standards
from app.web.pages import PREFIX

router = APIRouter(prefix=PREFIX)
router.include_router(datasets.router)
router.include_router(standards.router)


def _static(name: str, media_type: str) -> Response:
    content = (files("app.web") / "static" / name).read_bytes()
    return Response(content, media_type=media_type, headers={"Cache-Control": "max-age=600"})


@router.get("/style.css")
def style() -> Response:
    return _static("style.css", "text/css")


@router.get("/pages.js")
def script() -> Response:
    return _static("pages.js", "text/javascript")
