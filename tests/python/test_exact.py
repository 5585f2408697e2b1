import pickle
import subprocess

import pytest

import restow


@pytest.mark.parametrize("formulation", ["full", "ship-only", "compact"])
def test_cbc_improves_on_a_start(formulation, tmp_path):
    instance = restow.read("docs/examples/coaster.json")
    start = restow.solve(instance, "hr1").plan
    model = pickle.loads(pickle.dumps(restow.ExactModel(instance, formulation)))
    assert model.arrays().costs @ model.encode(start) == start.relocations.total > 0
    assert model.arrays().shape == (model.size().constraints, len(model.variable_names()))
    assert model.decode(model.encode(start)).check() is None

    model.write(tmp_path / "model.lp")
    model.write_start(tmp_path / "start.txt", start, solver="cbc")
    subprocess.run("cbc model.lp mipstart start.txt solve solu best.sol".split(), cwd=tmp_path)
    assert restow.read_solution(instance, tmp_path / "best.sol").relocations.ship == 0


def test_a_model_is_refused_for_a_vessel_or_past_its_limit():
    with pytest.raises(restow.InputError, match="paper's ship"):
        restow.ExactModel(restow.read("docs/examples/barge.json"))
    with pytest.raises(restow.InputError, match="past the limit"):
        restow.ExactModel(restow.read("data/realscale/like-18A.json"))
