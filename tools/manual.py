#!/usr/bin/env python3
"""Runs the samples of the README, the manual and the headers, and draws the manual's figures.

    tools/manual.py figures KEEL        redraws docs/figures with the program KEEL
    tools/manual.py source FILE.cpp     writes all the C++ samples as one program
    tools/manual.py check KEEL SAMPLES  runs that program and the commands, and checks the links

A page's `cpp` blocks continue one another. A line `expression;  // => value (remark)` must run and
have that value. A header's blocks may also use the names in tests/manual/samples.hpp.

In an `sh` block, each line that calls keel must succeed. In a `console` block, each `$` line must
also print the lines below it. All run in a copy of docs/examples, and an SVG file that they write
is the figure of that name.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator, NamedTuple

ROOT = Path(__file__).resolve().parent.parent
FIGURES = ROOT / "docs/figures"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# keel/mpi.hpp needs MPI. The tests run docs/examples/mpi in place of its sample.
HEADERS = sorted(path for path in (ROOT / "include").rglob("*.hpp") if path.name != "mpi.hpp")

FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
STATED_VALUE = re.compile(r"\s*(.*);\s*// => (.*?)(?: \([a-z].*\))?")
CALLS_KEEL = re.compile(r"(^|\| )(build/)?keel ")


class Line(NamedTuple):
    number: int
    text: str


def name_of(path: Path) -> str:
    return str(path.relative_to(ROOT))


def blocks(path: Path, language: str) -> Iterator[list[Line]]:
    """The fenced blocks of a page, or of a header's /// comments."""
    text = re.sub(r"(?m)^ */// ?", "", path.read_text(encoding="utf-8"))
    for match in FENCE.finditer(text):
        if match[1] == language:
            first = text.count("\n", 0, match.start(2)) + 1
            yield [Line(*line) for line in enumerate(match[2].splitlines(), first)]


def program_source() -> str:
    """One translation unit, since most of the time to compile goes to the headers."""
    includes, types, functions, calls = ['#include "manual/samples.hpp"'], [], [], []
    value_count = 0
    for path in PAGES + HEADERS:
        body = []
        for block in blocks(path, "cpp"):
            in_type = False  # a specialization cannot stand inside a function
            for number, text in block:
                place = f'#line {number} "{path}"\n'
                in_type = in_type or text.startswith(("template ", "struct "))
                if text.startswith("#include"):
                    includes.append(text)
                elif in_type:
                    types.append(place + text)
                    in_type = text != "};"
                elif "// =>" in text:
                    stated = STATED_VALUE.fullmatch(text)
                    if not stated:
                        sys.exit(f"{name_of(path)}:{number}: => must follow a whole statement")
                    value_count += 1
                    body.append(f'{place}samples::expect(({stated[1]}), R"~({stated[2]})~");')
                else:
                    body.append(place + text)
        if body:
            name, base = f"Sample{len(calls)}", ""
            if path in HEADERS:
                includes.append(f"#include <{path.relative_to(ROOT / 'include')}>")
                base = ": samples::Given"
            functions += [f"struct {name} {base} {{ void run() {{", *body, "}};"]
            calls.append(f'  samples::run<{name}>("{name_of(path)}");')
    main = ["int main() {", *calls, f"  return samples::exit_status({value_count});", "}", ""]
    return "\n".join([*dict.fromkeys(includes), *types, *functions, *main])


def commands(page: Path) -> Iterator[tuple[Line, "str | None"]]:
    """Each command of a page, and its output if the page shows that."""
    found = [(line, None) for block in blocks(page, "sh") for line in block
             if CALLS_KEEL.search(line.text)]
    for block in blocks(page, "console"):
        for number, text in block:
            if text.startswith("$ "):
                found.append((Line(number, text[2:]), ""))
            else:
                found[-1] = (found[-1][0], f"{found[-1][1]}{text}\n")
    return iter(sorted(found))


def prepare(folder: Path, keel: str) -> None:
    """Makes the folder serve as docs/examples, and also as the top of a built checkout."""
    shutil.copytree(ROOT / "docs/examples", folder, dirs_exist_ok=True)
    shutil.copytree(ROOT / "docs/examples", folder / "docs/examples")
    (folder / "build").mkdir()
    (folder / "build/keel").symlink_to(Path(keel).resolve())


def command_faults(folder: Path) -> Iterator[str]:
    environment = {**os.environ, "PATH": f"{folder / 'build'}:{os.environ['PATH']}"}
    for page in PAGES:
        for (number, command), shown in commands(page):
            run = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=folder,
                                 env=environment, stdin=subprocess.DEVNULL, encoding="utf-8",
                                 stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
            if (run.returncode != 0) if shown is None else (run.stdout != shown):
                yield f"{name_of(page)}:{number}: exit status {run.returncode}:\n{run.stdout}"


def prose(page: Path) -> str:
    return FENCE.sub("", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def link_faults() -> Iterator[str]:
    for page in PAGES:
        for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
            file, _, anchor = link.partition("#")
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                yield f"{name_of(page)}: the link to {link} leads nowhere"


def figures_of(page: Path) -> list[str]:
    return re.findall(r"\]\((?:docs/)?figures/([^)]+)\)", prose(page))


def figure_faults(folder: Path) -> Iterator[str]:
    for page in PAGES:
        if not figures_of(page):
            yield f"{name_of(page)}: the page has no figure"
        for name in figures_of(page):
            if not (folder / name).exists():
                yield f"{name_of(page)}: no command in the manual draws {name}"


def check(folder: Path, samples: str) -> list[str]:
    faults = [*command_faults(folder), *figure_faults(folder), *link_faults()]
    run = subprocess.run([Path(samples).resolve()], cwd=folder, stdout=subprocess.DEVNULL,
                         check=False)
    return faults + (["the C++ samples failed"] if run.returncode != 0 else [])


def redraw(folder: Path) -> list[str]:
    faults = [*command_faults(folder), *figure_faults(folder)]
    if not faults:
        shutil.rmtree(FIGURES, ignore_errors=True)
        FIGURES.mkdir()
        for name in {name for page in PAGES for name in figures_of(page)}:
            shutil.copyfile(folder / name, FIGURES / name)
    return faults


def main(job: str = "", *arguments: str) -> None:
    if {"figures": 1, "source": 1, "check": 2}.get(job) != len(arguments):
        sys.exit(__doc__)
    if job == "source":
        Path(arguments[0]).write_text(program_source(), encoding="utf-8")
        return
    with tempfile.TemporaryDirectory() as name:
        prepare(Path(name), arguments[0])
        faults = check(Path(name), arguments[1]) if job == "check" else redraw(Path(name))
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
