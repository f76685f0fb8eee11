"""Pushes every frame of a building both ways, and gives the results back as rows."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import count

from tekihan.calc.frame.assembly import Frames, Model, Obstacle, PlaneFrame, Row
from tekihan.calc.frame.solver import Loading, analyse
from tekihan.progress import Progress
from tekihan.text import Text

STEPS = 30
_SENSES = {"+": 1, "-": -1}


def push_every_frame(sets: Mapping[str, Sequence[Row]], drift: float, progress: Progress) -> Iterator[tuple[str, Row]]:
    frames = Frames(sets)
    runs = [(frame, sign) for frame in frames.each() for sign in _SENSES]
    for number, (frame, sign) in enumerate(runs):
        name = f"{frame.name} {frame.axis}{sign}"
        what, done = Text(f"骨組解析 {name}", f"Analysing frame {name}"), count(number * STEPS + 1)
        run = {"storey": frame.floor, "place": frame.name, "direction": frame.axis + sign}
        try:
            model = frames.model(frame)
        except Obstacle as obstacle:
            yield "elongation_run", run | {"obstacle": obstacle.word, "obstacle_at": obstacle.where}
            continue
        yield from _push(frame, model, run, drift, partial(_tick, progress, what, done, len(runs) * STEPS))


def _tick(progress: Progress, what: Text, done: Iterator[int], total: int) -> None:
    progress(what, next(done), total)


def _rounded(value: float) -> float:
    """Finer digits lie within the solver's tolerance and would differ from one machine to the next."""
    return float(f"{value:.3g}")


def _push(
    frame: PlaneFrame, model: Model, run: dict[str, str], drift: float, stepped: Callable[[], None]
) -> Iterator[tuple[str, Row]]:
    sense = _SENSES[run["direction"][-1]]
    reach = drift * model.height
    history = analyse(model.grid.frame, Loading(model.top, 0, [sense * reach], reach / STEPS), stepped)
    steps = {"step": float(history.reached), "steps": float(history.planned)}
    if not history.converged:
        stopped = {"obstacle": "frame_diverged", "obstacle_at": f"{history.reached}/{history.planned}"}
        yield "elongation_run", run | steps | stopped
        return
    pushed = history.states[1:]
    yield (
        "elongation_run",
        run | steps | {"obstacle": "frame_analysis", "base_shear": _rounded(sense * pushed[-1].load_factor)},
    )
    for place, member in model.beams.items():
        axial = _rounded(max(state.compression[member] for state in pushed))
        yield "analysed_beam", run | {"place": place, "frame": frame.name, "axial": axial}
    for (storey, place), member in model.columns.items():
        worst = max(pushed, key=lambda state: abs(state.shear[member]))
        forces = {
            "shear": abs(worst.shear[member]),
            "share": worst.shear[member] / worst.load_factor,
            "axial": worst.compression[member],
        }
        rounded = {name: _rounded(value) for name, value in forces.items()}
        yield "analysed_column", run | {"storey": storey, "place": place} | rounded
