"""Holds restow to its targets, on 2 threads. docs/performance.md says how to run it."""

import argparse
import json
import operator
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import make_set
from make_set import PROGRAM, Voyage

ROOT = Path(__file__).parents[1]
PLANNING = "master_planning/{}_*_0_*_1.txt"
PART_LADEN = "larsen_pacino/V{}*[12].txt"
CRANES_AT_WORK = {"S": 10, "M": 11, "L": 12}  # of 12, as in the published block-level plans

Result = dict[str, Any]


@dataclass
class Trial:
    """One run over a set. Each target is the most that a figure of figures_of() may be."""

    files: str
    seconds: float
    targets: dict[str, float]
    flags: str = ""
    altered_by: Callable[[str, list[str]], make_set.Voyages] | None = None


SOUND = {"ashore": 0.0, "unbalanced legs": 0, "unseaworthy legs": 0}
WORKABLE = {"top-heavy %": 2, "towers a leg": 1, "destinations": 1.4, "berth ratio": 1.03}
STABILITY = "--stability {}"
TRIALS = {
    "first-plan": Trial(PLANNING, 1, {"ashore": 0}),
    "planning": Trial(PLANNING, 3, {**SOUND, "relocations": 30, **WORKABLE}),
    "stability": Trial(
        PLANNING, 10, {**SOUND, "relocations": 400, "ballast a leg": 1000, **WORKABLE}, STABILITY
    ),
    "yards": Trial(PLANNING, 10, {**SOUND, "relocations": 383}, STABILITY, make_set.with_yards),
    "dangerous": Trial(PLANNING, 10, {**SOUND, "relocations": 383}, "", make_set.dangerous),
    "weight-order": Trial(PLANNING, 5, {**SOUND, "relocations": 1914}, "--weight-order deck=5"),
    "cranes": Trial(PLANNING, 5, {**SOUND, "long crane ratio": 1.15}, "--cranes 12"),
    "part-laden": Trial(
        PART_LADEN, 10, {**SOUND, "relocations": 7500, "gap %": 15, "destinations": 2.5}
    ),
    "part-laden-stability": Trial(
        PART_LADEN, 10, {**SOUND, "ashore": 150, "stranded": 0, "relocations": 9500}, STABILITY
    ),
}


def solved(*words: object) -> Result:
    """`solve` checks every plan, and ends with status 4 for one that is legal but incomplete."""
    command = [PROGRAM, "solve", *map(str, words), "--threads", "2", "--json"]
    done = subprocess.run(command, stdout=subprocess.PIPE)
    if done.returncode not in (0, 4):
        sys.exit(f"failed: {' '.join(command)}")
    result: Result = json.loads(done.stdout)
    return result


def results_of(trial: Trial, data: Path, folder: Path) -> Iterator[Result]:
    for size, cranes in CRANES_AT_WORK.items():
        vessel = str(data / f"vessel_{size}.txt")
        for file in map(str, sorted(data.glob(trial.files.format(size)))):
            instance, plan = (folder / f"{Path(file).stem}{end}.json" for end in ("", ".plan"))
            if trial.altered_by:
                instance.write_text(json.dumps(next(trial.altered_by(vessel, [file]))[1]))
            source = [str(instance)] if trial.altered_by else [file, "--vessel", vessel]
            flags = [word.format(vessel) for word in trial.flags.split()]
            voyage = make_set.written_by("convert", *source, *flags)
            instance.write_text(json.dumps(voyage))
            result = solved(instance, "--time-limit", trial.seconds, "-o", plan)
            calls = json.loads(plan.read_text())["ports"]
            moves = sum(move["action"] != "relocate" for call in calls for move in call["moves"])
            along = [stack["x"] for stack in voyage["vessel"]["stacks"]]
            yield {
                **result,
                "loading_legs": max(box["origin"] for box in voyage["containers"]),
                "even_berth": moves / voyage.get("cranes", round((max(along) - min(along)) / 60)),
                "even_crane": moves / cranes,
            }


def figures_of(results: list[Result]) -> dict[str, float]:
    def total(key: str) -> float:
        return float(sum(len(it[key]) if isinstance(it[key], list) else it[key] for it in results))

    relocations = sum(it["relocations"]["total"] for it in results)
    return {
        "instances": len(results),
        "optimal": total("optimal"),
        "longest seconds": max(it["seconds"] for it in results),
        "stranded": total("stranded"),
        "unseaworthy legs": total("unseaworthy_legs"),
        "ashore": total("left_ashore"),
        "unbalanced legs": total("unbalanced_legs"),
        "relocations": relocations,
        "bound": total("lower_bound"),
        "gap %": 100 - 100 * total("lower_bound") / relocations if relocations else 0,
        "ballast a leg": total("ballast") / total("loading_legs"),
        "top-heavy %": 100 * total("top_heavy") / total("put_on_deck"),
        "towers a leg": total("towers") / total("loading_legs"),
        "destinations": total("destinations_a_block") / len(results),
        "berth ratio": total("berth_moves") / total("even_berth"),
        "long crane ratio": total("long_crane") / total("even_crane"),
        "covers opened": total("covers_opened"),
    }


def show(name: str, figure: str, target: str = "", met: bool = True) -> None:
    print(f"  {name:34}{figure:>44}  {target}{'' if met else '  MISSED'}", flush=True)


def show_figures(figures: dict[str, float], targets: dict[str, float]) -> None:
    for name, value in figures.items():
        target = f"at most {targets[name]:g}" if name in targets else ""
        show(name, f"{value:,.6g}", target, value <= targets.get(name, value))


def generated(program: str, vessel: Path, folder: Path, containers: int, seed: int) -> Path:
    file = folder / f"{containers}-{seed}.json"
    recipe = f"--ports 12 --containers {containers} --fullness 85% --seed {seed}".split()
    command = [program, "generate", "--vessel", str(vessel), *recipe, "-o", str(file)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return file


def large_vessel(folder: Path, times: int) -> Path:
    """Without its stability data, which older programs cannot read, and so many times as long."""
    document = json.loads((ROOT / "data/vessels/megamax.json").read_text())
    vessel = document.get("vessel", document)

    def copy_of(stack: Voyage, copy: int) -> Voyage:
        covers = {key: [it + 1000 * copy for it in stack.get(key, [])] for key in ("on", "under")}
        return {**stack, **covers, "x": stack["x"] + 400 * copy, "bay": stack["bay"] + 100 * copy}

    stacks = [copy_of(stack, copy) for copy in range(times) for stack in vessel["stacks"]]
    file = folder / f"vessel-{times}.json"
    file.write_text(json.dumps({"vessel": {"light": vessel["light"], "stacks": stacks}}))
    return file


def overbooked(file: Path, times: int) -> Path:
    voyage = json.loads(file.read_text())

    def copy_of(box: Voyage, copy: int) -> Voyage:
        (stack, tier), yard = box["place"], voyage["yards"][box["origin"] - 1]
        return {**box, "id": f"{box['id']}-{copy}", "place": [stack + copy * yard["stacks"], tier]}

    boxes = [copy_of(box, copy) for copy in range(times) for box in voyage["containers"]]
    yards = [{**yard, "stacks": times * yard["stacks"]} for yard in voyage["yards"]]
    result = file.with_name("overbooked.json")
    result.write_text(json.dumps({**voyage, "containers": boxes, "yards": yards}))
    return result


def milliseconds(commands: list[list[str]], turns: int) -> list[list[float]]:
    """The commands take turns, so that the machine's noise falls on all alike."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(turns):
        for command, own in zip(commands, times):
            start = time.perf_counter()
            status = subprocess.run(command, stdout=subprocess.DEVNULL).returncode
            own.append(1000 * (time.perf_counter() - start))
            if status not in (0, 4):
                sys.exit(f"failed: {' '.join(command)}")
    return times


def show_ratio(name: str, first: list[str], second: list[str], target: float, turns: int) -> None:
    """A gain over another program is to reach the target, and a growth to stay within it."""
    times = milliseconds([first, second], turns)
    ratio = statistics.median(times[0]) / statistics.median(times[1])
    spreads = (f"{statistics.median(it):,.0f} ({min(it):,.0f}-{max(it):,.0f})" for it in times)
    holds, bound = (operator.le, "most") if first[0] == second[0] else (operator.ge, "least")
    figure = f"{' / '.join(spreads)} ms = {ratio:.2f}"
    show(name, figure, f"at {bound} {target:g}", holds(ratio, target))


def time_commands(folder: Path, release: str | None) -> None:
    usual = generated(PROGRAM, large_vessel(folder, 1), folder, 50_000, 1)
    tenfold = generated(PROGRAM, large_vessel(folder, 10), folder, 500_000, 1)
    paper = ROOT / "data/realscale/like-18A.json"
    for file in usual, tenfold:
        solved(file, "--method", "hr1", "-o", f"{file}.plan")

    def words(line: str, file: Path) -> list[str]:
        return [word.format(file) for word in line.split()]

    hr1 = "solve {} --method hr1"
    for name, line, file, gain in [
        ("HR1", hr1, usual, 4),
        ("200 HR2 runs", "solve {} --method hr2 --threads 2 --runs 200", usual, 10),
        ("HR1, the paper's ship", hr1, paper, 1.6),
        ("HR2, the paper's ship", "solve {} --method hr2 --threads 2", paper, 1.5),
    ]:
        if release:
            command = words(line, file)
            show_ratio(
                name, [release, *command], [PROGRAM, *command], gain, 15 if line == hr1 else 3
            )
    for name, line, file, growth in [
        ("HR1 at ten times the size", hr1, tenfold, 12),
        ("check, likewise", "check {0} {0}.plan", tenfold, 12),
        ("report, likewise", "report {0} {0}.plan -o {0}.html", tenfold, 12),
        ("HR1 with four times the cargo", hr1, overbooked(usual, 4), 5),
    ]:
        show_ratio(name, [PROGRAM, *words(line, file)], [PROGRAM, *words(line, usual)], growth, 5)


def solve_long_voyages(folder: Path) -> None:
    for name, vessel in [
        ("", large_vessel(folder, 1)),
        (", with stability", ROOT / "data/vessels/megamax.json"),
    ]:
        files = [generated(PROGRAM, vessel, folder, 50_000, seed) for seed in range(1, 6)]
        for seconds in 1, 3:
            results = [solved(file, "--time-limit", seconds) for file in files]
            counts = ", ".join(f"{it['relocations']['total']:,}" for it in results)
            met = seconds > 1 or all(it["optimal"] for it in results)
            target = "optimal" if seconds == 1 else ""
            show(f"relocations in {seconds} s{name}", counts, target, met)


def rebooked(voyage: Voyage, cancelled: int, booked: int, seed: int) -> Voyage:
    """What lay on a cancelled container sinks. New bookings are like others, but in no yard yet."""
    chance = random.Random(seed)
    boxes = [dict(box) for box in voyage["containers"]]
    for _ in range(cancelled):
        gone = boxes.pop(chance.randrange(len(boxes)))
        for box in boxes:
            (stack, tier), same_yard = box["place"], box["origin"] == gone["origin"]
            if same_yard and stack == gone["place"][0] and tier > gone["place"][1]:
                box["place"] = [stack, tier - 1]
    for index, box in enumerate(chance.sample(boxes, booked)):
        boxes.append({**box, "id": f"new-{index}"})
        del boxes[-1]["place"]
    return {**voyage, "containers": boxes}


def plan_again(folder: Path) -> None:
    vessel = str(ROOT / "data/vessels/post-panamax.json")
    recipe = "--ports 6 --containers 10000 --fullness 80%".split()
    file, plan = folder / "voyage.json", folder / "plan.json"
    changes = {(1, 0): (1, 5), (20, 30): (2, 60)}  # seconds, and the most changed slots
    results: dict[tuple[int, int], list[Result]] = {change: [] for change in changes}
    for seed in range(1, 6):
        voyage = make_set.written_by("generate", "--vessel", vessel, *recipe, "--seed", str(seed))
        file.write_text(json.dumps(voyage))
        solved(file, "--time-limit", 2, "-o", plan)
        for change, (seconds, _) in changes.items():
            file.write_text(json.dumps(rebooked(voyage, *change, seed)))
            results[change].append(solved(file, "--time-limit", seconds, "--initial", plan))
    for change, (seconds, most) in changes.items():
        print("  {} cancelled and {} booked, in {} s".format(*change, seconds))
        for name, counts, target in [
            ("changed slots", [it["changed_slots"] for it in results[change]], most),
            ("relocations", [it["relocations"]["total"] for it in results[change]], 5),
            ("unseaworthy legs", [len(it["unseaworthy_legs"]) for it in results[change]], 0),
        ]:
            show(name, ", ".join(map(str, counts)), f"at most {target}", max(counts) <= target)


def main() -> None:
    own = ["commands", "long-voyages", "re-planning"]
    names = [*own, *TRIALS]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trials", nargs="*", metavar="TRIAL", help="of: " + ", ".join(names))
    parser.add_argument("--data", type=Path, help="the folder of the published vessel instances")
    parser.add_argument("--release", help="an earlier program, to time beside this one")
    parser.add_argument("--keep", type=Path, help="a folder for the instances and plans")
    options = parser.parse_args()
    chosen = options.trials or (names if options.data else own)
    if not set(chosen) <= set(names if options.data else own):
        parser.error("an unknown trial, or one that needs --data")
    with tempfile.TemporaryDirectory() as scratch:
        for name in chosen:
            print(name)
            folder = (options.keep or Path(scratch)) / name
            folder.mkdir(parents=True, exist_ok=True)
            if name == "commands":
                time_commands(folder, options.release)
            elif name == "long-voyages":
                solve_long_voyages(folder)
            elif name == "re-planning":
                plan_again(folder)
            elif results := list(results_of(TRIALS[name], options.data, folder)):
                show_figures(figures_of(results), TRIALS[name].targets)
            else:
                sys.exit(f"{options.data} has no {TRIALS[name].files.format('*')}")


if __name__ == "__main__":
    main()
