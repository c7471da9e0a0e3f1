"""Keep other sites, and oversized requests, away from the workbench."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from clausebook.errors import Problem

REQUEST_BYTES = 1_000_000
UPLOAD_BYTES = 40_000_000
_UPLOADS = ("/page/schedule", "/page/rule/")
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:\d+)?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def errors_response(status: int, *problems: Problem) -> JSONResponse:
    return JSONResponse({"errors": [problem.to_dict() for problem in problems]}, status)


class Guard:
    """ASGI middleware that refuses such requests, and sets security headers on the rest."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        # A page on another site can reach loopback, by a form or by a name that resolves to it.
        if (
            not _OWN_HOST.fullmatch(host)
            or headers.get("origin", f"http://{host}") != f"http://{host}"
        ):
            refused = Problem("The workbench answers only its own page, on this machine.")
            return await errors_response(403, refused)(scope, receive, send)
        limit = UPLOAD_BYTES if scope["path"].startswith(_UPLOADS) else REQUEST_BYTES
        body = await _body(receive, limit)
        if body is None:
            refused = Problem(f"The request is larger than the limit of {limit // 1_000_000} MB.")
            return await errors_response(413, refused)(scope, receive, send)
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        return await self._app(scope, receive_again, send_with_headers)


async def _body(receive: Receive, limit: int) -> bytes | None:
    """The body, or None if it is too large. Some excess is drained, so the refusal can be read."""
    chunks, size = [], 0
    while size <= 2 * UPLOAD_BYTES:
        message = await receive()
        size += len(message.get("body", b""))
        chunks += [message.get("body", b"")] if size <= limit else []
        if not message.get("more_body"):
            break
    return b"".join(chunks) if size <= limit else None
