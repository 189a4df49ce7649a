#!/usr/bin/env python3
"""Draws the hull benchmark's rows that have a target: bench/plot.py <TABLE.md >docs/speed.svg"""

import math
import sys
from typing import Iterable, NamedTuple

LEFT, WIDTH, TOP, PITCH = 170, 480, 46, 20
LOWEST, HIGHEST = 0.5, 500.0


class Row(NamedTuple):
    label: str
    speed_up: float
    target: float


def read_rows(lines: Iterable[str]) -> list[Row]:
    rows = []
    for line in lines:
        cells = [cell.strip() for cell in line.strip().strip("|").split("|")]
        if len(cells) == 10 and cells[0].isdigit() and "x" in cells[6] and "x" in cells[7]:
            label = f"{cells[0]}D {cells[1]}, {int(cells[2]):,}"
            rows.append(Row(label, float(cells[6].split("x")[0]), float(cells[7].split("x")[0])))
    return rows


def place(ratio: float) -> float:
    share = math.log(ratio / LOWEST) / math.log(HIGHEST / LOWEST)
    return round(LEFT + WIDTH * min(max(share, 0.0), 1.0), 1)


def draw(rows: list[Row]) -> Iterable[str]:
    bottom = TOP + PITCH * len(rows)
    size = f'width="{LEFT + WIDTH + 20}" height="{bottom + 24}"'
    yield f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">'
    yield f'<rect {size} fill="white"/>'
    yield '<text x="12" y="24" font-size="14">Times faster than the faster of CGAL and Qhull,'
    yield " on one thread. Ticks mark the targets.</text>"
    for ratio in (1, 2, 5, 10, 20, 50, 100, 200):
        yield f'<path d="M{place(ratio)} {TOP - 4}V{bottom}" stroke="#ddd"/>'
        yield f'<text x="{place(ratio)}" y="{bottom + 15}" text-anchor="middle">{ratio}x</text>'
    for i, row in enumerate(rows):
        y = TOP + PITCH * i
        colour = "#4c86b8" if row.speed_up >= row.target else "#d1783c"
        yield f'<text x="{LEFT - 8}" y="{y + 11}" text-anchor="end">{row.label}</text>'
        yield f'<path d="M{LEFT} {y + 7}H{place(row.speed_up)}" stroke="{colour}" stroke-width="13"/>'
        yield f'<path d="M{place(row.target)} {y - 1}v16" stroke="black" stroke-width="2"/>'
        end = place(max(row.speed_up, row.target)) + 6
        yield f'<text x="{end:.1f}" y="{y + 11}">{row.speed_up:g}x</text>'
    yield "</svg>"


if __name__ == "__main__":
    table = read_rows(sys.stdin)
    if not table:
        sys.exit("plot.py: standard input has no row with a speed-up and a target")
    print("\n".join(draw(table)))
