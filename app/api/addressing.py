"""What is the same for every route: the prefix that a proxy strips, `HEAD`, and the methods that an address takes.

Routes and templates write addresses from the service's own root, as `/assessments`. The prefix is put on as they go out.
"""

from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.routing import Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")


def root(scope: Scope) -> str:
    return str(scope.get("root_path", ""))


def own_path(scope: Scope) -> str:
    """The request's path, without the prefix."""
    return str(scope["path"]).removeprefix(root(scope))


def rooted(prefix: str, address: str) -> str:
    return prefix + address if address.startswith("/") and not address.startswith("//") else address


def _allowed(scope: Scope) -> str:
    """The router names the methods of the first route that fits; an address often has several routes."""
    asked = {"type": "http", "path": scope["path"], "root_path": root(scope), "headers": []}
    taken = {
        method
        for method in (*METHODS, scope["method"])
        if any(route.matches(asked | {"method": method})[0] is Match.FULL for route in scope["app"].routes)
    }
    if scope["method"] in taken:  # A folder of files, which fits any method and then refuses it.
        taken = {"GET"}
    return ", ".join(method for method in METHODS if ("GET" if method == "HEAD" else method) in taken)


class Addressing:
    def __init__(self, app: ASGIApp, prefix: str) -> None:
        self.app, self.prefix = app, prefix

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        if self.prefix and not root(scope):
            scope.update(root_path=self.prefix, path=self.prefix + scope["path"])
        # A copy: the server still sees HEAD, and leaves out the body.
        inner = {**scope, "method": "GET" if scope["method"] == "HEAD" else scope["method"]}

        async def addressed(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if message["status"] == 405:
                    headers["allow"] = _allowed(scope)
                elif message["status"] == 307:
                    # The router's redirect for a stray slash has the prefix, but a host whose port a proxy may have dropped.
                    headers["location"] = urlsplit(headers["location"])._replace(scheme="", netloc="").geturl()
                elif "location" in headers:
                    headers["location"] = rooted(root(scope), headers["location"])
            await send(message)

        try:
            await self.app(inner, receive, addressed)
        finally:
            scope["route"] = inner.get("route")  # For the log.
