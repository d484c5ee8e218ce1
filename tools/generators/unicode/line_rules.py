"""The rules of UAX #14 that need no more than the classes on either side of a position."""

# The classes that are left after LB10. A row of the table has a bit for each, so at most 32.
CLASSES = (
    "OP OP_WIDE CL CP QU GL NS EX SY IS PR PO NU AL HL ID IN HY BA BB B2 WJ "
    "H2 H3 JL JV JT RI EB EM CB"
).split()

ANY = " ".join(CLASSES)
OPENING = "OP OP_WIDE"
LETTERS = "AL HL"
HANGUL = "JL JV JT H2 H3"


def but(excluded: str) -> str:
    return " ".join(name for name in CLASSES if name not in excluded.split())


# No break between a class on the left and a class on the right, even with spaces between them.
ACROSS_SPACES = [
    (ANY, "WJ"),  # LB11
    (ANY, "CL CP EX IS SY"),  # LB13
    (OPENING, ANY),  # LB14
    ("QU", OPENING),  # LB15
    ("CL CP", "NS"),  # LB16
    ("B2", "B2"),  # LB17
]

# No break where they touch. LB20, which breaks around CB, overrides the rules after it.
TOUCHING = ACROSS_SPACES + [
    ("WJ GL", ANY),  # LB11, LB12
    (but("BA HY"), "GL"),  # LB12a
    (ANY, "QU"),  # LB19
    ("QU", ANY),
    (but("CB"), "BA HY NS"),  # LB21
    ("BB", but("CB")),
    ("SY", "HL"),  # LB21b
    (but("CB"), "IN"),  # LB22
    (LETTERS, "NU"),  # LB23
    ("NU", LETTERS),
    ("PR", "ID EB EM"),  # LB23a
    ("ID EB EM", "PO"),
    ("PR PO", LETTERS),  # LB24
    (LETTERS, "PR PO"),
    ("PR PO HY NU", "NU"),  # LB25, as far as it needs no context
    ("NU", "PR PO"),
    ("JL", "JL JV H2 H3"),  # LB26
    ("JV H2", "JV JT"),
    ("JT H3", "JT"),
    (HANGUL, "PO"),  # LB27
    ("PR", HANGUL),
    (LETTERS, LETTERS),  # LB28
    ("IS", LETTERS),  # LB29
    ("AL HL NU", "OP"),  # LB30
    ("CP", "AL HL NU"),
    ("EB", "EM"),  # LB30b
]


def table(rules: list[tuple[str, str]]) -> list[int]:
    """For each class, a bit for each class that the rules keep on its line."""
    rows = dict.fromkeys(CLASSES, 0)
    for left, right in rules:
        for before in left.split():
            rows[before] |= sum(1 << CLASSES.index(after) for after in right.split())
    return list(rows.values())
