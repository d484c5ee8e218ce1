"""Gives every code point the properties that layout needs, as the C expression of a gw_props."""

import re

from ucd import CODE_POINTS, Database

# Tailoring: these private-use planes stand for the codes of legacy CJK encodings.
LEGACY_PLANES = (15, 16)

# The scripts of Unicode 15.1's rule GB9c.
CONJUNCT_SCRIPTS = {"Bengali", "Devanagari", "Gujarati", "Malayalam", "Oriya", "Telugu"}

# Rule LB1, and NL, which no rule tells from BK.
RESOLVED_BREAKS = {"AI": "AL", "SG": "AL", "XX": "AL", "CJ": "NS", "NL": "BK"}

# Scripts whose letters fonts draw one by one, unless they flag a ligature.
PLAIN_SCRIPTS = {"Latin", "Greek", "Coptic", "Cyrillic", "Common", "Bopomofo", "Han", "Hangul"}

# The spaces that hang past the end of a line that wraps, and the invisible characters among them.
HANGING = {*range(0x21), *range(0x2000, 0x200C), 0x205F, 0x3000} - {0x2007}

# Fonts join the rules above and below these, so a number is shaped as a word.
ETHIOPIC_NUMERALS = range(0x1369, 0x137D)

STANDING_ALONE = ("OTHER", "LV", "LVT", "PICTOGRAPH")
EXTENDING = ("V", "T", "SPACING", "EXTEND", "CONJUNCT_EXTEND", "LINKER", "ZWJ")
REPLACEMENT = 0xFFFD

NEEDS_LEVELS = {"R", "AL", "AN", "LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"}


def without_word_flags(expression: str) -> str:
    return re.sub(r" \| GW_PROP_(LETTER|COMPLEX|PLAIN)", "", expression)


class Properties:
    """The database's properties, and what is derived from them."""

    def __init__(self, ucd: Database, has_forms: set[int]) -> None:
        self.has_forms = has_forms
        self.category = ucd.values("extracted/DerivedGeneralCategory.txt")
        self.bidi = ucd.values("extracted/DerivedBidiClass.txt")
        self.joining = ucd.values("extracted/DerivedJoiningType.txt")
        self.combining = ucd.values("extracted/DerivedCombiningClass.txt")
        self.line = ucd.values("LineBreak.txt")
        self.width = ucd.values("EastAsianWidth.txt")
        self.cluster = ucd.values("auxiliary/GraphemeBreakProperty.txt")
        self.script = ucd.values("Scripts.txt")
        self.syllabic = ucd.values("IndicSyllabicCategory.txt")
        self.position = ucd.values("IndicPositionalCategory.txt")
        self.pictographs = ucd.having("emoji/emoji-data.txt", "Extended_Pictographic")
        self.ignorables = ucd.having("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")
        self.brackets = {int(row[0], 16): row[2] for row in ucd.rows("BidiBrackets.txt")}
        self.complex_scripts = {
            self.script[code] for code in range(CODE_POINTS) if self._needs_shaping(code)
        } - {"Arabic", "Common", "Inherited"}

    def expressions(self) -> list[str]:
        """Those of all code points. A gap among letters counts as letters, which saves its range.

        Only flags of our own are carried over: every class of the standard stays as it is.
        """
        found: list[str] = []
        for code in range(CODE_POINTS):
            own = self._expression(code)
            if self.category[code] == "Cn":
                if without_word_flags(found[-1]) == without_word_flags(own):
                    own = found[-1]
            found.append(own)
        return found

    def _expression(self, code: int) -> str:
        line = self._line_class(code)
        classes = f"CLASSES({line}, {self._bidi_class(code)}, {self._cluster_class(code)})"
        return " | ".join([classes] + [f"GW_PROP_{flag}" for flag in self._flags(code, line)])

    def _needs_shaping(self, code: int) -> bool:
        """Whether the character joins, stacks or changes places with its neighbours."""
        return (
            self.joining[code] in ("D", "L", "R")
            or self.syllabic[code] in ("Virama", "Invisible_Stacker", "Consonant_Subjoined")
            or self.position[code] == "Left"
        )

    def _is_complex(self, code: int) -> bool:
        if self.script[code] == "Arabic":
            return self._needs_shaping(code) and code not in self.has_forms
        return self.script[code] in self.complex_scripts

    def _flags(self, code: int, line: str) -> list[str]:
        category = self.category[code]
        in_words = category[0] in "LM" or code in ETHIOPIC_NUMERALS
        flags = {
            "LETTER": in_words and line in ("AL", "HL", "CM"),
            "MARK": category in ("Mn", "Me"),
            "IGNORABLE": code in self.ignorables or category in ("Cc", "Zl", "Zp"),
            "COMPLEX": in_words and self._is_complex(code),
            "PREPOSED": self.position[code] == "Left",
            "BIDI": self.bidi[code] in NEEDS_LEVELS,
            "JOINS_BEFORE": self.joining[code] in "RDC",
            "JOINS_AFTER": self.joining[code] in "LDC",
            "TRANSPARENT": self.joining[code] == "T",
        }
        cluster = self._cluster_class(code)
        flags["PLAIN"] = (
            cluster in STANDING_ALONE
            and not any(is_set for name, is_set in flags.items() if name != "LETTER")
            and (not flags["LETTER"] or self.script[code] in PLAIN_SCRIPTS)
            and code != REPLACEMENT  # It may stand for bytes that are not UTF-8.
        )
        flags["EXTENDS"] = cluster in EXTENDING
        flags["SPACE"] = code in HANGING
        return [name for name, is_set in flags.items() if is_set]

    def _line_class(self, code: int) -> str:
        line = self.line[code]
        if code >> 16 in LEGACY_PLANES and self.category[code] == "Co":
            return "ID"
        if line == "SA":
            return "CM" if self.category[code] in ("Mn", "Mc") else "AL"
        if line == "OP" and self.width[code] in ("F", "W", "H"):
            return "OP_WIDE"  # LB30 leaves these out.
        if line == "ID" and code in self.pictographs and self.category[code] == "Cn":
            return "EB"  # LB30b, the one rule that tells EB from ID, takes these in.
        return RESOLVED_BREAKS.get(line, line)

    def _bidi_class(self, code: int) -> str:
        return {"o": "OPEN", "c": "CLOSE"}.get(self.brackets.get(code, ""), self.bidi[code])

    def _cluster_class(self, code: int) -> str:
        cluster = self.cluster[code]
        if code in self.pictographs:
            return "PICTOGRAPH"
        if self.script[code] in CONJUNCT_SCRIPTS and self.syllabic[code] == "Consonant":
            return "CONSONANT"
        if self.script[code] in CONJUNCT_SCRIPTS and self.syllabic[code] == "Virama":
            return "LINKER"
        if cluster == "Extend" and self.combining[code] != "0":
            return "CONJUNCT_EXTEND"
        return {"Regional_Indicator": "RI", "SpacingMark": "SPACING"}.get(cluster, cluster.upper())
