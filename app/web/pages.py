"""Renders a page in the visitor's language, with the token that its forms must send back."""

import secrets
from functools import cache, partial
from typing import Any
from urllib.parse import quote, urlencode

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from app.api.addressing import own_path, root
from app.errors import Refusal, Unauthorised
from app.language.bilingual import Language
from app.presenting import indicator_rows, labels, life_cycle
from app.quantities.display import significant, unit_of, with_unit
from app.quantities.grades import or_better
from app.speaking.speaker import Speaker
from app.web.links import PrefixedLinks, prefixed

PREFIX = "/ui"
KEY_COOKIE, TOKEN_COOKIE, _LANGUAGE_COOKIE = "greendesign_key", "greendesign_token", "greendesign_lang"
# The one script is a file of the package; none in a page runs.
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    "Cache-Control": "private, no-cache",
}


@cache
def _templates(prefix: str = "") -> Environment:
    environment = Environment(
        loader=PackageLoader("app.web"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        extensions=[PrefixedLinks],
    )
    environment.globals |= {"labels": labels, "indicator_rows": indicator_rows, "life_cycle": life_cycle}
    environment.globals |= {"or_better": or_better, "unit_of": unit_of, "with_unit": with_unit}
    environment.filters |= {"significant": significant, "segment": lambda name: quote(name, safe="")}
    environment.filters["prefixed"] = partial(prefixed, prefix)
    return environment


def language(request: Request) -> Language:
    return "en" if (request.query_params.get("lang") or request.cookies.get(_LANGUAGE_COOKIE)) == "en" else "zh"


def set_cookie(request: Request, response: Response, name: str, value: str | None) -> None:
    """None deletes it."""
    # Origin tells of TLS even where the proxy does not, or is not trusted to.
    secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https://")
    response.set_cookie(
        name,
        value or "",
        max_age=0 if value is None else None,
        path=root(request.scope) or "/",
        httponly=True,
        samesite="lax",
        secure=secure,
    )


def address(request: Request, **changes: str) -> str:
    """This page's, with some parameters changed. After a post there is no such page, so it is the first one's."""
    if request.method != "GET":
        return "/?" + urlencode(changes)
    return f"{quote(own_path(request.scope))}?{urlencode({**request.query_params, **changes})}".rstrip("?")


def page(request: Request, template: str, status: int = 200, **values: Any) -> Response:
    lang, token = language(request), request.cookies.get(TOKEN_COOKIE) or secrets.token_urlsafe(24)
    speaker = values.pop("speaker", None) or Speaker(None, {}, lang)
    content = (
        _templates(root(request.scope))
        .get_template(f"{template}.html")
        .render(
            {"errors": (), "notices": ()} | values,
            lang=lang,
            t=lambda zh, en: zh if lang == "zh" else en,
            speaker=speaker,
            say=lambda words: speaker.words(words if isinstance(words, str) else words[lang]),
            token=token,
            visitor=getattr(request.state, "caller", None),
            other_language=address(request, lang="en" if lang == "zh" else "zh"),
        )
    )
    response = HTMLResponse(content, status, _HEADERS)
    set_cookie(request, response, TOKEN_COOKIE, token)
    set_cookie(request, response, _LANGUAGE_COOKIE, lang)
    return response


def go_to(url: str) -> Response:
    return RedirectResponse(url, 303)


def refusal_page(request: Request, refusal: Refusal) -> Response | None:
    """None if the request was not for a page."""
    path = own_path(request.scope)
    if path != "/" and not path.startswith(PREFIX + "/"):
        return None
    if isinstance(refusal, Unauthorised):
        return go_to(f"{PREFIX}/sign-in?{urlencode({'next': address(request)})}")
    return page(request, "refusal", refusal.status, refusal=refusal, errors=refusal.errors)
