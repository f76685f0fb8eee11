"""Covers and bar positions that a model states once, for all the sections that leave them out."""

from tekihan.importers.readers.stbridge import Document, Element
from tekihan.importers.tables.stbridge.bars import merged

_POSITIONS = ("depth_cover", "center")
_AS_IN_SECTIONS = {  # 2.0 names these otherwise than its sections do
    "depth_cover_top_bottom": ("depth_cover_top", "depth_cover_bottom"),
    "center_top_bottom": ("center_top", "center_bottom"),
}


class Defaults:
    def __init__(self, document: Document) -> None:
        def first(*tags: str) -> Element | None:
            return next((e for e in document.all(*tags) if e.word("set_default") not in ("FALSE", "0")), None)

        self._column = first("StbApply_RC_Column", "StbColumn_RC_RebarPositionApply")
        self._girder = first("StbApply_RC_Girder", "StbBeam_RC_RebarPositionApply")
        self._foundation = first("StbApply_RC_FoundationGirder", "StbBeam_RC_RebarPositionApply")

    def fill(self, bars: Element, section: Element) -> Element:
        """A section that places its bars at all, by cover or by centre, takes neither from the defaults."""
        beam = self._foundation if section.flag("isFoundation") else self._girder
        stated = self._column if "column" in section.tag else beam
        if stated is None:
            return bars
        placed = any(name.startswith(_POSITIONS) and bars.size(name) for name in bars.attributes)
        attributes = {
            own: stated.text(name)
            for name in stated.attributes
            if name == "interval" or (name.startswith(_POSITIONS) and not placed)
            for own in _AS_IN_SECTIONS.get(name, (name,))
            if not bars.size(own)
        }
        whole = merged(bars)
        whole.attributes |= attributes
        return whole
