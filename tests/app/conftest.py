import pytest

from tests.app.running import App, browser


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    running = App(tmp_path_factory.mktemp("案件"))
    yield running
    running.stop()


@pytest.fixture
def page(app):
    """Fails on any script error, and on any request that leaves the app."""
    with browser() as context:
        problems = []
        context.on("weberror", lambda error: problems.append(str(error.error)))
        context.on(
            "request",
            lambda sent: sent.url.startswith((f"http://127.0.0.1:{app.port}/", "data:")) or problems.append(sent.url),
        )
        context.set_default_timeout(120_000)
        opened = context.new_page()
        opened.goto(app.url)
        yield opened
        assert problems == []
