from pathlib import Path

import pytest

import restow


@pytest.fixture(autouse=True)
def in_checkout(monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[2])


@pytest.fixture(params=["docs/examples/under-way.json", "data/voyages/feeder.json"])
def path(request):
    """Of an instance of each kind of ship."""
    return request.param


@pytest.fixture
def plan(path):
    return restow.solve(restow.read(path), "hr1").plan


@pytest.fixture
def hard():
    """A voyage that no method finishes soon."""
    return restow.generate(ports=45, containers=20_000, traffic="long-haul", seed=1)
