"""Writes random tables with Python's csv and json, and beside each the strings that it holds."""

import csv
import json
import random
import sys

PIECES = ["a", "Hello", " ", ",", ";", '"', '""', "\n", "\t", "ü", "温度", "😀", "\\", ":", "[", "1"]


def write_case(name: str, generator: random.Random) -> None:
    width = generator.randint(2, 5)
    rows = [
        ["".join(generator.choices(PIECES, k=generator.randint(0, 5))) for _ in range(width)]
        for _ in range(generator.randint(1, 8))
    ]
    with open(name, "w", encoding="utf-8", newline="") as out:
        if name.endswith(".json"):
            document = {f'key "{number}":': [row, number, None] for number, row in enumerate(rows)}
            json.dump(document, out, ensure_ascii=generator.random() < 0.5, indent=width % 3 or None)
        else:
            writer = csv.writer(
                out,
                delimiter="\t" if name.endswith(".tsv") else generator.choice(",;"),
                quoting=generator.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
                lineterminator=generator.choice(["\n", "\r\n"]),
            )
            writer.writerows([["en", "de", "ja", "pt-BR", "hi"][:width], *rows])
    with open(name + ".expected", "w", encoding="utf-8", newline="") as out:
        out.writelines(cell + "\0" for row in rows for cell in row if cell)


for case in range(int(sys.argv[1])):
    for extension in ("csv", "tsv", "json"):
        write_case(f"{case}.{extension}", random.Random(f"{case}{extension}"))
