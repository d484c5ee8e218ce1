"""Gives the characters of the scripts that have syllables their symbols in `pack`'s grammars.

    C consonant   R ra        V vowel      P placeholder   O dotted circle   T stacking consonant
    H halant      N nukta     K medial     r reph          j ZWJ             n ZWNJ
    S modifier    A accent    Y symbol     x anything else
    L, U, B, W    a vowel sign on the left, above, below or on the right
    m             one on the right that may follow a modifier
    Khmer:        b robat or register shifter, X a sign among the vowels, y one after them
    Myanmar:      s asat, t tone, and the medials u ya, e ra, w wa, h ha and l la
"""

from itertools import groupby

from ucd import Database, span

BLOCKS = "0020..00FF 0900..0DFF 1000..109F 1780..17FF 1CD0..1CFF 2000..209F 25CC A8E0..A8FF"
MORE_MYANMAR = "A9E0..A9FF AA60..AA7F"

CATEGORIES = {
    "C": "Consonant Consonant_Dead",
    "V": "Vowel Vowel_Independent",
    "P": "Consonant_Placeholder Number",
    "T": "Consonant_With_Stacker",
    "H": "Virama Invisible_Stacker",
    "N": "Nukta Tone_Mark",
    "K": "Consonant_Medial Consonant_Succeeding_Repha",
    "r": "Consonant_Preceding_Repha",
    "j": "Joiner",
    "n": "Non_Joiner",
    "S": "Bindu Visarga Gemination_Mark Syllable_Modifier",
    "A": "Cantillation_Mark",
    "Y": "Avagraha",
}
SIGNS = ("Vowel_Dependent", "Pure_Killer", "Consonant_Killer")

# Where OpenType's specifications of the scripts, or HarfBuzz, differ from Unicode's categories.
TAILORINGS = {
    "C": "0A72 0A73 104E 1CF5 1CF6",
    "R": "0930 09B0 09F0 0A30 0AB0 0B30 0BB0 0C30 0CB0 0D30 1004 101B 105A 179A",
    "P": "09FC 0C80 0D04 104A 17D9 2015 2022",
    "O": "25CC",
    "N": "0AFB 0B55",
    "S": "0953 0954 1038 1087..108D 108F 109A..109C",
    "A": "0D81 1032 1036 1CE2..1CE8 1CED",
    "Y": "1CE9..1CEC 1CEE..1CF1 A8F2..A8F7",
    "B": "0A51",
    "m": "0A40",
    "b": "17C9 17CA 17CC",
    "X": "17C6 17CB 17CD..17D1",
    "y": "17C7 17C8 17D3 17DD",
    "s": "103A",
    "t": "1063 1064 1069..106D AA7B",
    "u": "103B 105E 105F",
    "e": "103C",
    "w": "103D 1082",
    "h": "103E",
    "l": "1060",
}


def codes(fields: str) -> list[int]:
    return [code for field in fields.split() for code in span(field)]


def side(position: str) -> str:
    """A sign of several parts counts as its last."""
    for name, symbol in (("Right", "W"), ("Bottom", "B"), ("Top", "U"), ("Left", "L")):
        if name in position:
            return symbol
    return "U"


def symbol_table(ucd: Database) -> str:
    categories = ucd.values("IndicSyllabicCategory.txt")
    positions = ucd.values("IndicPositionalCategory.txt")
    by_category = {name: symbol for symbol, names in CATEGORIES.items() for name in names.split()}
    symbols = ["x"] * 0x10000
    for code in codes(f"{BLOCKS} {MORE_MYANMAR}"):
        category = categories[code]
        symbols[code] = side(positions[code]) if category in SIGNS else by_category.get(category, "x")
    for symbol, fields in TAILORINGS.items():
        for code in codes(fields):
            symbols[code] = symbol
    items = []
    for symbol, group in groupby(range(len(symbols)), key=symbols.__getitem__):
        run = list(group)
        if symbol != "x":
            items.append(f"{{0x{run[0]:04X}, 0x{run[-1]:04X}, '{symbol}'}},")
    lines = ("    " + " ".join(items[at : at + 4]) + "\n" for at in range(0, len(items), 4))
    return f"\nstatic const symbol_range symbol_ranges[] = {{\n{''.join(lines)}}};\n"
