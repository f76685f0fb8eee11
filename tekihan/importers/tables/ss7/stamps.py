"""Tells a designer's stamps from SS7's own words by the order of drawing, even where they lie among its tables."""

from tekihan.importers.readers.page import Leaf, Word

_MOST_WORDS = 24  # more are no stamp: SS7 draws the body of a cover after its footer


def without_stamps(leaf: Leaf, words: list[Word]) -> list[Word]:
    """The last thing that SS7 draws is the total in `P.12 / 527`. What comes after it was laid over the page."""
    number = next((word for word in reversed(words) if word[0] == f"P.{leaf.printed}"), None)
    if number is None:
        return words
    size = number.top - number.bottom
    for at in range(max(len(words) - 1 - _MOST_WORDS, 0), len(words)):
        word = words[at]
        is_total = (
            word.text.isdigit() and abs(word.middle - number.middle) < 1 and 0 < word.left - number.right < 3 * size
        )
        if is_total and at and words[at - 1].text != "/":  # drawn with the rest of the footer, it proves nothing
            return words[: at + 1]
    return words
