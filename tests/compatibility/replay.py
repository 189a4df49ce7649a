#!/usr/bin/env python3
"""Runs the commands of a transcript, and compares the answers with those that a release gave.

Usage: replay.py [--record] PROGRAM TRANSCRIPT...

In a transcript, a line that starts with "$ " is a bash command. Its output follows, and then
"[exit N]" unless it succeeds. Lines that start with "## " are headings. All run in one new folder.

A later program may add keys to JSON and lines to a summary, reword its errors, and differ in the
last digits of a measure. It may not warn where the release did not.

--record rewrites the answers, and fails if no transcript uses some flag or format of the help.
"""

import json
import math
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

MEASURE_ACCURACY = 1e-12
DECIMAL = re.compile(r"(-?\d+\.\d+(?:e[-+]?\d+)?)")


def run(program, command, folder):
    """The answer, as a transcript has it."""
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-ec", 'keel() { "$KEEL" "$@"; }; ' + command], cwd=folder,
        env={**os.environ, "KEEL": program}, stdin=subprocess.DEVNULL, capture_output=True,
        text=True, check=False)
    value = as_json(done.stdout)
    lines = done.stdout.splitlines() if value is None else [json.dumps(value)]
    if done.returncode != 0:
        lines.append(f"[exit {done.returncode}]")
    if done.stderr:
        lines.append("[a message]")
    return lines


def as_json(text):
    try:
        return json.loads(text) if text.startswith(("{", "[")) else None
    except ValueError:
        return None


def agrees(old, new):
    if isinstance(old, dict):
        return isinstance(new, dict) and all(k in new and agrees(old[k], new[k]) for k in old)
    if isinstance(old, list):
        return isinstance(new, list) and len(old) == len(new) and all(map(agrees, old, new))
    if isinstance(old, float):
        return isinstance(new, (int, float)) and math.isclose(old, new, rel_tol=MEASURE_ACCURACY)
    return type(old) is type(new) and old == new


def parsed(line):
    """JSON, or else the line's text and decimals by turns."""
    value = as_json(line)
    if value is not None:
        return value
    return [float(part) if i % 2 else part for i, part in enumerate(DECIMAL.split(line))]


def still_answers(command, old, new):
    if "--format" not in command and old:
        labels = {line.split("  ")[0] for line in old}
        new = [line for line in new if "  " not in line or line.split("  ")[0] in labels]
    return agrees([*map(parsed, old)], [*map(parsed, new)])


def entries(transcript):
    """Pairs of a command or heading and the lines under it."""
    found = []
    for line in transcript.read_text().splitlines():
        if line.startswith(("$ ", "## ")):
            found.append((line, []))
        elif line:
            found[-1][1].append(line)
    return found


def never_used(program, commands):
    def help_of(*words):
        return subprocess.check_output([program, *words, "--help"], text=True).split("Examples:")[0]

    for name in re.findall(r"^  ([a-z-]+) ", help_of().split("Commands:")[1], re.M):
        if name == "help":
            continue
        text = help_of(name)
        wanted = re.findall(r"^  (-[-\w,]+)", text, re.M)
        wanted.append(re.search(r"output format:((?:\s+[\w-]+,)*\s+[\w-]+)", text)[1])
        used = {word for command in commands if f"keel {name} " in command + " "
                for word in re.findall(r"[-\w]+", command)}
        yield from (f"keel {name} {word}" for word in re.findall(r"[-\w]+", " ".join(wanted))
                    if word not in used)


def replay(program, transcript, records):
    """Returns the faults."""
    faults, record = [], []
    with tempfile.TemporaryDirectory() as folder:
        for line, old in entries(transcript):
            if line.startswith("## "):
                record += ["", line]
                continue
            new = [text for text in run(program, line[2:], folder) if text]
            record += [line, *new]
            if not still_answers(line, old, new):
                faults.append("\n".join([line, "gave", *old, "and now gives", *new, ""]))
    if not records:
        return faults
    transcript.write_text("\n".join(record).lstrip() + "\n")
    transcripts = transcript.parent.parent.glob("*/commands.txt")
    commands = [line for path in transcripts for line, _ in entries(path)]
    return [f"never used: {flag}" for flag in never_used(program, commands)]


def main():
    program, *transcripts = [word for word in sys.argv[1:] if word != "--record"]
    program, records = str(Path(program).resolve()), "--record" in sys.argv
    faults = [fault for path in transcripts for fault in replay(program, Path(path), records)]
    sys.exit("\n".join(faults) or (0 if transcripts else "no transcript was given"))


if __name__ == "__main__":
    main()
