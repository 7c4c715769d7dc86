"""Compares the rows that two engines built."""

import math

RELATIVE = 1e-9
# A difference of equal numbers is 0 on one engine and 1e-14 on the other, which no relative bound admits.
ABSOLUTE = 1e-11
DIFFERENCES_SHOWN = 3


def differences(expected, found):
    """How two Arrow tables differ, in words; empty if they hold the same rows in any order."""
    if _layout(expected) != _layout(found):
        return [f"columns {_layout(expected)} against {_layout(found)}"]
    names = expected.column_names
    floats = [name for name in names if "double" in str(expected.schema.field(name).type)]
    keys = [name for name in names if name not in floats]
    first, second = _rows_by_key(expected, keys, floats), _rows_by_key(found, keys, floats)
    unlike = []
    for key in sorted(first.keys() | second.keys()):
        ours, theirs = first.get(key, []), second.get(key, [])
        if len(ours) != len(theirs):
            unlike.append(f"{len(ours)} rows against {len(theirs)} of {key}")
            continue
        for row, other in zip(ours, theirs, strict=True):
            cells = [
                f"{n} {a!r} against {b!r}"
                for n, a, b in zip(floats, row, other, strict=True)
                if not _close(a, b)
            ]
            if cells:
                unlike.append(f"{', '.join(cells)} at {key}")
    more = len(unlike) - DIFFERENCES_SHOWN
    return unlike[:DIFFERENCES_SHOWN] + ([f"and {more} more"] if more > 0 else [])


def _layout(table):
    return [(field.name, str(field.type)) for field in table.schema]


def _rows_by_key(table, keys, floats):
    groups = {}
    for row in table.to_pylist():
        groups.setdefault(repr([row[name] for name in keys]), []).append([row[name] for name in floats])
    for rows in groups.values():
        if len(rows) > 1:
            # Rounded, so that the last bits do not decide the order of rows with one key.
            rows.sort(key=lambda row: [f"{x + 0:.6e}" if isinstance(x, float) else "" for x in row])
    return groups


def _close(first, second):
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    return first == second
