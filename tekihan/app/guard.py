"""Calculations are confidential: only the page that was opened with this start's key gets an answer."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_REFUSAL = (
    "起動時に表示された URL (key= を含むもの) で開いてください。\n"
    "Open the URL that was printed at the start, with its key."
)
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Cross-Origin-Resource-Policy": "same-origin",
}


class Guard:
    def __init__(self, app: ASGIApp, key: str, port: int) -> None:
        self._app, self._key = app, key.encode()
        self._hosts = {f"{host}:{port}" for host in ("127.0.0.1", "localhost")}

    def _admits(self, request: HTTPConnection) -> bool:
        host, origin = request.headers.get("host", ""), request.headers.get("origin")
        key = request.headers.get("x-key") or request.query_params.get("key", "")
        return (
            host in self._hosts
            and origin in (None, f"http://{host}")
            and secrets.compare_digest(key.encode("utf-8", "replace"), self._key)
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                headers.setdefault("Content-Security-Policy", "default-src 'none'; sandbox")
            await send(message)

        if scope["type"] == "http":
            app = self._app if self._admits(HTTPConnection(scope)) else PlainTextResponse(_REFUSAL, 403)
            await app(scope, receive, send_guarded)
