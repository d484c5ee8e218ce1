"""Fails if a public function of a port is named by none of the programs in ports/."""

import re
import sys

from check_coverage import HERE, INCLUDE, without_comments


def main() -> None:
    headers = "".join(without_comments(path) for path in INCLUDE.glob("ports/*.h"))
    declared = set(re.findall(r"^(?!typedef)\w[\w *]*?(gw_\w+)\(", headers, re.M))
    programs = "".join(without_comments(path) for path in HERE.glob("ports/program_v*.c"))
    missing = declared - set(re.findall(r"gw_\w+", programs))
    if missing or not declared:
        sys.exit(f"no ports/program_v*.c names: {', '.join(sorted(missing))}")
    print(f"All {len(declared)} functions of the ports are promised.")


if __name__ == "__main__":
    main()
