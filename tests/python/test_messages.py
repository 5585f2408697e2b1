import io
import os
import random
from datetime import datetime
from pathlib import Path

import pytest
import smdg

import restow

pytestmark = pytest.mark.filterwarnings("ignore::restow.RestowWarning")

CALL = Path("docs/examples/call")
ROUTE = ["DEHAM", "NLRTM", "GBFXT"]
MESSAGES = ("baplie", "baplie3", "movins")
HEADER = restow.Envelope(
    sender="LINE",
    receiver="CTA",
    voyage="13E",
    carrier="RST",
    ship_id="9000003",
    written=datetime(2026, 3, 1, 18, 30),
    departure="2026-03-02T06:00",
    next_arrival="2026-03-03T14:00",
)


def planned(*cargo):
    instance = restow.read(
        *cargo, vessel=CALL / "ship.staf", arrival=CALL / "arrival.edi", route=ROUTE
    )
    return restow.solve(instance, iterations=100).plan


def odd_list(seed):
    """Cargo with all that strains a message."""
    draw = random.Random(seed)
    rows = ["id;POL;POD;type;weight kg;temperature;IMDG;UN;OOG;handling;carrier"]
    for index in range(14):
        cells = [
            draw.choice(["RSTU000000", "it's+a:b?", "BOOKING-2026-000123-ITEM-", "Køge ", "Łódź"])
            + str(index),
            *draw.choice([ROUTE[:2], ROUTE[1:], ROUTE[::2]]),
            draw.choice(["22G1", "40HC", "45R1", "40NOR", "42P3"]),
            str(draw.randrange(3000, 20000)),
            draw.choice(["", "", "-18", "2.55", "-0,5", "34F"]),
            *draw.choice([("", "")] * 4 + [("3 (8)", "1263/1760"), ("Y", ""), ("6.1 LQ", "2810")]),
            draw.choice(["", "", "", "", "OH 45 cm", "OW 30 cm", "Y"]),
            draw.choice(["", "", "on deck", "top stow", "keep dry " * 12]),
            draw.choice(["", "RST", "A carrier with a name of more than 35 letters"]),
        ]
        rows.append(";".join(cells))
    return io.StringIO("\n".join(rows))


def test_a_load_order_becomes_stowage_orders(tmp_path):
    plan = planned(CALL / "order.edi")
    assert plan.instance.to_load == restow.CargoCounts(9, 15, 147_400, 1, 1, 1)
    assert plan.instance.on_arrival.containers == 19
    cargo = plan.instance.cargo()
    paint = list(cargo["id"]).index("RSTU0410038")
    assert (cargo["imdg"][paint], cargo["un_numbers"][paint]) == ("3 8", "1263 3469")
    assert cargo["overhang_port_mm"].max() == 200 and not cargo["limited_quantity"].any()

    plan.write_bay_plan(tmp_path / "orders.edi", port=0, format="movins", envelope=HEADER)
    orders = (tmp_path / "orders.edi").read_text()
    assert orders == plan.bay_plan(port=0, format="movins", envelope=HEADER)
    assert orders.startswith("UNB+UNOA:2+LINE+CTA+260301:1830+")
    assert "TDT+20+13E+++RST:172:ZZZ+++9000003:146:11:TERN'" in orders
    assert "DTM+133:2603020600:201'" in orders and "DTM+132:2603031400:201'" in orders
    groups = [group for group, _, _ in smdg.orders_in(orders)]
    assert (groups.count("DIS"), groups.count("LOA")) == (5, 9)
    with pytest.raises(restow.InputError, match="2026-03-02T06:00"):
        plan.bay_plan(port=0, envelope=restow.Envelope(departure="tomorrow"))


@pytest.mark.parametrize("seed", range(12))
def test_messages_keep_to_the_guides_and_agree(seed):
    plan = planned(odd_list(seed) if seed else CALL / "loads.xlsx")
    arrival = (CALL / "arrival.edi").read_text()
    for port in range(2):
        texts = [plan.bay_plan(port=port, format=each) for each in MESSAGES]
        assert [smdg.faults_in(text) for text in texts] == [[], [], []]
        departure, version_3, orders = texts
        assert smdg.cargo_in(version_3) == smdg.cargo_in(departure)
        assert smdg.carried_out(orders, arrival) == smdg.cargo_in(departure)
        arrival = departure


@pytest.mark.parametrize(
    "sound, faulty",
    [
        ("DGS+IMD+3+1263", "DGS+IMD+3 (8)+1263/1760"),
        ("DGS+IMD+3+1263", "DGS+IMD"),
        ("RSTU0410038", "BOOKING-2026-000123-ITEM-01"),
        ("TDT+20+13E", "TDT+20+"),
        ("RFF+BM:1'\nEQD", "EQD"),
        ("UNOA:2", "UNOY:3"),
        ("TERN", "Tern"),
    ],
)
def test_the_checker_of_messages_finds_faults(sound, faulty):
    text = planned(CALL / "order.edi").bay_plan(port=0, envelope=HEADER)
    assert smdg.faults_in(text) == []
    assert smdg.faults_in(text.replace(sound, faulty)) != []


def test_cargo_can_stay_aboard_beyond_the_route():
    ship = {"vessel": CALL / "ship.staf", "route": ROUTE[:2]}
    with pytest.raises(restow.InputError, match="beyond"):
        restow.read(CALL / "arrival.edi", **ship)
    plan = restow.solve(restow.read(CALL / "arrival.edi", **ship, beyond_route=True)).plan
    assert plan.bay_plan(port=1).count("LOC+11+GBFXT") == 7


@pytest.mark.parametrize(
    "name",
    [
        "BAPLIE_Export.EDI",
        "caroline_maersk.edi",
        "demo_v22.edi",
        "estelle_maersk.edi",
        "oocl_beijing.edi",
    ],
)
def test_published_bay_plans_are_written_back_whole(name):
    path = Path(os.environ.get("RESTOW_DATA", ""), "vessels/baplie", name)
    if not path.exists():
        pytest.skip("needs the published data")
    arrival = path.read_text(encoding="latin-1")
    route = restow.read(path).port_names
    # A first call at which nothing is to be done.
    idle = restow.solve(restow.read(path, route=["XXAAA", *route]), "hr1").plan
    for each in MESSAGES[:2]:
        text = idle.bay_plan(port=0, format=each)
        assert smdg.faults_in(text) == []
        # But for a 20 ft in a 40 ft bay, which gets its true position.
        moved = set(smdg.cargo_in(arrival)) ^ set(smdg.cargo_in(text))
        assert len(moved) == (2 if name.startswith("estelle") else 0)
        assert len({cargo[1:] for cargo in moved}) == len(moved) // 2
    plan = restow.solve(restow.read(path), "hr1").plan
    orders = plan.bay_plan(port=0, format="movins")
    assert smdg.faults_in(orders) == []
    assert smdg.carried_out(orders, text) == smdg.cargo_in(plan.bay_plan(port=0))
