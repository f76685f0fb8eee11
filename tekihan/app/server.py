"""Serves the desk on this machine alone."""

import os
import secrets
import socket
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from tekihan.app.desk import Desk
from tekihan.app.guard import Guard
from tekihan.app.routes import application
from tekihan.errors import InputError
from tekihan.reports.output import writing
from tekihan.text import Lang
from tekihan.workflows.reporting import refuse_unwritable

LOOPBACK = "127.0.0.1"


def serve(folder: Path, port: int, lang: Lang, listening: Callable[[str], None]) -> None:
    """Until Ctrl-C. Port 0 is any that is free. `listening` is given the URL, which holds a key made for this start."""
    refuse_unwritable(folder)
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise InputError(
            f"このポートは使えません ({cause})。--port を外すか、別の番号にしてください",
            f"this port cannot be used ({cause}); leave out --port, or choose another",
            f"--port {port}",
        ) from None
    port, key = listener.getsockname()[1], secrets.token_urlsafe(24)
    desk = Desk(folder.resolve(), lang)
    config = uvicorn.Config(
        Guard(application(desk), key, port),
        log_level="critical",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=2,
    )
    try:
        desk.bench.warm_up()
        listening(f"http://{LOOPBACK}:{port}/?key={key}")
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])
    finally:
        desk.bench.close()
        listener.close()
