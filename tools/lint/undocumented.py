#!/usr/bin/env python3
"""Lists the public names that have no documentation, and fails if there are any.

Usage: undocumented.py FOLDER, where FOLDER holds Doxygen's XML.

Every header needs a description and a sample. Every class, concept, function, variable, alias and
enumerator needs a description, and so does each overload. Only members whose meaning the language
fixes need none: destructors, copies, moves, inherited constructors and the members of an iterator.
"""

import re
import sys
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

KINDS = {"file", "namespace", "class", "struct", "union", "concept"}


def text_of(element: Element, *tags: str) -> str:
    return "".join(text for tag in tags for part in element.findall(tag)
                   for text in part.itertext()).strip()


def is_described(element: Element) -> bool:
    return bool(text_of(element, "briefdescription", "detaileddescription"))


def is_fixed_by_language(member: Element, owner: str) -> bool:
    name = text_of(member, "name")
    types = [text_of(parameter, "type") for parameter in member.findall("param")]
    takes_own_type = len(types) == 1 and re.fullmatch(rf"(const )?{re.escape(owner)} &&?", types[0])
    return (name.startswith("~") or owner.lower().endswith("iterator")
            or bool(takes_own_type and name in (owner, "operator=")))


def place_of(element: Element) -> str:
    location = element.find("location")
    return f"{location.get('file')}:{location.get('line', 1)}"


def faults_of(compound: Element) -> Iterator[str]:
    name = text_of(compound, "compoundname")
    if compound.get("kind") not in KINDS or compound.get("prot") == "private":
        return
    if name.endswith(".dox") or name.split("::")[0] == "std":
        return
    if not is_described(compound):
        yield f"{place_of(compound)}: {name} is not documented"
    elif name.endswith(".hpp") and compound.find("detaileddescription//programlisting") is None:
        yield f"{place_of(compound)}: {name} shows no lines of use"
    for member in compound.iter("memberdef"):
        if member.get("prot") == "private" or "detail::" in text_of(member, "name"):
            continue
        if member.get("kind") == "friend" and not text_of(member, "argsstring"):
            continue
        if is_fixed_by_language(member, name.split("::")[-1]):
            continue
        for element in [member, *member.findall("enumvalue")]:
            if not is_described(element):
                yield f"{place_of(member)}: {text_of(element, 'name')} is not documented"


def main(folder: str) -> None:
    compounds = [compound for path in Path(folder).glob("*.xml")
                 for compound in ElementTree.parse(path).iter("compounddef")]
    if not compounds:
        sys.exit(f"{folder} holds no XML from Doxygen")
    faults = sorted({fault for compound in compounds for fault in faults_of(compound)})
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
