"""check_docs.py COMPILER COMMAND: compiles the docs' C, runs their commands, and follows links.

Commands that need a real device, or that never end, are left out.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]
# What the pages' commands find in their folder.
FIXTURES = """
glyphwire pack -o ui.gwf
glyphwire show logo -o logo.png
glyphwire rom build --chip gt21l16t1w -o chip.bin
cp po/*.po .
"""


def blocks(page: Path, language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(), re.M | re.S)


def compile_faults(page: Path, compiler: str, stand_ins: list[Path]) -> list[str]:
    faults = []
    for block in blocks(page, "c"):
        block = re.sub(r'#include "ui_.*', "", block)  # The build makes these.
        has_function = re.search(r"^(static|int) .*\) \{$", block, re.M)
        source = block if has_function else f"int example(void) {{\n{block}return 0;\n}}\n"
        flags = "-std=c11 -Wall -Werror -Wno-unused -fsyntax-only -x c -".split()
        context = [f"-I{ROOT}/include", "-include", str(ROOT / "tests/docs/context.h")]
        context += [f"-I{folder}" for folder in (ROOT, *stand_ins)]
        result = subprocess.run(
            [compiler, *context, *flags], input=source, text=True, capture_output=True
        )
        if result.returncode != 0:
            faults.append(result.stderr)
    return faults


def sketch_faults(page: Path, compiler: str, folder: Path) -> list[str]:
    """Compiles the page's sketches over the stand-ins, with what its commands have made."""
    includes = [folder, ROOT, ROOT / "include", ROOT / "backends/arduino"]
    includes += [ROOT / "tests/arduino/stand_in"]
    flags = "-std=c++11 -Wall -Wpedantic -Werror -fsyntax-only -x c++ -".split()
    command = [compiler, *(f"-I{include}" for include in includes), *flags]
    sketches = [block for block in blocks(page, "cpp") if "<Glyphwire.h>" in block]
    results = [subprocess.run(command, input=s, text=True, capture_output=True) for s in sketches]
    return [result.stderr for result in results if result.returncode != 0]


def cpp_faults(example: str, compiler: str, dialect: str) -> list[str]:
    flags = f"{dialect} -Wall -Werror -Wno-unused -fsyntax-only -x c++ -".split()
    source = f"#include <glyphwire/glyphwire.h>\n{example}"
    command = [compiler, f"-I{ROOT}/include", *flags]
    result = subprocess.run(command, input=source, text=True, capture_output=True)
    return [result.stderr] if result.returncode != 0 else []


def command_faults(script: str, folder: Path) -> list[str]:
    environment = os.environ | {"PATH": f"{folder / 'build'}:{os.environ['PATH']}"}
    faults = []
    for line in script.replace("\\\n", " ").splitlines():
        if re.match(r"(build/)?glyphwire |cp ", line) and "--device" not in line:
            result = subprocess.run(
                line, shell=True, cwd=folder, env=environment, capture_output=True, text=True
            )
            if result.returncode != 0 or "no font has" in result.stderr:
                faults.append(f"{line}\n{result.stderr}")
    return faults


def anchors(page: Path) -> list[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def link_faults(page: Path) -> list[str]:
    faults = []
    for name, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text()):
        target = page.parent / name if name else page
        if not target.exists():
            faults.append(f"no such file: {name}")
        elif anchor and anchor not in anchors(target):
            faults.append(f"no such heading: {name}#{anchor}")
    return faults


def main() -> None:
    compiler, command = sys.argv[1:]
    stand_ins = sorted(Path(command).parent.glob("tests/ports/*_headers"))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "build").mkdir()
        (folder / "build/glyphwire").symlink_to(command)
        shutil.copytree(ROOT / "examples/settings_menu/po", folder / "po")
        (folder / "Greeting.ino").write_text(blocks(ROOT / "docs/arduino.md", "cpp")[1])
        faults = command_faults(FIXTURES, folder)
        for page in PAGES:
            found = compile_faults(page, compiler, stand_ins) + link_faults(page)
            found += command_faults("".join(blocks(page, "sh")), folder)
            found += sketch_faults(page, compiler, folder)
            faults += [f"{page.name}: {fault}" for fault in found]
    if blocks(PAGES[0], "c")[0] not in (ROOT / "examples/first_label.c").read_text():
        faults.append("README.md: the example is not the one in examples/first_label.c")
    # Named fields are standard from C++20, and an extension in the C++11 of Arduino's compilers.
    for dialect in ("-std=gnu++11", "-std=c++20 -Wpedantic"):
        faults += cpp_faults(blocks(PAGES[0], "c")[0], compiler, dialect)
    if faults:
        sys.exit("\n".join(faults))
    print(f"The examples and links of {len(PAGES)} pages work.")


if __name__ == "__main__":
    main()
