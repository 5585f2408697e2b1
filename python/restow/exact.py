"""The integer programs of the paper's ship, for MIP solvers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from . import _core
from .arguments import checked, numbers
from .instance import Instance
from .plan import Plan
from .sources import StrPath, existing
from .tables import array_of

if TYPE_CHECKING:
    from numpy.typing import NDArray

Formulation = Literal["full", "ship-only", "compact"]


class ModelSize(NamedTuple):
    """How large a model is."""

    variables: int
    constraints: int
    nonzeros: int


@dataclass(frozen=True, eq=False)
class ModelArrays:
    """Minimise costs @ x over whole numbers, with lower <= x <= upper and least <= A @ x <= most.

    A is scipy.sparse.csr_array(matrix, shape=shape).
    """

    costs: NDArray[Any]
    lower: NDArray[Any]
    upper: NDArray[Any]
    matrix: tuple[NDArray[Any], NDArray[Any], NDArray[Any]]
    shape: tuple[int, int]
    least: NDArray[Any]
    most: NDArray[Any]


class ExactModel:
    """An integer program that minimises an instance's relocations.

    formulation: "full" is the paper's model, and "ship-only" the same without the yards.
        "compact" is also the ship alone, and suits any number of containers.
    yard_relocations: whether the full model allows them.
    fixed_stowage: a plan whose stowage the full model keeps, so that only the yards are left.
    max_variables: a larger model is refused.
    """

    @checked
    def __init__(
        self,
        instance: Instance,
        formulation: Formulation = "full",
        *,
        yard_relocations: bool = True,
        fixed_stowage: Plan | None = None,
        max_variables: int = _core.default_variables,
    ) -> None:
        self._instance = instance
        self._recipe = formulation, yard_relocations, fixed_stowage, max_variables
        stowage = None if fixed_stowage is None else fixed_stowage._core
        self._core = _core.exact_model(
            instance._core, formulation, yard_relocations, stowage, max_variables
        )

    def size(self) -> ModelSize:
        """It generates every constraint to count them."""
        return ModelSize(*self._core.size())

    def variable_names(self) -> list[str]:
        """As in the model's files."""
        return self._core.variable_names()

    def arrays(self) -> ModelArrays:
        """The model as NumPy arrays."""
        costs, lower, upper, data, indexes, starts, least, most = map(array_of, self._core.arrays())
        shape = len(least), len(costs)
        return ModelArrays(costs, lower, upper, (data, indexes, starts), shape, least, most)

    @checked
    def encode(self, plan: Plan) -> NDArray[Any]:
        """A value for each variable, from a legal plan."""
        return array_of(self._core.encode(plan._core))

    def decode(self, values: Iterable[float]) -> Plan:
        """The plan in a solution. Sequencing yards that the model lacks may add relocations."""
        return Plan(self._instance, self._core.decode(numbers("values", values)))

    @checked
    def write(self, path: StrPath, format: Literal["lp", "mps"] | None = None) -> None:
        """Writes the model, by default in the format that the name ends in."""
        self._core.write(path, format or Path(path).suffix[1:].lower())

    @checked
    def write_start(
        self, path: StrPath, plan: Plan, *, solver: Literal["cplex", "gurobi", "highs", "cbc"]
    ) -> None:
        """Writes a legal plan as a start solution for that solver."""
        self._core.write_start(plan._core, path, solver)

    def __repr__(self) -> str:
        return f"<ExactModel {self._recipe[0]!r} of {self._instance.name!r}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self._instance, *self._recipe)


def _unpickle(
    instance: Instance, formulation: Formulation, in_yards: bool, stowage: Plan | None, most: int
) -> ExactModel:
    return ExactModel(
        instance, formulation, yard_relocations=in_yards, fixed_stowage=stowage, max_variables=most
    )


@checked
def read_solution(
    instance: Instance, path: StrPath, *, max_variables: int = _core.default_variables
) -> Plan:
    """The plan in a solution of any of the models, as CPLEX, Gurobi, HiGHS or CBC writes it."""
    return Plan(instance, _core.read_solution(instance._core, existing(path), max_variables))
