"""The lab nfa-simulation, answered in Python from its handout."""

import sys

Edges = list[tuple[str, str, str]]


def move(edges: Edges, states: set[str], symbol: str) -> set[str]:
    return {to for source, label, to in edges if source in states and label == symbol}


def closure(edges: Edges, states: set[str]) -> set[str]:
    wider = states | move(edges, states, "eps")
    return states if wider == states else closure(edges, wider)


def braced(states: set[str]) -> str:
    return "{" + ", ".join(states) + "}"


def main() -> None:
    start: set[str] = set()
    accepting: set[str] = set()
    edges: Edges = []
    for line in sys.stdin:
        first, *rest = line.split()
        if first == "start:":
            start = set(rest)
        elif first == "accept:":
            accepting = set(rest)
        elif first == "closure":
            print(braced(closure(edges, set(rest))))
        elif first == "move":
            print(braced(move(edges, set(rest[1:]), rest[0])))
        elif first == "run":
            states = closure(edges, start)
            for symbol in "".join(rest):
                states = closure(edges, move(edges, states, symbol))
            print("accept" if states & accepting else "reject")
        else:
            edges.append((first, rest[0], rest[1]))


main()
