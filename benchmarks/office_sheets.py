"""The share of randomly arranged office sheets that is read: python -m benchmarks.office_sheets [COUNT [FIRST_SEED]].

Each building has six tables, and counts as read only if all its verdicts are those of its plain tables."""

import sys
from collections import Counter

from benchmarks.offices.outcome import outcome


def main(count: int = 200, first: int = 20_000) -> int:
    states: Counter[str] = Counter()
    for seed in range(first, first + count):
        state, detail = outcome(seed)
        states[state] += 1
        if state != "read":
            print(f"seed {seed}: {state}: {detail[:260]}")
    print(", ".join(f"{state} {states[state]} ({states[state] / count:.1%})" for state in ("read", "refused", "wrong")))
    return int(states["wrong"] > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
