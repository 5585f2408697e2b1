import io
import json
import pickle
import subprocess
from pathlib import Path

import numpy
import pandas
import pytest

import restow
from restow import Instance


def test_paths_and_open_files_and_pickles_give_one_instance(path):
    instance = restow.read(path)
    with open(path, "rb") as file:
        assert instance == restow.read(Path(path)) == restow.read(file)
    assert instance == restow.read(io.StringIO(instance.text()))
    assert {instance} == {pickle.loads(pickle.dumps(instance))}
    assert instance != restow.read("docs/examples/coaster.json")
    assert instance.is_vessel == ("feeder" in path)
    assert instance.name in repr(instance)


@pytest.mark.parametrize("count, words", [(1, ": 1 container,"), (2, ": 2 containers,")])
def test_repr_counts_the_containers(count, words):
    assert words in repr(Instance.from_matrix([[0, count], [0, 0]], stacks=2, tiers=2))


def test_cargo_counts_from_0():
    cargo = pandas.DataFrame(restow.read("docs/examples/under-way.json").cargo()).set_index("id")
    assert list(cargo.loc["K-01"]) == [-1, 3, 0, 1]
    assert list(cargo.loc["K-04"]) == [0, 1, 1, 1]
    assert list(cargo.loc["O-05"]) == [1, 2, -1, -1]


@pytest.mark.parametrize("form", [list, numpy.array, numpy.float64, pandas.DataFrame])
def test_a_matrix_gives_loose_cargo(form):
    instance = Instance.from_matrix(form([[0, 2, 1], [0, 0, 1], [0, 0, 0]]), stacks=2, tiers=2)
    cargo = instance.cargo()
    assert sorted(zip(cargo["origin"], cargo["destination"])) == [(0, 1), (0, 1), (0, 2), (1, 2)]


def labelled(origins, destinations):
    cargo = {("A", "B"): 3, ("A", "C"): 2, ("B", "C"): 1}
    rows = [[cargo.get((start, end), 0) for end in destinations] for start in origins]
    return pandas.DataFrame(rows, index=list(origins), columns=list(destinations))


@pytest.mark.parametrize(
    "matrix, options",
    [
        (labelled("ABC", "ABC"), {}),
        (labelled("ABC", "ACB"), {}),
        (labelled("CAB", "ABC"), {}),
        (labelled("AB", "CB"), {}),
        (labelled("CBA", "BCA"), {"route": ["A", "B", "C"]}),
        (labelled("ABC", "ABC").reset_index(drop=True), {}),
    ],
)
def test_a_matrix_is_matched_by_its_labels(matrix, options):
    instance = Instance.from_matrix(matrix, stacks=3, tiers=2, **options)
    plain = Instance.from_matrix([[0, 3, 2], [0, 0, 1], [0, 0, 0]], stacks=3, tiers=2)
    assert instance.port_names == ["A", "B", "C"]
    assert instance.text().replace('["A", "B", "C"]', "3") == plain.text()


def test_labels_that_are_numbers_order_the_ports_and_name_none():
    matrix = pandas.DataFrame([[0, 2, 1], [0, 0, 0], [0, 0, 0]], columns=[0, 2, 1])
    instance = Instance.from_matrix(matrix, stacks=3, tiers=2)
    assert (instance.port_names, list(instance.cargo()["destination"])) == ([], [1, 2, 2])


def test_labels_that_match_nothing_are_warned_of():
    with pytest.warns(restow.RestowWarning, match="same order"):
        Instance.from_matrix(labelled("ABC", "ABC").add_prefix("to "), stacks=3, tiers=2)


def test_a_table_says_what_is_stackable():
    table = {"container": list("abc"), "POL": [1] * 3, "POD": [2] * 3, "size": [40] * 3}
    table |= {"weight (t)": [9] * 3, "stackable": [True, False, None]}
    text = Instance.from_table(table, vessel="data/vessels/feeder.json").text()
    boxes = json.loads(text)["containers"]
    assert [box.get("stackable", True) for box in boxes] == [True, False, True]


def test_a_missing_quantity_is_warned_of():
    table = {"container": ["a", "b"], "POL": [1, 1], "POD": [2, 2], "qty": [2, float("nan")]}
    with pytest.warns(restow.RestowWarning, match='line 3: "qty" is empty'):
        assert Instance.from_table(pandas.DataFrame(table), stacks=3, tiers=1).containers == 3


@pytest.mark.parametrize(
    "matrix, words",
    [
        ([[0, 1, 1], [0, 0, 1]], "a row and a column"),
        ([1, 2], "a row and a column"),
        ([[0, 1], [1, 0]], "after its origin"),
        ([[1, 1], [0, 1]], "after its origin"),
        ([[0, 1.5], [0, 0]], "not a count"),
        ([[0, float("nan")], [0, 0]], "not a count"),
        ([[0, 9], [0, 0]], "too small"),
        (labelled("CBA", "BCA"), r"matrix\['B'\]\['C'\] is 1, but a destination"),
        (labelled("ABC", "AXY"), "label them alike"),
        (labelled("ABA", "AAB"), "comes twice"),
        ([{0: 0, 1: 5}, {0: 0, 1: 0}], "as a DataFrame"),
    ],
)
def test_a_bad_matrix_is_refused(matrix, words):
    with pytest.raises(ValueError, match=words):
        Instance.from_matrix(matrix, stacks=2, tiers=2)


@pytest.mark.parametrize(
    "form",
    [
        lambda frame: frame,
        lambda frame: frame.to_dict("list"),
        lambda frame: frame.to_dict("records"),
        lambda frame: frame.to_records(index=False),
        lambda frame: frame.convert_dtypes(),
    ],
)
def test_a_table_is_read_as_its_file(form):
    file = "docs/examples/load-list.csv"
    table = Instance.from_table(form(pandas.read_csv(file)), name="load-list", stacks=3, tiers=3)
    assert table == restow.read(file, stacks=3, tiers=3)


def test_a_table_needs_no_ids_and_its_ports_count_from_1():
    instance = Instance.from_table({"origin": [1, 2], "destination": [3, 3]}, stacks=1, tiers=2)
    assert list(instance.cargo()["origin"]) == [0, 1]
    with pytest.raises(restow.InputError, match="1"):
        Instance.from_table({"origin": [0, 1], "destination": [2, 2]}, stacks=1, tiers=2)


def test_a_table_keeps_its_names_for_yard_stacks_through_a_pickle():
    row = {"origin": "Kiel", "destination": "Oslo", "stack": "B7", "tier": 1}
    instance = pickle.loads(pickle.dumps(Instance.from_table([row], stacks=1, tiers=1)))
    assert instance.yard_stack_names[0] == ["B7"]


def test_a_table_can_be_a_vessels_cargo():
    row = {"container": "a", "POL": "Kiel", "POD": "Oslo", "type": "45R1", "weight (t)": 20.5}
    instance = Instance.from_table(
        [row], vessel="data/vessels/feeder.json", light=(5000, 0, 0, 6), balance={"z": (0, 1)}
    )
    assert instance.cargo()["weight_kg"][0] == 20_500
    assert restow.solve(instance, "hr1").unbalanced_legs == [0]


def test_generated_voyages_are_the_command_lines():
    def command(options):
        line = f"restow generate --ports 4 --seed 3 --traffic long-haul {options} --output -"
        return subprocess.run(line.split(), capture_output=True, text=True).stdout

    recipe = {"ports": 4, "seed": 3, "traffic": "long-haul"}
    assert restow.generate(containers=99, **recipe).text() == command("--containers 99")
    vessel = "data/vessels/feeder.json"
    assert restow.generate_for_vessel(vessel, **recipe).text() == command(f"--vessel {vessel}")


def test_faults_are_pythons_exceptions_and_warnings(tmp_path):
    with pytest.raises(FileNotFoundError):
        restow.read(tmp_path / "absent.json")
    with pytest.raises(restow.InputError, match="memory: line 1") as caught:
        restow.read(io.BytesIO(b"{\xff"))
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
    with pytest.raises(ValueError, match="'level', 'none'"):
        restow.read("docs/examples/coaster.json", height_limit="flat")
    with pytest.warns(restow.RestowWarning, match="--yard-tiers") as warnings:
        instance = restow.read("docs/examples/coaster.json", yard_tiers=3)
    assert warnings[0].filename == __file__
    with pytest.raises(OSError, match="cannot write"):
        instance.write(tmp_path / "absent" / "copy.json")


def test_a_table_keeps_its_name_and_the_ids_in_its_index():
    table = pandas.read_csv("docs/examples/load-list.csv")
    for form in (
        table.set_index("container"),
        table.set_index("container", drop=False),
        table.to_dict(),
    ):
        instance = Instance.from_table(form, stacks=3, tiers=3, name="Asia/Europe v1.2")
        assert sorted(instance.cargo()["id"]) == list(table["container"])
        assert instance.name == "Asia/Europe v1.2"
