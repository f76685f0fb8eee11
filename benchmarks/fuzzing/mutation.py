"""Changes text a word or a line at a time. Random bytes alone seldom get past the decoding of Japanese."""

import random
import re

_NUMBERS = ("0", "-1", "0.0", "1e-9", "1e9", "1e30", "1e-320", "1e308", "1e999", "1/0", "9" * 400, "nan", "²", "٣", "")
_MARKS = (*"\"',:;|-/@*()[]{}<>\n\t\0 ", "", "null", "----", "<RE>", "**", "\u3000", "0-D0@0", "0-D25", "99/99-D99")
_WORD = re.compile(r"(\d+(?:\.\d+)?|[^\W\d]\w*|\s+)")


def mutated(text: str, words: list[str], chance: random.Random) -> str:
    """`words` are those of all the seeds, so that one table can borrow another's."""
    for _ in range(chance.choice((1, 1, 1, 3))):
        by_line = "\n" in text and chance.random() < 0.25
        pieces = (text.splitlines(keepends=True) if by_line else words_in(text)) or [""]
        at, how = chance.randrange(len(pieces)), chance.randrange(3 if by_line else 8)
        if how == 0:
            del pieces[at : at + chance.choice((1, 1, 2, 8))]
        elif how == 1:
            pieces.insert(at, chance.choice(pieces))
        elif how == 2:
            pieces[at] = chance.choice(pieces)
        elif how < 5:
            pieces[at] = chance.choice(_MARKS if how == 3 else words)
        else:
            numbers = [place for place, piece in enumerate(pieces) if piece[:1].isdigit()]
            pieces[chance.choice(numbers or [at])] = chance.choice(_NUMBERS)
        text = "".join(pieces)
    return text


def words_in(text: str) -> list[str]:
    return [word for word in _WORD.split(text) if word]
