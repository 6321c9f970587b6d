"""CUDD's own reader and writer of dumps, from the copy inside PyPI's `dd`.

    python3 scripts/cudd.py same A.dddmp B.dddmp    fails unless each root is the same function
    python3 scripts/cudd.py binary IN.dddmp OUT     writes IN again in binary mode
"""

import sys
from ctypes import CDLL, POINTER, byref, c_char_p, c_void_p

import dd.cudd

cudd = CDLL(dd.cudd.__file__)
cudd.Cudd_Init.restype = c_void_p

# From dddmp.h.
ROOTS_AS_LISTED, MATCH_PLACES, NO_LABELS = 1, 1, 4
ANY_MODE, BINARY = ord("D"), ord("B")


def load(manager: c_void_p, path: str) -> list[int]:
    roots = POINTER(c_void_p)()
    how = (ROOTS_AS_LISTED, None, MATCH_PLACES, None, None, None, ANY_MODE)
    count = cudd.Dddmp_cuddBddArrayLoad(manager, *how, path.encode(), None, byref(roots))
    if count <= 0:
        sys.exit(f"CUDD cannot load {path}")
    return roots[:count]


def header_line(path: str, keyword: bytes) -> list[bytes]:
    with open(path, "rb") as file:
        return next((line.split()[1:] for line in file if line.startswith(keyword)), [])


def main(command: str, first: str, second: str) -> None:
    variables = int(header_line(first, b".nvars")[0])
    manager = c_void_p(cudd.Cudd_Init(variables, 0, 256, 1 << 18, 0))
    # By place, since the order of the ids may be one in which the diagram does not fit.
    roots = load(manager, first)
    if command == "same":
        if roots != load(manager, second):
            sys.exit("the functions differ")
        for keyword in (b".ids", b".permids", b".suppvarnames", b".orderedvarnames"):
            if header_line(first, keyword) != header_line(second, keyword):
                sys.exit(f"the lines {keyword.decode()} differ")
        return
    names = header_line(first, b".orderedvarnames")
    listed = (c_char_p * len(names))(*names) if names else None
    array = (c_void_p * len(roots))(*roots)
    how = (None, listed, None, BINARY, NO_LABELS, second.encode(), None)
    if cudd.Dddmp_cuddBddArrayStore(manager, None, len(roots), array, *how) != 1:
        sys.exit(f"CUDD cannot write {second}")


if __name__ == "__main__":
    main(*sys.argv[1:])
