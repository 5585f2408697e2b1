"""Plans how a container ship is loaded over a voyage, and the order in which each yard is emptied.

    instance = restow.read("voyage.json")
    result = restow.solve(instance, time_limit=5)
    result.relocations.total, result.lower_bound, result.optimal

Ports, legs, stacks, tiers, containers and moves count from 0 in Python, where -1 is "none". They
count from 1 in files, in the load list given to Instance.from_table, and in messages.
"""

from ._core import Box, InputError, OutputError, ShipView, VesselView
from ._core import version as _version
from .exact import ExactModel, ModelArrays, ModelSize, read_solution
from .generating import generate, generate_for_vessel
from .instance import Instance, read
from .notices import RestowWarning
from .plan import Plan, lock_ports, read_earlier_plan, read_plan, replan
from .records import (
    Bound,
    CargoCounts,
    Changes,
    Condition,
    Envelope,
    LeftAshore,
    Outcome,
    Progress,
    Relocations,
    TooClose,
    Violation,
    Workability,
)
from .request import Result
from .solving import lower_bound, single_pass, solve

__version__ = _version

__all__ = [
    "Bound",
    "Box",
    "CargoCounts",
    "Changes",
    "Condition",
    "Envelope",
    "ExactModel",
    "InputError",
    "Instance",
    "LeftAshore",
    "ModelArrays",
    "ModelSize",
    "Outcome",
    "OutputError",
    "Plan",
    "Progress",
    "Relocations",
    "RestowWarning",
    "Result",
    "ShipView",
    "TooClose",
    "VesselView",
    "Violation",
    "Workability",
    "generate",
    "generate_for_vessel",
    "lock_ports",
    "lower_bound",
    "read",
    "read_earlier_plan",
    "read_plan",
    "read_solution",
    "replan",
    "single_pass",
    "solve",
]
