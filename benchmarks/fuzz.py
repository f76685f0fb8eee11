"""Fuzzes one of the project's parsers with atheris: python -m benchmarks.fuzz TARGET [SECONDS] [--runs COUNT]

An input must give a result or an InputError, within the caps below, and keep what its target asserts.
The run goes on after a finding, keeps the first input for each place that broke, and exits with 1 if there was any.
"""

import argparse
import importlib
import os
import random
import resource
import shutil
import signal
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Callable, Iterable
from math import inf
from pathlib import Path

import atheris
from atheris.import_hook import HookManager

import tekihan
from benchmarks.fuzzing.mutation import mutated, words_in

CPU_SECONDS_EACH = 10
MEGABYTES = 2000
LONGEST_INPUT = 40_000
PROGRESS_EVERY = 20_000
_IMPORT = ("importers/", "facts/", "calc/")
_DESCRIBED = ("importers/tables/ss7/described/",)
# Each target's module in benchmarks/fuzzing, and how the paths begin whose coverage guides it. The rest run at full speed.
GUIDES = dict.fromkeys(("csv", "building", "layout", "pdf", "stbridge"), ("targets", _IMPORT)) | {
    "bars": ("targets", ("facts/",)),
    "quantities": ("targets", ("facts/",)),
    "expression": ("targets", ("engine/", "calc/")),
    "rules": ("targets", ("engine/",)),
    "cards": ("passages", _DESCRIBED),
    "grids": ("passages", _DESCRIBED),
    "diagrams": ("diagrams", ("importers/tables/ss7/diagram",)),
    "sheets": ("sheets", ("importers/layouts/placing/",)),
    "steel": ("steel", ("facts/steel_names",)),
    "decisions": ("decisions", ("engine/decision",)),
}


class Hang(BaseException):
    """Not an Exception, so that nothing in the product can catch it."""


def _hang(*_: object) -> None:
    raise Hang


class Campaign:
    def __init__(self, target: Callable[[bytes], None], seeds: int, seconds: float, runs: float, folder: Path) -> None:
        self.target, self.seeds, self.seconds, self.runs, self.folder = target, seeds, seconds, runs, folder
        self.outcomes: Counter[str] = Counter()
        self.findings: set[str] = set()
        self.end = inf

    def execute(self, content: bytes) -> None:
        signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS_EACH)
        try:
            self.target(content)
            self.outcomes["results"] += 1
        except tekihan.InputError:
            self.outcomes["refused"] += 1
        except (Exception, Hang) as error:
            self.outcomes["broke"] += 1
            self.keep(content, error)
        signal.setitimer(signal.ITIMER_PROF, 0)
        if self.outcomes.total() == self.seeds:
            self.end = time.monotonic() + self.seconds
        done = time.monotonic() > self.end or self.outcomes.total() >= self.runs
        if done or self.outcomes.total() % PROGRESS_EVERY == 0:
            count = f"{self.outcomes.total():,} executions in {time.process_time():.0f} s of CPU"
            print(f"{count}, from {self.seeds} seeds: {dict(self.outcomes)}", flush=True)
        if done:
            shutil.rmtree(self.folder / "corpus")
            os._exit(bool(self.findings))  # libFuzzer never returns

    def keep(self, content: bytes, error: BaseException) -> None:
        frames = [f"{Path(frame.filename).name}:{frame.lineno}" for frame in traceback.extract_tb(error.__traceback__)]
        place = str(error)[:60] if type(error) is AssertionError else f"{type(error).__name__} {frames[-1]}"
        if place not in self.findings:
            self.findings.add(place)
            path = self.folder / f"finding-{len(self.findings)}"
            path.write_bytes(content)
            print(f"{path}: {error!r:.200} at {' > '.join(frames[-5:])}", flush=True)


def _instrumented(name: str) -> tuple[Callable[[bytes], None], Callable[[], Iterable[str]]]:
    root = Path(tekihan.__file__).parent
    home, guides = GUIDES[name]
    paths = {
        ".".join(path.relative_to(root.parent).with_suffix("").parts).removesuffix(".__init__"): path.relative_to(root)
        for path in sorted(root.rglob("*.py"))
    }
    modules = [module for module, path in paths.items() if path.as_posix().startswith(guides)]
    # atheris includes whole packages, so the other modules are excluded by name. Tracing each comparison would double
    # the time, and steers only its own byte mutations.
    with HookManager({"tekihan"}, paths.keys() - modules, enable_loader_override=True, trace_dataflow=False):
        for module in modules:
            if ".frame" not in module and not module.endswith(".durable"):
                importlib.import_module(module)
    return importlib.import_module(f"benchmarks.fuzzing.{home}").TARGETS[name]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=GUIDES)
    parser.add_argument("seconds", type=float, nargs="?", default=inf, help="how long to go on once the seeds have run")
    parser.add_argument("--runs", type=int, default=inf, help="stop at this many executions, seeds included")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    if arguments.seconds == arguments.runs == inf:
        parser.error("give SECONDS or --runs")
    target, make_seeds = _instrumented(arguments.target)
    seeds = sorted(set(make_seeds()) - {""})
    words = sorted({word for seed in seeds for word in words_in(seed)})
    folder = Path(tempfile.mkdtemp(prefix=f"fuzz-{arguments.target}-"))
    (folder / "corpus").mkdir()
    for number, seed in enumerate(seeds):
        (folder / "corpus" / str(number)).write_bytes(seed.encode())

    def mutate(content: bytes, longest: int, seed: int) -> bytes:
        chance = random.Random(seed)
        if chance.random() < 0.2:
            return atheris.Mutate(content, longest)
        return mutated(content.decode("utf-8", "ignore"), words, chance).encode()[:longest]

    resource.setrlimit(resource.RLIMIT_DATA, (MEGABYTES << 20, MEGABYTES << 20))
    signal.signal(signal.SIGPROF, _hang)
    longest = min(LONGEST_INPUT, 200 + 2 * max(len(seed.encode()) for seed in seeds))
    flags = [f"-seed={arguments.seed}", f"-max_len={longest}", f"-artifact_prefix={folder}/", "-verbosity=0"]
    flags += [f"-timeout={6 * CPU_SECONDS_EACH}", "-mutate_depth=1"]  # the timeout is for a hang inside C code
    campaign = Campaign(target, len(seeds), arguments.seconds, arguments.runs, folder)
    atheris.Setup([sys.argv[0], str(folder / "corpus"), *flags], campaign.execute, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
