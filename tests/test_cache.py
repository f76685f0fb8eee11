"""The cache never changes a result, and a damaged one is made again."""

import os
import subprocess
import sys

from tests.shared_data import EXAMPLES, ROOT


def review(cache):
    command = [sys.executable, "-m", "tekihan", "check", EXAMPLES / "piloti-apartment", "--json", "-"]
    done = subprocess.run(command, cwd=ROOT, env=os.environ | {"TEKIHAN_CACHE": str(cache)}, capture_output=True)
    assert (done.returncode, done.stderr) == (1, b"")
    return done.stdout


def test_cold_warm_damaged_and_unwritable(tmp_path):
    expected = review("off")
    assert review(tmp_path) == expected
    (file,) = tmp_path.iterdir()
    sound = file.read_bytes()
    assert review(tmp_path) == expected
    assert b"capacity.csv" not in sound
    file.write_bytes(sound.replace(b"0.35", b"0.95"))
    assert file.read_bytes() != sound
    assert review(tmp_path) == expected
    assert file.read_bytes().count(b"0.35") == sound.count(b"0.35")
    assert review(file / "not a folder") == expected
