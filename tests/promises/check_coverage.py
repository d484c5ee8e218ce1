"""Fails if a public function or object is named by none of the promised programs."""

import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
INCLUDE = HERE.parents[1] / "include/glyphwire"


def without_comments(path: Path) -> str:
    return re.sub(r"/\*.*?\*/", "", path.read_text(), flags=re.S)


def main() -> None:
    headers = [*INCLUDE.glob("*.h"), *INCLUDE.glob("hosted/*.h")]
    declaration = r"^(?:extern const \w+ (gw_\w+);|(?!typedef)\w[\w *]*?(gw_\w+)\()"
    declared = {
        "".join(groups)
        for header in headers
        for groups in re.findall(declaration, without_comments(header), re.M)
    }
    programs = "".join(without_comments(path) for path in HERE.glob("program_v*.c"))
    missing = declared - set(re.findall(r"gw_\w+", programs))
    if missing or not declared:
        sys.exit(f"no program_v*.c names: {', '.join(sorted(missing))}")
    print(f"All {len(declared)} public names are promised.")


if __name__ == "__main__":
    main()
