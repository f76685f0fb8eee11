"""The six beam tests of Sakata (1990), tables 3.3 and 3.4, beside the thesis's analysis and ours.

python -m benchmarks.elongation_validation [--segments N]
"""

import argparse
import math
from typing import NamedTuple

from tekihan.calc.bars import size_area, size_perimeter
from tekihan.calc.frame.model import FIXED, KGF_CM2, Bars, Concrete, Frame, Joint, Member, Section
from tekihan.calc.frame.solver import Loading, State, analyse

TF = 9806.65
LENGTH, SIDE = 1000.0, 200.0
# Lost with the figures. One choice serves all six beams.
BAR_CENTRE, STIRRUP_PITCH, STUB = 25.0, 50.0, 400.0
LOOPS, LAST_PUSH = (3, 10, 15, 20, 25, 30), 50


class Specimen(NamedTuple):
    restraint: float  # tf/cm
    test_strength: float  # tf, table 3.3
    thesis_strength: float
    test_elongation: float  # mm, table 3.4
    thesis_elongation: float


SPECIMENS = {
    "A-1": Specimen(0, 3.06, 3.25, 11.65, 11.53),
    "A-2": Specimen(150, 5.81, 4.75, 3.02, 3.07),
    "B-1": Specimen(0, 4.00, 4.50, 10.20, 10.00),
    "B-2": Specimen(150, 6.53, 5.66, 3.83, 3.53),
    "C-1": Specimen(0, 5.54, 6.42, 5.32, 7.49),
    "C-2": Specimen(148, 6.49, 7.48, 1.71, 1.73),
}


class Outcome(NamedTuple):
    strength: float  # tf, on first reaching 30 mm
    horizontal: float  # mm at the last push: how far the free stub moved along the beam's first axis
    chord: float  # mm at the last push: how much longer the line between the beam's two ends is
    chord_after_loops: float
    peak_axial: float  # tf


def section(series: str) -> Section:
    def bars(side: int, count: int, size: str, fy: float) -> Bars:
        y = side * (SIDE / 2 - BAR_CENTRE)
        return Bars(y, count * size_area(size), count * size_perimeter(size), fy * KGF_CM2)

    hoops = (BAR_CENTRE - 5 - 6, size_area("R6"), STIRRUP_PITCH)
    if series == "C":
        concrete = Concrete(310 * KGF_CM2, 233e3 * KGF_CM2, 0.0025)
        return Section(SIDE, SIDE, concrete, (bars(1, 9, "D10", 4000), bars(-1, 3, "D10", 4000)), *hoops, 600, 54)
    top = bars(1, 3, "D13", 3520) if series == "B" else bars(1, 3, "D10", 3670)
    concrete = Concrete(330 * KGF_CM2, 226e3 * KGF_CM2, 0.0023)
    return Section(SIDE, SIDE, concrete, (top, bars(-1, 3, "D10", 3670)), *hoops)


def beam(name: str, segments: int = 20) -> Frame:
    """Figure 3.1: one stub is fixed; the other cannot rotate and is held back by a spring."""
    spring = SPECIMENS[name].restraint * TF / 10
    joints = (
        Joint(0, 0, STUB, SIDE, SIDE, FIXED),
        Joint(LENGTH + STUB, 0, STUB, SIDE, SIDE, ("beam_face", "column_face"), spring, push=(0, 1)),
    )
    return Frame(joints, (Member(0, 1, (section(name[0]),), segments),))


def run(name: str, segments: int = 20, step: float = 0.5) -> Outcome:
    path = [peak for loop in LOOPS for peak in (loop, -loop)]
    loading = Loading((1,), 1, [*path, LAST_PUSH], step)
    history = analyse(beam(name, segments), loading)
    if not history.converged:
        raise RuntimeError(f"{name} stopped at step {history.reached} of {history.planned}")
    first, last = (history.states[len(loading._replace(path=part).targets())] for part in (path[:-1], path))
    peak = max(state.compression[0] for state in history.states)
    final = history.states[-1]
    return Outcome(first.load_factor / TF, final.joints[1, 0], _along_chord(final), _along_chord(last), peak / TF)


def _along_chord(state: State) -> float:
    """The gauge was pinned to both ends, so it turned with the beam."""
    return math.hypot(LENGTH + state.joints[1, 0], state.joints[1, 1]) - LENGTH


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--segments", type=int, default=20)
    segments = parser.parse_args().segments
    outcomes = {name: run(name, segments) for name in SPECIMENS}
    print("| Beam | Test (tf) | Thesis | Ours | Test / thesis | Test / ours | Ours against test |\n" + "|---" * 7 + "|")
    for name, (_, test, thesis, _, _) in SPECIMENS.items():
        ours = outcomes[name].strength
        ratios = f"{test / thesis:.2f} | {test / ours:.2f} | {ours / test - 1:+.0%}"
        print(f"| {name} | {test:.2f} | {thesis:.2f} | {ours:.2f} | {ratios} |")
    print(
        "\n| Beam | Test (mm) | Thesis | Ours, horizontal | Ours, along the chord | Chord, after the loops | Peak N (tf) |"
    )
    print("|---" * 7 + "|")
    for name, (_, _, _, test, thesis) in SPECIMENS.items():
        _, *ours, axial = outcomes[name]
        against = " | ".join(f"{value:.2f} ({value / test - 1:+.0%})" for value in (thesis, *ours))
        print(f"| {name} | {test:.2f} | {against} | {abs(axial):.1f} |")
    print("\n| Series | Restrained / free, test | Thesis | Ours |\n" + "|---" * 4 + "|")
    for series in "ABC":
        free, held = SPECIMENS[f"{series}-1"], SPECIMENS[f"{series}-2"]
        published = f"{held.test_strength / free.test_strength:.2f} | {held.thesis_strength / free.thesis_strength:.2f}"
        print(f"| {series} | {published} | {outcomes[f'{series}-2'].strength / outcomes[f'{series}-1'].strength:.2f} |")


if __name__ == "__main__":
    main()
