"""What the page may send."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

Line = Annotated[str, Field(max_length=500)]
Paragraph = Annotated[str, Field(max_length=20_000)]
Corners = Annotated[list[Annotated[float, Field(ge=-1e6, le=1e6)]], Field(min_length=4, max_length=4)]


class _Form(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, str_strip_whitespace=True)


class Heading(_Form):
    name: Annotated[str, Field(min_length=1, max_length=200)]
    date: Line = ""


class Edit(_Form):
    seen: str
    """The row as the page last saw it, so that another tab's change is not overwritten."""
    action: Literal["keep", "withdraw", "reword", "answer"]
    words: dict[Literal["text", "where", "clause"], Paragraph] = {}
    answer: Paragraph = ""
    decision: Literal["", "open", "accepted"] = ""


class Page(_Form):
    file: Line
    page: int = Field(ge=1)
    boxes: list[Corners] = Field([], max_length=500)


class Mark(_Form):
    file: Line
    page: int = Field(ge=1)
    printed_page: Line = ""
    pixels: Corners


class Added(_Form):
    text: Annotated[Paragraph, Field(min_length=1)]
    where: Line = ""
    clause: Line = ""
    mark: Mark | None = None


class Spot(_Form):
    file: Line
    sheet: Line | None = None
    row: int = Field(ge=1)
    column: int = Field(ge=0)


class Answer(_Form):
    table: Line
    seen: str = ""
    rows: list[dict[str, Line]] = Field(max_length=2_000)


class Column(_Form):
    field: Line
    unit: Line = ""


class Mapped(_Form):
    table: int = Field(ge=0)
    """Its position among the tables that were not recognised."""
    kind: Line
    columns: dict[int, Column]
    stated: dict[str, Line] = {}
    """Values that hold for the whole table, such as its direction."""
