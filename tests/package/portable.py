#!/usr/bin/env python3
"""portable.py BUILD: checks that the command needs neither Linux nor glibc.

Builds it without the Linux port, and has it draw what the command in BUILD draws. Then compiles
its sources against musl's headers, with those of glibc and of the kernel out of reach.
"""

import json
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SYSTEM = Path("/usr/include")


def build_without_linux(folder: Path) -> None:
    options = ["-DGLYPHWIRE_LINUX=OFF", "-DGLYPHWIRE_STRICT=ON", "-DCMAKE_BUILD_TYPE=None"]
    subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-GNinja", *options], check=True)
    subprocess.run(["ninja", "--quiet", "-C", folder, "glyphwire"], check=True)


def command_faults(command: Path, reference: Path) -> list[str]:
    show = ["show", "温度 23.5°C سلام"]
    faults = []
    if subprocess.check_output([command, *show]) != subprocess.check_output([reference, *show]):
        faults.append("without the Linux port, the command draws another picture")
    for use in (
        [*show, "--panel", "ssd1306-128x64"],
        ["rom", "dump", "--chip", "gt21l16t1w", "-o", str(command.parent / "chip.bin")],
    ):
        device = ["--device", str(command.parent / "no-device")]
        result = subprocess.run([command, *use, *device], capture_output=True, text=True)
        if result.returncode == 0 or "takes Linux" not in result.stderr:
            faults.append(f"{use[0]} --device does not say that it takes Linux: {result.stderr}")
    return faults


def link_library_headers(folder: Path) -> None:
    """Fills a folder with the system's headers, less those of the C library and the kernel."""
    listing = subprocess.check_output(["dpkg", "--listfiles", "libc6-dev", "linux-libc-dev"])
    hidden = {Path(line) for line in listing.decode().splitlines()}
    folder.mkdir(exist_ok=True)
    for header in set(SYSTEM.iterdir()) - hidden:
        (folder / header.name).unlink(missing_ok=True)
        (folder / header.name).symlink_to(header)


def musl_faults(folder: Path) -> list[str]:
    def check(command: str) -> str:
        flags = ["-fsyntax-only", "-idirafter", str(folder / "headers"), *shlex.split(command)[1:]]
        result = subprocess.run(["musl-gcc", *flags], cwd=folder, capture_output=True, text=True)
        return result.stderr if result.returncode != 0 else ""

    link_library_headers(folder / "headers")
    entries = json.loads((folder / "compile_commands.json").read_text())
    commands = [entry["command"] for entry in entries if "glyphwire_core" not in entry["command"]]
    print(f"Compiling {len(commands)} files against musl")
    with ThreadPoolExecutor(4) as pool:
        return [fault for fault in pool.map(check, commands) if fault]


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    folder = build / "portable"
    build_without_linux(folder)
    faults = command_faults(folder / "glyphwire", build / "glyphwire") + musl_faults(folder)
    if faults:
        sys.exit("\n".join(faults))
    print("ok: the command needs neither Linux nor glibc")


if __name__ == "__main__":
    main()
