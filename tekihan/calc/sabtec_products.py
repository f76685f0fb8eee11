"""The spellings of high-strength hoop products. Which of them the guideline covers is a matter for the rules."""

from tekihan.calc.calculator import calculator
from tekihan.facts.notation import parse_hoops
from tekihan.text import fold

_TRADE_NAMES = {
    "OT685": (),
    "KH685": ("スーパーフープ685",),
    "KH785": ("スーパーフープ785",),
    "JH785": ("Jフープ785",),
    "SPR685": ("パワーリング685",),
    "USD785": ("キョウエイリング785",),
    "SD490": ("キョウエイリング490",),
}


@calculator("せん断補強筋の製品記号 (スーパーフープ785 は KH785)", "A hoop product's symbol, such as KH785")
def sabtec_symbol(grade: str) -> str:
    """A name that is not known comes back as it is."""
    written = fold(grade).replace("-", "")
    for symbol, names in _TRADE_NAMES.items():
        if any(fold(name) in written for name in (symbol, *names)):
            return symbol
    return grade


@calculator("横補強筋の呼び名 (4-K13@100 は K13)", "The size of a set of hoops: K13 for 4-K13@100")
def hoop_size(hoops: str) -> str:
    return parse_hoops(hoops).sizes[0]
