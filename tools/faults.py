#!/usr/bin/env python3
"""Measures the tests' teeth: plants the faults of tests/faults.toml, one at a time.

A copy of the checkout is built once, in build-faults/, with each fault behind a switch that the
environment sets. The checkout itself is never changed. Fails if any fault survives the tests.
"""

import argparse
import os
import resource
import signal
import subprocess
import sys
import tomllib
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "build-faults"
SWITCH = """#pragma once
#include <cstdlib>
#include <string_view>
inline std::string_view keel_planted_fault() {
  const char* name = std::getenv("KEEL_FAULT");
  return name == nullptr ? "" : name;
}
#define KEEL_PLANTED(name) [] { static const bool on = keel_planted_fault() == name; return on; }()
"""


@dataclass(frozen=True)
class Fault:
    name: str
    file: str
    right: str  # an expression, which must stand once in the file, or once after `after`
    wrong: str
    label: str  # the tests to try first
    after: str = ""

    def planted_in(self, text: str) -> str:
        start = text.find(self.after)
        if text.count(self.after or self.right) != 1 or self.right not in text[start:]:
            sys.exit(f"{self.name}: {self.file} no longer has exactly one such place")
        switch = f'(KEEL_PLANTED("{self.name}") ? ({self.wrong}) : ({self.right}))'
        return text[:start] + text[start:].replace(self.right, switch, 1)


def faulty_sources(faults: list[Fault]) -> dict[str, str]:
    sources: dict[str, str] = {}
    for fault in faults:
        text = sources.get(fault.file) or '#include "keel/planted.hpp"\n' + read(fault.file)
        sources[fault.file] = fault.planted_in(text)
    return sources | {"include/keel/planted.hpp": SWITCH}


def read(file: str) -> str:
    if not (ROOT / file).is_file():
        sys.exit(f"tests/faults.toml names {file}, which is gone")
    return (ROOT / file).read_text(encoding="utf-8")


def copy_checkout(changed: dict[str, str]) -> None:
    """Writes only what differs, so that a second run rebuilds little."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.check_output(listing, cwd=ROOT, text=True).split("\0")
    wanted = {name: (ROOT / name).read_bytes() for name in names if (ROOT / name).is_file()}
    wanted |= {name: text.encode() for name, text in changed.items()}
    for stale in WORK.glob("[!b]*/**/*.[ch]pp"):
        if str(stale.relative_to(WORK)) not in wanted:
            stale.unlink()
    for name, content in wanted.items():
        copy = WORK / name
        if not copy.exists() or copy.read_bytes() != content:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content)
        if (ROOT / name).exists():
            copy.chmod((ROOT / name).stat().st_mode)


def limit_memory() -> None:
    """A fault may make a test allocate without end."""
    resource.setrlimit(resource.RLIMIT_AS, (8 << 30, 8 << 30))


def first_failure(fault: Fault, options: list[str], seconds: int) -> str | None:
    command = ["ctest", "--test-dir", "build", "--stop-on-failure", "--no-tests=error", *options]
    with subprocess.Popen(
        ["timeout", str(seconds), *command, "--parallel", str(os.cpu_count())],
        cwd=WORK,
        env=os.environ | {"KEEL_FAULT": fault.name},
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=limit_memory,
    ) as tests:
        for line in tests.stdout or []:
            if "***" in line and "***Skipped" not in line or "Subprocess aborted" in line:
                os.killpg(tests.pid, signal.SIGKILL)
                return line.split(": ", 1)[1].split()[0]
    if tests.returncode not in (0, 124):
        sys.exit(f"{fault.name}: ctest could not run the tests {options}")
    return f"no end in {seconds} s" if tests.returncode == 124 else None


def main() -> int:
    faults = [
        Fault(name, **fields) for name, fields in tomllib.loads(read("tests/faults.toml")).items()
    ]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FAULT", help="only these; by default all")
    parser.add_argument("--check", action="store_true", help="only see that each fault still fits")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - {fault.name for fault in faults}:
        parser.error(f"tests/faults.toml has no {', '.join(sorted(unknown))}")
    sources = faulty_sources(faults)
    if arguments.check:
        return 0

    copy_checkout(sources)
    os.environ.setdefault("KEEL_CORPUS", str(ROOT.parent / "shared" / "corpus"))
    os.environ.pop("KEEL_FAULT", None)
    # These tests are about the tree or other builds of it, and no switch reaches them.
    others = ["--label-exclude", "structure|setup",
              "--exclude-regex", "consumer.(installed|from_c)"]
    if subprocess.run([WORK / "tools/test.sh", "--quiet", *others], check=False).returncode != 0:
        sys.exit("the build or the tests fail with no fault planted")

    chosen = [fault for fault in faults if fault.name in arguments.names] or faults
    survivors = 0
    for fault in chosen:
        failure = first_failure(fault, ["--label-regex", fault.label], 300)
        failure = failure or first_failure(fault, others, 1800)
        survivors += failure is None
        print(f"{fault.name}: {f'caught by {failure}' if failure else 'SURVIVED'}", flush=True)
    print(f"{len(chosen) - survivors} of {len(chosen)} faults were caught")
    return 1 if survivors > 0 else 0


if __name__ == "__main__":
    sys.exit(main())
