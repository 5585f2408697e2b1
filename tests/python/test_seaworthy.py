"""A port call that is seaworthy, and then amended."""

import pickle
from pathlib import Path

import pytest
import restow

CALL = Path(__file__).parents[2] / "docs/examples/call"
pytestmark = pytest.mark.filterwarnings("ignore::restow.RestowWarning")


def call(**options):
    files = dict(vessel=CALL / "ship.staf", arrival=CALL / "arrival.edi")
    return restow.read(CALL / "loads.xlsx", stability=CALL / "stability.csv", **files, **options)


def test_a_plan_has_its_ballast_and_the_figures_of_each_leg():
    instance = call(weight_order={"deck": 15}, cranes=2, stability_legs="all")
    rough = restow.solve(instance, "hr1")
    assert rough.unseaworthy_legs == rough.plan.assess().unseaworthy_legs != []
    assert "unseaworthy legs" in repr(rough.plan)
    plan = restow.solve(instance, iterations=200).plan
    outcome = plan.assess()
    assert outcome.why_unseaworthy == {} and outcome.too_close == []
    assert outcome.conditions[0].gm > 0.499 and len(outcome.conditions[0].bending) == 6
    assert outcome.ballast == pytest.approx(sum(map(sum, plan.ballast))) != 0
    assert outcome.workability.berth_moves >= outcome.workability.long_crane > 0
    assert pickle.loads(pickle.dumps(plan)) == plan
    assert restow.Plan.from_moves(instance, plan.moves(), plan.ballast) == plan
    assert restow.Plan.from_moves(instance, plan.moves()) != plan


def test_a_closure_changes_the_slots_that_it_must():
    old = restow.solve(call(), iterations=100).plan
    closed = call(close=["08-06-deck", "08-05-deck"])
    result = restow.solve(closed, initial=old, iterations=100)
    changes = result.plan.changes(old)
    assert 0 < result.changed_slots == len(changes.containers) < 40
    assert changes.csv.count("\n") == result.changed_slots + 1
    assert '"changes":[{' in result.plan.report(earlier=old)
    with pytest.raises(restow.InputError, match="that slot is closed"):
        restow.lock_ports(closed, old, 1)
    locked = restow.lock_ports(old.instance, old, 1)
    assert restow.solve(locked, initial=old, change_cost=0, iterations=20).changed_slots == 0


def test_bad_options_are_named():
    with pytest.raises(restow.InputError, match="weight_order"):
        call(weight_order={"top": 1})
    with pytest.raises(restow.InputError, match="no such container"):
        call(lock={"none": "08-01-82"})
    with pytest.raises(restow.InputError, match="cannot be reserved"):
        call(reserve={"08": "Oslo"})
