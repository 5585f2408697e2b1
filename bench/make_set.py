"""Writes the instances of docs/results.md that `restow generate` cannot make alone.

usage: python3 make_set.py small FOLDER
       python3 make_set.py under-way FOLDER
       python3 make_set.py with-yards FOLDER VESSEL CARGO...
       python3 make_set.py dangerous FOLDER VESSEL CARGO...

RESTOW names the program, which is otherwise build/restow. A set is the same on every run.
"""

import json
import os
import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Voyage = dict[str, Any]
Voyages = Iterator[tuple[str, Voyage]]

PROGRAM = os.environ.get("RESTOW", str(Path(__file__).parents[1] / "build/restow"))


class Dice(random.Random):
    """Python keeps only random() the same from one version to the next."""

    def between(self, least: int, most: int) -> int:
        return least + int(self.random() * (most - least + 1))


def written_by(*words: str) -> Voyage:
    voyage: Voyage = json.loads(subprocess.check_output([PROGRAM, *words, "--output", "-"]))
    return voyage


def small() -> Voyages:
    """500 voyages of 10 to 20 containers."""
    for seed in range(1, 501):
        dice = Dice(seed)
        recipe = (
            f"--containers {dice.between(10, 20)} --ports {dice.between(3, 10)} "
            f"--yard-tiers {dice.between(2, 6)} --tiers {dice.between(3, 8)} --seed {seed}"
        )
        yield f"small-{seed}", written_by("generate", *recipe.split())


def under_way() -> Voyages:
    """Four voyages of an uneven hull with cargo aboard."""
    ports, stacks, most_blocked, most_aboard = 20, 2000, 3, 5
    for seed in range(1, 5):
        dice = Dice(seed)
        recipe = (
            f"--ports {ports} --containers 40000 --stacks {stacks} --uneven-yards --seed {seed}"
        )
        voyage = written_by("generate", *recipe.split())
        ship = voyage["ship"]
        ship["tiers"] += 2 * most_blocked + most_aboard
        ship["floor"] = [dice.between(0, most_blocked) for _ in range(stacks)]
        ship["ceiling"] = [ship["tiers"] - dice.between(0, most_blocked) for _ in range(stacks)]
        ship["onboard"] = [
            [dice.between(2, ports) for _ in range(dice.between(0, most_aboard))]
            for _ in range(stacks)
        ]
        yield f"under-way-{seed}", voyage


def stack_up(cargo: list[dict[str, Any]], dice: Dice) -> dict[str, int]:
    """Puts one port's cargo at random in a yard that is 75% full, with one length to a stack."""
    tiers = 5
    heights: list[int] = []
    for length in (20, 40):
        boxes = [box for box in cargo if box.get("length", 40) == length]
        count = -(-4 * len(boxes) // (3 * tiers))
        with_room = list(range(len(heights), len(heights) + count))
        heights += [0] * count
        for box in boxes:
            stack = with_room[dice.between(0, len(with_room) - 1)]
            heights[stack] += 1
            box["place"] = [stack + 1, heights[stack]]
            if heights[stack] == tiers:
                with_room.remove(stack)
    return {"stacks": len(heights), "tiers": tiers} if heights else {}


def with_yards(vessel: str, files: list[str]) -> Voyages:
    """A vessel's voyages, with their loose cargo stacked."""
    for file in files:
        voyage = written_by("convert", file, "--vessel", vessel)
        ports = voyage["ports"]
        dice = Dice(0)
        voyage["yards"] = [
            stack_up([box for box in voyage["containers"] if box["origin"] == port], dice)
            for port in range(1, ports if isinstance(ports, int) else len(ports))
        ]
        yield Path(file).stem, voyage


def dangerous(vessel: str, files: list[str]) -> Voyages:
    """A vessel's voyages, with 3% of their cargo dangerous in the mix of `restow generate`."""
    recipe = "--ports 6 --yard-tiers 0 --dangerous 100%".split()
    mix = [box["imdg"] for box in written_by("generate", "--vessel", vessel, *recipe)["containers"]]
    for file in files:
        voyage = written_by("convert", file, "--vessel", vessel)
        dice = Dice(0)
        for box in voyage["containers"]:
            if dice.random() < 0.03:
                box["imdg"] = mix[dice.between(0, len(mix) - 1)]
        yield Path(file).stem, voyage


def main() -> None:
    match sys.argv[1:]:
        case ["small", folder]:
            voyages = small()
        case ["under-way", folder]:
            voyages = under_way()
        case ["with-yards", folder, vessel, *files] if files:
            voyages = with_yards(vessel, files)
        case ["dangerous", folder, vessel, *files] if files:
            voyages = dangerous(vessel, files)
        case _:
            sys.exit(__doc__)
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, voyage in voyages:
        Path(folder, f"{name}.json").write_text(json.dumps({**voyage, "name": name}))


if __name__ == "__main__":
    main()
