import html
import io
import json
import pickle
import subprocess

import pandas
import pytest

import restow
from restow import Instance, Plan


def test_a_plan_is_the_command_lines(path, plan, tmp_path):
    subprocess.run(["restow", "solve", path, "-q", "--method", "hr1", "-o", tmp_path / "a.json"])
    plan.write(tmp_path / "b.json")
    assert (tmp_path / "a.json").read_text() == (tmp_path / "b.json").read_text() == plan.text()
    assert restow.read_plan(plan.instance, tmp_path / "a.json") == plan
    assert pickle.loads(pickle.dumps(plan)) == plan


def test_moves_are_the_rows_of_the_csv_counted_from_0(plan):
    moves = plan.moves()
    assert all(column.dtype != object for column in moves.values())
    rows = pandas.read_csv(io.StringIO(plan.text("csv")), dtype={"container": str})
    rows = rows[rows["action"] != "ballast"]
    for name in ("port", "from_stack", "from_tier", "to_stack", "to_tier"):
        assert list(moves[name]) == list(rows[name].fillna(0) - 1)
    assert list(moves["action"]) == list(rows["action"])
    assert list(plan.instance.cargo()["id"][moves["container"]]) == list(rows["container"])
    if plan.instance.is_vessel:
        assert list(moves["half"]) == list(rows["half"].map({1: "fore", 2: "aft"}).fillna("both"))


def test_changed_moves_are_checked(plan):
    moves = pandas.DataFrame(plan.moves())
    assert plan.check() is None
    assert Plan.from_moves(plan.instance, moves, plan.ballast) == plan
    first = moves.index[moves["action"] == "load"][0]
    moves.loc[first, "to_tier"] += 1
    broken = Plan.from_moves(plan.instance, moves)
    violation = broken.check()
    assert (violation.code, violation.port, violation.move) == ("wrong_tier", 0, first)
    assert broken._repr_html_() is None
    with pytest.raises(restow.InputError, match="illegal"):
        broken.report()
    with pytest.raises(restow.InputError, match="-1 is no port"):
        Plan.from_moves(plan.instance, moves.assign(port=-1))


def test_a_notebook_shows_the_report(plan, tmp_path):
    plan.write_report(tmp_path / "page.html")
    assert html.unescape(plan._repr_html_().split('"')[1]) == (tmp_path / "page.html").read_text()


@pytest.mark.filterwarnings("ignore::restow.RestowWarning")
def test_a_port_call_goes_from_a_planners_files_to_a_bay_plan(tmp_path):
    call = "docs/examples/call/"
    instance = restow.read(
        call + "loads.xlsx", vessel=call + "ship.staf", arrival=call + "arrival.edi"
    )
    plan = restow.solve(instance, iterations=200).plan
    assert plan.assess().left_ashore == []
    plan.write_bay_plan(tmp_path / "departure.edi", port=0)
    cargo = instance.cargo()
    aboard = sum((cargo["origin"] <= 0) & (cargo["destination"] > 0))
    assert restow.read(tmp_path / "departure.edi").containers == aboard
    assert len(plan.bay_plan(port=0, format="csv").splitlines()) == 1 + aboard
    for port in (-1, instance.ports):
        with pytest.raises(restow.InputError, match="port"):
            plan.bay_plan(port=port)


def test_replanning_follows_the_ids():
    def voyage(ids):
        rows = [{"container": id, "origin": 1, "destination": 2} for id in ids]
        return Instance.from_table(rows, stacks=3, tiers=1)

    def stack_of_c(plan):
        moves = pandas.DataFrame(plan.moves()).query("action == 'load'").set_index("container")
        return moves["to_stack"][list(plan.instance.cargo()["id"]).index("c")]

    old = restow.solve(voyage("abc"), "hr1").plan
    new = restow.replan(voyage("cd"), old)
    assert new.check() is None
    assert stack_of_c(new) == stack_of_c(old) == 2


@pytest.mark.parametrize("change", [{"action": "lift"}, {"container": 10**6}, {"to_stack": -7}])
def test_moves_that_no_file_could_hold_pickle(plan, change):
    broken = Plan.from_moves(plan.instance, pandas.DataFrame(plan.moves()).assign(**change))
    copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(broken))))
    assert copy == broken
    assert copy.check() == broken.check() is not None


def test_repr_tells_where_a_plan_falls_short():
    barge = restow.read("docs/examples/barge.json")
    plan = restow.solve(barge, iterations=50).plan
    assert repr(plan) == f"<Plan for 'barge': relocations {plan.relocations.total}>"
    assert repr(Plan.from_moves(barge, pandas.DataFrame(plan.moves())[1:])).endswith(", illegal>")
    short = restow.read("tests/release/5618499/every-key.json", balance={"x": (90, 91)})
    plan = restow.read_plan(short, "tests/release/5618499/every-key.plan.json")
    assert repr(plan) == "<Plan for 'every-key': relocations 1, left ashore 1, unbalanced legs 2>"


def test_a_stranded_container_is_named():
    cargo = [
        {"id": "due", "origin": 0, "destination": 2, "place": [1, 1]},
        {"id": "cold", "origin": 0, "destination": 3, "reefer": True, "place": [1, 2]},
    ]
    voyage = {"ports": 3, "vessel": {"stacks": [{"tiers": 2}]}, "containers": cargo}
    reports = []
    result = restow.solve(restow.read(io.StringIO(json.dumps(voyage))), on_progress=reports.append)
    assert result.stranded == reports[-1].stranded == 1
    assert [it[:2] for it in result.plan.assess().stranded] == [(1, 1)]
    assert "stranded 1" in repr(result.plan)
