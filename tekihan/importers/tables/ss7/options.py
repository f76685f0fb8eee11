"""What stated options mean only together."""

from collections.abc import Iterator

from tekihan.importers.tables.ss7.described.wording import reworded
from tekihan.importers.tables.ss7.records import Record, Whole


def load_pattern(report: Whole) -> Iterator[Record]:
    """An unchanged pattern is Ai only where the seismic forces are stated to follow Ai."""
    patterns = [record for record in report.records if record.table == "force_pattern"]
    if any("follows_ai" in record.cells for record in patterns):
        for record in patterns:
            if unchanged := record.cells.get("unchanged_for_qu"):
                yield Record("declaration", record.page, {"load_pattern": reworded(unchanged, "ai")})
