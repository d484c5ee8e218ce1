"""check_rings.py NM OBJECT...: fails if source files use each other's symbols in a ring."""

import re
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter

# On a host, the lowest files give this table of the highest to a font that names no rules.
EXEMPT = "gw_rules_unicode"


def read_uses(nm: str, objects: list[str]) -> dict[str, set[str]]:
    """For each source, the other sources that define a symbol which it needs."""
    listing = subprocess.check_output([nm, "-A", "-g", "-P", *objects], text=True)
    needs: list[tuple[str, str]] = []
    homes: dict[str, str] = {}
    for path, symbol, kind in re.findall(r"^(.*)\.o: (\S+) (\S)", listing, re.M):
        source = re.sub(r"CMakeFiles/[^/]*/", "", path)
        if kind == "U":
            needs.append((source, symbol))
        elif symbol != EXEMPT:
            homes[symbol] = source
    uses: dict[str, set[str]] = {}
    for source, symbol in needs:
        if symbol in homes:
            uses.setdefault(source, set()).add(homes[symbol])
    return uses


def main() -> None:
    uses = read_uses(sys.argv[1], sys.argv[2:])
    if not uses:
        sys.exit("no source uses another, so the objects were not read")
    try:
        count = len(list(TopologicalSorter(uses).static_order()))
    except CycleError as error:
        ring = " uses ".join(reversed(error.args[1]))
        sys.exit(f"{ring}: move what they share into a file of its own, or merge them")
    print(f"Calls run one way among {count} sources.")


if __name__ == "__main__":
    main()
