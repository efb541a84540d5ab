"""A request id, one log line and the metrics for every request. None of them holds a figure, a name or a key."""

import asyncio
import logging
import os
import re
import time
import traceback
import uuid

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.api.problems import problem_response
from app.errors import Broken, Refusal, Unavailable
from app.store.outages import out_of_space

log = logging.getLogger("greendesign")
_OWN_ID = re.compile(r"(?!gd_)[A-Za-z0-9._-]{1,64}")
_METHODS = {"GET", "HEAD", "POST", "PUT", "DELETE", "PATCH", "OPTIONS"}


class Metrics:
    def __init__(self) -> None:
        self._registry = CollectorRegistry()
        self.requests = Counter(
            "greendesign_requests", "Requests answered.", ("method", "route", "status"), registry=self._registry
        )
        self.seconds = Histogram(
            "greendesign_request_seconds", "Time to answer.", ("method", "route"), registry=self._registry
        )

    def exposition(self) -> bytes:
        if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
            return generate_latest(self._registry)
        of_all_workers = CollectorRegistry()
        multiprocess.MultiProcessCollector(of_all_workers)  # type: ignore[no-untyped-call]
        return generate_latest(of_all_workers)


def _refusal_for(error: BaseException, request_id: str) -> Refusal:
    """For what no route has answered."""
    if isinstance(error, Refusal):
        return error
    if isinstance(error, asyncio.CancelledError):
        return Unavailable.of(
            "shutting_down",
            "",
            "服务正在停止，未能完成此请求。请稍后重试；写入请求请带同一个 Idempotency-Key。",
            "The service is stopping, and could not finish this request. Try again shortly, with the same Idempotency-Key if it was a write.",
        )
    if outage := out_of_space(error):
        return outage
    # The stack but not the message, which may quote a figure.
    stack = [f"{frame.filename}:{frame.lineno} {frame.name}" for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, RuntimeError):
        stack += getattr(error, "__notes__", ())
    log.error("failure", extra={"fields": {"request_id": request_id, "error": type(error).__name__, "stack": stack}})
    return Broken.of(
        "internal_error",
        "",
        f"服务出错。请把请求编号 {request_id} 告知管理员。",
        f"The service failed. Give the operator the request id {request_id}.",
    )


class Observer:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self.app, self.metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        given = Headers(scope=scope).get("x-request-id", "")
        request_id = given if _OWN_ID.fullmatch(given) else uuid.uuid4().hex
        started, status = time.perf_counter(), 0

        async def stamped(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [
                    *message["headers"],
                    (b"x-request-id", request_id.encode()),
                    (b"x-content-type-options", b"nosniff"),
                ]
            await send(message)

        state = scope.setdefault("state", {})
        try:
            await self.app(scope, receive, stamped)
        except (Exception, asyncio.CancelledError) as error:
            state["refusal"] = _refusal_for(error, request_id)
            if not status:
                await problem_response(state["refusal"])(scope, receive, stamped)
            if isinstance(error, asyncio.CancelledError):
                raise
        finally:
            if isinstance(refusal := state.pop("refusal", None), Unavailable):
                fault = refusal.errors[0]
                cause = getattr(refusal, "cause", fault["message"]["en"])
                log.error(
                    "unavailable", extra={"fields": {"request_id": request_id, "code": fault["code"], "cause": cause}}
                )
            self._record(scope, request_id, status, time.perf_counter() - started)

    def _record(self, scope: Scope, request_id: str, status: int, seconds: float) -> None:
        # The route's pattern, since the path itself names products.
        route = getattr(scope.get("route"), "path", "other")
        method = scope["method"] if scope["method"] in _METHODS else "other"
        self.metrics.requests.labels(method, route, status).inc()
        self.metrics.seconds.labels(method, route).observe(seconds)
        caller = scope.get("state", {}).get("caller")
        fields = {
            "request_id": request_id,
            "method": method,
            "route": route,
            "status": status,
            "ms": round(seconds * 1000, 1),
            "organisation": caller.organisation if caller else None,
        }
        log.info("request", extra={"fields": fields})
