"""The desk's page, and the calls that it makes."""

import secrets
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from tekihan.app import forms, uploads
from tekihan.app.desk import Conflict, Desk
from tekihan.app.folder import EXPORTS
from tekihan.errors import InputError, cannot_open
from tekihan.importers import limits
from tekihan.text import Text

ASSETS = Path(__file__).with_name("assets")
_SCRIPTS = ("common", "files", "viewer", "findings", "answers", "columns", "rounds", "desk")
_FORM_BYTES = limits.Limit(5_000_000, Text("入力の大きさ", "the form's size"), "MB", 1_000_000)
_LONGEST_WAIT = 1.0  # seconds


def _page(lang: str) -> HTMLResponse:
    """One response holds it all, so that nothing is fetched without the key."""
    nonce = secrets.token_urlsafe(16)
    style = (ASSETS / "desk.css").read_text(encoding="utf-8")
    script = "\n".join((ASSETS / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS)
    page = (
        f'<!doctype html><html lang="{lang}"><head><meta charset="utf-8"><title>tekihan</title>'
        f'<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        f'<style nonce="{nonce}">{style}</style></head>'
        f'<body><script type="module" nonce="{nonce}">{script}</script></body></html>'
    )
    policy = (
        f"default-src 'none'; script-src 'nonce-{nonce}'; style-src 'nonce-{nonce}'; img-src data:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )
    return HTMLResponse(page, headers={"Content-Security-Policy": policy})


async def _form(request: Request, model: type[BaseModel]) -> BaseModel:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        _FORM_BYTES.require(len(body), "")
    try:
        return model.model_validate_json(body)
    except ValidationError as error:
        place = ".".join(map(str, error.errors()[0]["loc"]))
        raise InputError(f"入力を受け付けられません ({place})", f"the form cannot be taken ({place})") from None


def _call(method: str, path: str, work: Callable[..., Any], model: type[BaseModel] | None = None) -> Route:
    """`work` takes the path's parameters and then the form, and may block."""

    async def endpoint(request: Request) -> Response:
        form = [await _form(request, model)] if model else []
        return JSONResponse(await run_in_threadpool(work, *request.path_params.values(), *form))

    return Route(f"/api{path}", endpoint, methods=[method])


def application(desk: Desk) -> Starlette:
    def look(task: str, job: str, *arguments: Any) -> Any:
        return desk.bench.look(task, desk.shelf.job(job).path, *arguments)

    def wait(job: str, tick: int) -> Any:
        with desk.bench.changed:
            desk.bench.changed.wait_for(lambda: desk.bench.tick != tick, _LONGEST_WAIT)
        return desk.status(job)

    def set_aside(job: str, name: str) -> None:
        with desk.changing(job) as found:
            found.round.set_aside(name)

    async def upload(request: Request) -> Response:
        with desk.changing(request.path_params["job"]) as job:
            round = job.round
        name, stated = request.query_params.get("name", ""), request.headers.get("content-length", "")
        limits.FILE_BYTES.require(int(stated) if stated.isdecimal() else 0, name)
        await uploads.receive(round, name, request.stream())
        return JSONResponse(None)

    def download(request: Request) -> Response:
        job, name = desk.shelf.job(request.path_params["job"]), request.path_params["name"]
        if name not in EXPORTS or not (job.round.path / name).is_file():
            raise InputError("ファイルがありません", "no such file")
        return FileResponse(job.round.path / name, filename=f"{job.id}-{job.round.number}-{name}")

    def refuse(_request: Request, error: Exception) -> Response:
        if isinstance(error, OSError):
            error = cannot_open(Path(error.filename or "").name, error)
        message = error.message(desk.lang) if isinstance(error, InputError) else ""
        return JSONResponse({"error": message}, 409 if isinstance(error, Conflict) else 400)

    job = "/jobs/{job}"
    routes = [
        Route("/", lambda _request: _page(desk.lang)),
        _call("GET", "/tables", lambda: desk.bench.look("columns.tables", desk.lang)),
        _call("GET", "/jobs", desk.jobs),
        _call("POST", "/jobs", lambda form: desk.shelf.new_job(form.name, desk.lang).id, forms.Heading),
        _call("GET", job, desk.whole),
        _call("GET", job + "/status/{tick:int}", wait),
        _call("POST", job + "/heading", desk.head, forms.Heading),
        _call("POST", job + "/run", desk.run),
        _call("POST", job + "/export", lambda name: desk.run(name, export=True)),
        _call("POST", job + "/cancel", desk.bench.cancel),
        _call("POST", job + "/read-ahead", lambda name: desk.bench.read_ahead(desk.shelf.job(name))),
        _call("POST", job + "/rounds", desk.next_round),
        _call("POST", job + "/rows", desk.add, forms.Added),
        _call("POST", job + "/rows/{number:int}", desk.edit, forms.Edit),
        _call("POST", job + "/answers", desk.answer, forms.Answer),
        _call("POST", job + "/page", lambda name, f: look("looks.page", name, f.file, f.page, f.boxes), forms.Page),
        _call("POST", job + "/cells", lambda name, f: look("looks.rows", name, *dict(f).values()), forms.Spot),
        _call("GET", job + "/trail/{result}", lambda name, result: look("looks.trail", name, result)),
        _call("GET", job + "/unrecognised", lambda name: look("columns.unrecognised", name)),
        _call("POST", job + "/preview", lambda name, form: look("columns.preview", name, form), forms.Mapped),
        _call("POST", job + "/layouts", desk.keep_layout, forms.Mapped),
        _call("DELETE", job + "/files/{name:path}", set_aside),
        Route(f"/api{job}/files", upload, methods=["PUT"]),
        Route(f"/api{job}/exports/{{name}}", download),
    ]
    return Starlette(routes=routes, exception_handlers=dict.fromkeys((InputError, OSError, ClientDisconnect), refuse))
