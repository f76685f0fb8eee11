from functools import partial

import pytest

from tests.rules.statute.made_up import Screened


@pytest.fixture
def screen(tmp_path):
    return partial(Screened, tmp_path)
