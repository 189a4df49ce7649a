#!/usr/bin/env python3
"""Draws the hull benchmark's speed-ups: bench/plot.py <TABLE.md >docs/speed.svg

A table that ends in its mean and its worst row, as those of real inputs do, is drawn as these two.
Of the other tables, every row with a target is drawn.
"""

import html
import itertools
import math
import sys
from typing import Iterable, NamedTuple

LEFT, WIDTH, TOP, PITCH = 270, 480, 46, 20
LOWEST, HIGHEST = 0.5, 500.0


class Row(NamedTuple):
    label: str
    speed_up: float


def read_tables(lines: Iterable[str]) -> Iterable[list[dict[str, str]]]:
    """Each Markdown table, as its rows' cells by column name."""
    for is_table, block in itertools.groupby(lines, lambda line: line.startswith("|")):
        if is_table:
            names, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in block)
            yield [dict(zip(names, row)) for row in rows]


def read_rows(lines: Iterable[str]) -> list[Row]:
    rows = []
    for table in read_tables(lines):
        summary = [cells for cells in table if cells.get("set", "").startswith("**")]
        for cells in summary or table:
            if "x" not in cells.get("speed-up", "") or "x" not in cells.get("target", ""):
                continue
            if summary:
                label = f"Real {cells['d']}D, {cells['set'].strip('*')}"
            else:
                label = f"{cells['d']}D {cells['set']}, {int(cells['n']):,}"
            rows.append(Row(html.escape(label), float(cells["speed-up"].split("x")[0])))
    return rows


def place(ratio: float) -> float:
    share = math.log(max(ratio, LOWEST) / LOWEST) / math.log(HIGHEST / LOWEST)
    return round(LEFT + WIDTH * min(share, 1.0), 1)


def draw(rows: list[Row]) -> Iterable[str]:
    bottom = TOP + PITCH * len(rows)
    size = f'width="{LEFT + WIDTH + 20}" height="{bottom + 24}"'
    yield f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">'
    yield f'<rect {size} fill="white"/>'
    yield '<text x="12" y="24" font-size="14">Times faster than the faster of CGAL and Qhull,'
    yield " on one thread.</text>"
    for ratio in (1, 2, 5, 10, 20, 50, 100, 200):
        yield f'<path d="M{place(ratio)} {TOP - 4}V{bottom}" stroke="#ddd"/>'
        yield f'<text x="{place(ratio)}" y="{bottom + 15}" text-anchor="middle">{ratio}x</text>'
    for i, row in enumerate(rows):
        y = TOP + PITCH * i
        yield f'<text x="{LEFT - 8}" y="{y + 11}" text-anchor="end">{row.label}</text>'
        yield f'<path d="M{LEFT} {y + 7}H{place(row.speed_up)}" stroke="#4c86b8" stroke-width="13"/>'
        end = place(row.speed_up) + 6
        yield f'<text x="{end:.1f}" y="{y + 11}">{row.speed_up:g}x</text>'
    yield "</svg>"


if __name__ == "__main__":
    table = read_rows(sys.stdin)
    if not table:
        sys.exit("plot.py: standard input has no row with a speed-up and a target")
    print("\n".join(draw(table)))
