"""Sets restow beside Larsen and Pacino's search, under their rules and by their objective.

usage: python3 larsen_pacino.py SECONDS VESSEL CARGO...

Their problem is one departure, for which everything is loaded. What is aboard stays in its slot, no
container stands on a lighter one, 20 ft go in pairs, and trim and stress are within their limits
without ballast. restow plans the whole voyage under those rules, and its first departure is scored.
RESTOW names the program, which is otherwise build/restow.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from make_set import PROGRAM, Voyage, written_by

Box = dict[str, Any]
Cell = list[Box]

WEIGHTS = {
    "not loaded": 1000,
    "hatch overstows": 100,
    "stack overstows": 100,
    "destinations in blocks": 20,
    "empty stacks": -10,
    "plugs without reefers": 5,
    "longest crane": 1,
    "destinations below deck": -0.5,
    "vertical moment": 0.0001,
}


def under_their_rules(vessel: str, cargo: str) -> Voyage:
    rules = ["--weight-order", "deck=0,hold=0", "--paired-20ft"]
    voyage = written_by("convert", cargo, "--vessel", vessel, "--stability", vessel, *rules)
    del voyage["vessel"]["tanks"], voyage["vessel"]["limits"]["gm"]
    for box in voyage["containers"]:
        if box["origin"] == 0:
            box["slot"] = box["place"]
        else:
            box["origin"] = 1
    return voyage


def first_departure(voyage: Voyage, plan: Any) -> list[dict[int, dict[int, Box]]]:
    """By stack, tier and half. A 40 ft is in both halves."""
    boxes = {box["id"]: box for box in voyage["containers"]}
    slots = {name: box["place"] for name, box in boxes.items() if box["origin"] == 0}
    for move in plan["ports"][0]["moves"]:
        slots.pop(move["container"], None)
        if move["action"] in ("load", "reload"):
            slots[move["container"]] = move["to"]
    ship: list[dict[int, dict[int, Box]]] = [defaultdict(dict) for _ in voyage["vessel"]["stacks"]]
    for name, (stack, tier, *half) in slots.items():
        ship[stack - 1][tier].update({side: boxes[name] for side in half or (1, 2)})
    return ship


def stack_overstows(tiers: dict[int, dict[int, Box]]) -> int:
    blocking = set()
    for side in 1, 2:
        earliest = sys.maxsize
        for box in (tiers[tier][side] for tier in sorted(tiers) if side in tiers[tier]):
            if box["destination"] > earliest:
                blocking.add(box["id"])
            earliest = min(earliest, box["destination"])
    return len(blocking)


def terms_of(voyage: Voyage, plan: Any) -> dict[str, float]:
    """All but the vertical moment."""
    terms: dict[str, float] = dict.fromkeys(WEIGHTS, 0)
    blocks: dict[tuple[str, int], list[Cell]] = defaultdict(list)
    loads: Counter[int] = Counter()
    for stack, tiers in zip(voyage["vessel"]["stacks"], first_departure(voyage, plan)):
        side = "on" if "on" in stack else "under"
        terms["empty stacks"] += not tiers
        terms["stack overstows"] += stack_overstows(tiers)
        for tier, halves in tiers.items():
            cell = list({box["id"]: box for box in halves.values()}.values())
            blocks[side, stack[side][0]].append(cell)
            loads[stack["bay"]] += sum(box["origin"] > 0 for box in cell)
            if stack["plugs"][tier - 1] and not all(box.get("reefer") for box in cell):
                terms["plugs without reefers"] += 1
    for (side, cover), cells in blocks.items():
        bound_for = [box["destination"] for cell in cells for box in cell]
        terms["destinations in blocks"] += len(set(bound_for))
        if side == "on":
            continue
        terms["destinations below deck"] += sum(bound_for)
        deck = blocks.get(("on", cover), [])
        over = [cell for cell in deck if any(box["destination"] > min(bound_for) for box in cell)]
        if any(box["origin"] == 0 for cell in deck for box in cell):
            over += [cell for cell in cells if any(box["origin"] > 0 for box in cell)]
        terms["hatch overstows"] += len(over)
    terms["not loaded"] = sum(box["origin"] > 0 for box in voyage["containers"]) - loads.total()
    terms["longest crane"] = max(loads[bay] + loads[bay + 1] for bay in loads)
    return terms


def main() -> None:
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    seconds, vessel, *files = sys.argv[1:]
    print("instance,within limits,objective", *WEIGHTS, sep=",")
    for file in files:
        voyage = under_their_rules(vessel, file)
        with tempfile.TemporaryDirectory() as folder:
            plan = Path(folder, "plan.json")
            command = [PROGRAM, "solve", "-", "--time-limit", seconds, "--json", "-o", str(plan)]
            done = subprocess.run(
                command, input=json.dumps(voyage).encode(), stdout=subprocess.PIPE
            )
            terms = terms_of(voyage, json.loads(plan.read_text()))
        leg = json.loads(done.stdout)["legs"][0]
        terms["vertical moment"] = round(leg["z"] * leg["displacement"])
        objective = round(sum(WEIGHTS[name] * terms[name] for name in WEIGHTS))
        print(Path(file).stem, not leg["passed"], objective, *terms.values(), sep=",", flush=True)


if __name__ == "__main__":
    main()
