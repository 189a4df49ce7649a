#!/usr/bin/python3
"""Lists what a release made public and no program in this folder uses. Fails if there is any.

Usage: unused_names.py [INCLUDE_FOLDER]

It reads clang's syntax tree, through Debian's python3-clang-16, and needs the headers of Open MPI.
Each header must be included by name, and each declaration outside `detail` used: every overload,
and a function with default arguments both with and without them. A use inside a template does not
count. Destructors, deleted functions and constructors from `detail` types are exempt.
"""

import re
import subprocess
import sys
from pathlib import Path

from clang.cindex import AccessSpecifier, AvailabilityKind, Diagnostic, Index
from clang.cindex import CursorKind as Kind

# These bindings are older than their library, and lack the kinds that C++20 added.
for number in {*range(1, 1000)} - {kind.value for kind in Kind.get_all_kinds()}:
    setattr(Kind, f"KIND_{number}", Kind(number))
CONCEPT = Kind.from_id(604)

HERE = Path(__file__).resolve().parent
CLASSES = {Kind.CLASS_DECL, Kind.STRUCT_DECL, Kind.CLASS_TEMPLATE, Kind.ENUM_DECL}
SCOPES = CLASSES | {Kind.NAMESPACE, Kind.FRIEND_DECL, Kind.CLASS_TEMPLATE_PARTIAL_SPECIALIZATION}
FUNCTIONS = {Kind.FUNCTION_DECL, Kind.FUNCTION_TEMPLATE, Kind.CXX_METHOD, Kind.CONSTRUCTOR,
             Kind.CONVERSION_FUNCTION}
NAMES = CLASSES | FUNCTIONS | {
    Kind.FIELD_DECL, Kind.VAR_DECL, Kind.ENUM_CONSTANT_DECL, Kind.TYPE_ALIAS_DECL,
    Kind.TYPEDEF_DECL, Kind.TYPE_ALIAS_TEMPLATE_DECL, CONCEPT}


def place(cursor):
    """The same for a template and its instances, and for a declaration and its definition."""
    location = cursor.canonical.location
    return f"{location.file}:{location.line}:{location.column}"


def parameters(function):
    return [child for child in function.get_children() if child.kind == Kind.PARM_DECL]


def argument_counts(function):
    """The fewest and the most arguments, if they differ."""
    listed = parameters(function)
    required = sum(all(token.spelling != "=" for token in p.get_tokens()) for p in listed)
    return {required, len(listed)} if required < len(listed) else set()


def is_exempt(cursor):
    if cursor.availability == AvailabilityKind.NOT_AVAILABLE:
        return True
    return cursor.kind == Kind.CONSTRUCTOR and any(
        "detail::" in parameter.type.spelling for parameter in parameters(cursor))


def public_declarations(scope):
    for cursor in scope.get_children():
        owner = cursor.semantic_parent
        hidden = cursor.access_specifier in (AccessSpecifier.PRIVATE, AccessSpecifier.PROTECTED)
        if hidden or "detail" in (cursor.spelling, owner and owner.spelling):
            continue
        if cursor.kind in NAMES and not is_exempt(cursor):
            yield cursor
        if cursor.kind in SCOPES:
            yield from public_declarations(cursor)


def uses(top):
    """Yields (place, None) for each name used, and (place, number of arguments) for each call."""
    for cursor in top.walk_preorder():
        target = cursor.referenced
        if target is None or cursor.kind.is_declaration():
            continue
        yield place(target), None
        if cursor.kind == Kind.CALL_EXPR:
            given = sum(argument.location.file is not None for argument in cursor.get_arguments())
            yield place(target), given


def main():
    include = Path(sys.argv[1] if len(sys.argv) > 1 else HERE.parents[1] / "include").resolve()
    mpi = subprocess.check_output(["mpicxx", "--showme:compile"], text=True).split()
    flags = ["-std=c++20", f"-I{include}", *mpi]
    index = Index.create()
    everything = "".join(f'#include "{header}"\n' for header in sorted(include.rglob("*.hpp")))
    units = [index.parse("all.cpp", flags, [("all.cpp", everything)])]
    units += [index.parse(str(program), flags) for program in sorted(HERE.glob("*/*.cpp"))]
    for problem in (d for unit in units for d in unit.diagnostics):
        if problem.severity >= Diagnostic.Error:
            sys.exit(str(problem))

    wanted = {}
    for top in units[0].cursor.get_children():
        if top.kind != Kind.NAMESPACE or top.spelling != "keel":
            continue
        for cursor in public_declarations(top):
            wanted[cursor.location.file.name, None] = "the header"
            wanted[place(cursor), None] = cursor.displayname
            for count in argument_counts(cursor) if cursor.kind in FUNCTIONS else ():
                wanted[place(cursor), count] = f"{cursor.spelling} with {count} arguments"

    used = set()
    for unit in units[1:]:
        named = re.findall(r"#include <(keel/.*)>", Path(unit.spelling).read_text())
        used.update((str(include / header), None) for header in named)
        for top in unit.cursor.get_children():
            if top.location.file and top.location.file.name == unit.spelling:
                used.update(uses(top))

    unused = [f"{key[0]}: {name}" for key, name in wanted.items() if key not in used]
    print(*unused, f"{len(wanted) - len(unused)} of {len(wanted)} are used", sep="\n")
    sys.exit(1 if unused else 0)


if __name__ == "__main__":
    main()
