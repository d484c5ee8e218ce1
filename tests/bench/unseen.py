#!/usr/bin/env python3
"""Measures `pack --any-text` on each script's corpus, for the table in docs/any-text.md.

The corpora are kept for measuring. Mend a fault with other text, and then measure again.
"""

import argparse
import re
import sys
import unicodedata
import zipfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "firmware"))

from boards import FONTS, M0, M3, ROOT, Workshop, call  # noqa: E402
from pages import print_table, write_table  # noqa: E402

LANGUAGES = {
    "devanagari": "hi",
    "bengali": "bn",
    "tamil": "ta",
    "khmer": "km",
    "thai": "th",
    "arabic": "ar",
    "gurmukhi": "pa",
    "gujarati": "gu",
    "oriya": "or",
    "telugu": "te",
    "kannada": "kn",
    "malayalam": "ml",
    "sinhala": "si",
    "lao": "lo",
    "myanmar": "my",
}
HEADINGS = ["Range", "Words", "Exact", "Wrong, noted", "Wrong, unnoted", "Right, noted", "Bytes"]
COST_HEADINGS = ["A screen of", "M3", "Stack", "From flash: M3", "Stack", "Bytes read"]
SCREENS = 40
SCREEN_CHARACTERS = 90  # More than fit.


def corpus(root: Path, language: str) -> str:
    """LibreOffice's translations, Hunspell's word list and Firefox's, as far as they are there."""
    catalogs = root.glob(f"usr/lib/libreoffice/program/resource/{language}*/LC_MESSAGES/*.mo")
    parts = [call("msgunfmt", "--no-wrap", path) for path in sorted(catalogs)]
    for path in sorted(root.glob(f"usr/share/hunspell/{language}*.dic")):
        parts += [] if path.is_symlink() else [path.read_text(encoding="utf-8")]
    for path in root.glob(f"usr/lib/firefox-esr/browser/extensions/langpack-{language}@*.xpi"):
        with zipfile.ZipFile(path) as archive:
            texts = (name for name in archive.namelist() if name.endswith((".ftl", ".properties")))
            parts += [archive.read(name).decode() for name in texts]
    lines = (line for part in parts for line in part.splitlines() if not line.isascii())
    return "\n".join(dict.fromkeys(lines))


def screens(text: str, script: str) -> bytes:
    """Screens from all over the text, of the words that are in the script alone."""
    words = [
        word
        for word in re.split(r"[\x00-\x7F\u200B]+", text)
        if word and all(unicodedata.name(c, "").startswith(script.upper()) for c in word)
    ]
    starts = range(0, len(words), len(words) // SCREENS + 1)
    texts = (" ".join(words[at : at + SCREEN_CHARACTERS])[:SCREEN_CHARACTERS] for at in starts)
    return "".join(f"{text}\0" for text in texts).encode()


def measure(shop: Workshop, script: str, text: str) -> tuple[list[str], list[str]]:
    font = f"{FONTS}/truetype/noto/NotoSans{script.title()}-Regular.ttf@16"
    pack, words = shop.fonts / "unseen.gwf", shop.fonts / "unseen.txt"
    call(shop.command, "pack", "--font", font, "--range", script, "--any-text", "-o", pack)
    words.write_text(text, encoding="utf-8")
    compare = shop.command.parent / "tests/tools/pack/any_text/unseen_words"
    *differences, counts = call(compare, pack, font, words).splitlines()
    print(script, *differences, sep="\n")
    total, exact, false_alarms, silent = map(int, counts.split())
    share = f"{exact * 100_000 // total / 1000:g}%"
    figures = (total - exact - silent, silent, false_alarms, pack.stat().st_size)

    (shop.fonts / "unseen.bin").write_bytes(screens(text, script))
    m3, m0 = (shop.run(shop.build(cpu, "unseen") / "unseen", "mps2-an385") for cpu in (M3, M0))
    costs = (m3["in_place.instructions"], m0["in_place.stack"], m3["flash.instructions"])
    return (
        [f"`{script}`", f"{total:,}", share, *(f"{n:,}" for n in figures)],
        [script.title(), *(f"{n:,.0f}" for n in (*costs, m0["flash.stack"], m3["flash.read_bytes"]))],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder that holds the command and the tests")
    parser.add_argument("--root", type=Path, default=Path("/"), help="where the packages are")
    parser.add_argument("--accept", action="store_true", help="write the figures into the page")
    options = parser.parse_args()
    shop = Workshop(options.build)
    shop.make_fonts()
    shares, costs = [HEADINGS], [COST_HEADINGS]
    for script, language in LANGUAGES.items():
        text = corpus(options.root, language)
        if not text:
            sys.exit(f"{options.root} has no corpus for {script}; docs/any-text.md lists the packages")
        share, cost = measure(shop, script, text)
        shares.append(share)
        costs.append(cost)
    for table in (shares, costs):
        print_table(table)
        if options.accept:
            write_table(ROOT / "docs/any-text.md", table)


if __name__ == "__main__":
    main()
