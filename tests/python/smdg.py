"""Holds EDIFACT text to the layouts of BAPLIE 2.2 and 3.1 and of MOVINS, without restow."""

import re
from collections import namedtuple

Cargo = namedtuple("Cargo", "position id kilograms degrees hazards overhang")


def an(length):
    return f"[^+:]{{1,{length}}}"


def maybe(*fields, separator=":"):
    """Fields of which any may be empty, and the last ones left out."""
    if not fields:
        return ""
    return f"(?:{re.escape(separator)}(?:{fields[0]})?{maybe(*fields[1:], separator=separator)})?"


DEGREES = r"-?(?:\d{1,3}|\d\d?\.\d|\d\.\d\d|\.\d{1,3})"
CLASS = r"(?:1(?:\.[1-6][A-S]?)?|2(?:\.[123])?|3(?:\.[123])?|4(?:\.[123])?|[56](?:\.[12])?|[789])"
DGS = rf"DGS\+IMD\+{CLASS}" + maybe(
    r"\d{4}",
    f"{DEGREES}:(?:CEL|FAH)",
    "[123]|I{1,3}",
    an(8),
    an(4),
    "",
    f"(?:{an(4)})?{maybe(an(4))}",
    f"(?:{an(4)})?{maybe(an(4), an(4))}",
    separator="+",
)
COMMON = [
    rf"UNB\+UNO(?:[AB]:2|C:3|[WY]:4)\+{an(35)}\+{an(35)}\+(?:\d\d)?\d{{6}}:\d{{4}}\+{an(14)}",
    rf"UNT\+\d{{1,6}}\+{an(14)}",
    rf"UNZ\+1\+{an(14)}",
    rf"TMP\+2\+{DEGREES}:(?:CEL|FAH)",
    rf"RNG\+4\+(?:CEL|FAH){maybe(an(18), an(18))}",
    rf"EQA\+{an(3)}(?:\+{an(17)})?",
    r"DIM\+[56]\+CMT:\d+|DIM\+[78]\+CMT::\d+|DIM\+1\+CMT(?::\d*){1,3}",
    DGS,
]
VERSION_2 = COMMON + [
    rf"BGM\+\+{an(35)}\+9",
    r"DTM\+(?:137|132|133|136|178):(?:\d{10}:201|\d{6}:101)",
    rf"TDT\+20\+{an(17)}\+\+\+{an(17)}:172:{an(3)}\+\+\+{an(9)}:(?:103|146):{an(3)}:{an(35)}"
    + maybe(an(3)),
    rf"LOC\+(?:5|61|9|11|13|64|68|70|76|83|97|152)\+{an(25)}{maybe(an(3), an(3))}",
    r"LOC\+147\+\d{7,8}::5",
    rf"FTX\+(?:AAA|AAC|AAD|AAI|AAY|CLR|HAN|SIN|ZZZ)\+\+\+{an(70)}",
    r"MEA\+WT\+\+KGM:\d{1,18}",
    r"DIM\+9\+CMT:::\d+",
    rf"RFF\+(?:BM|BN|ET|VON|ZZZ):{an(35)}",
    rf"EQD\+(?:CN|BB|TE|CH)\+(?:{an(17)})?" + maybe(an(4), "", an(3), "[45]", separator="+"),
    rf"NAD\+CA\+{an(35)}:172:{an(3)}",
]
HEADER_2 = "UNB UNH BGM DTM TDT LOC LOC (DTM )+(RFF )?"
CONTAINER_2 = (
    "(GID )?(GDS ){0,9}(FTX ){0,9}MEA (DIM ){0,9}(TMP )?(RNG )?(LOC ){1,9}(RFF ){1,9}"
    "EQD (EQA ){0,9}(NAD )?(DGS (FTX )?){0,999}"
)
CONTAINER_3 = (
    "EQD (NAD )?MEA (HAN ){0,9}(DIM ){0,9}(RFF ){0,9}(GDS ){0,9}(FTX ){0,9}(LOC ){1,9}"
    "(TMP (RNG )?)?(EQA ){0,9}(DGS (ATT ){0,9}(FTX )?){0,999}"
)
# By message: the forms of its segments, and their order. POS is a position.
GUIDES = {
    "BAPLIE:D:95B:UN:SMDG22": (
        VERSION_2
        + [r"MEA\+VGM\+\+KGM:\d{1,18}", rf"GDS\+{an(3)}", rf"GID\+\+{an(8)}{maybe(an(7))}"],
        f"{HEADER_2}(POS {CONTAINER_2})*UNT UNZ ",
    ),
    "MOVINS:D:95B:UN:SMDG20": (
        VERSION_2 + [r"HAN\+(?:DIS|SHI|RES|LOA)", r"RFF\+DSI:\d{7,8}"],
        f"{HEADER_2}(HAN (POS {CONTAINER_2})+)*UNT UNZ ",
    ),
    "BAPLIE:D:13B:UN:SMDG31": (
        COMMON
        + [
            rf"BGM\+658\+{an(35)}\+\+\+38",
            r"DTM\+(?:137|132|133|136|178):\d{12}:203",
            rf"TDT\+20\+{an(17)}\+\+\+{an(17)}:LINES:306\+\+\+{an(35)}:(?:IMO:11|CALLSIGN:296):"
            + an(70),
            r"UNS\+D|CNT\+8:\d+|LOC\+147\+\d{7,8}:9711:5|DIM\+13\+CMT:::\d+",
            rf"LOC\+(?:5|61|9|11|13|64|68|70|76|83|97|152)\+{an(35)}",
            rf"EQD\+(?:CN|BB|TE|CH)\+(?:{an(17)}(?::6346:5)?)?"
            + maybe(f"{an(4)}(?::6346:5)?", "", an(3), "[45]", separator="+"),
            rf"NAD\+CF\+{an(35)}:LINES:306",
            r"MEA\+AAE\+(?:VGM|AET)\+KGM:\d{1,18}",
            rf"HAN\+{an(3)}:HANDLING:306{maybe(an(512))}",
            rf"RFF\+(?:BM|BN|AWN|AGP|VON):{an(70)}",
            rf"GDS\+{an(3)}|FTX\+(?:AAA|AAC|AAI|AGK)\+\+\+{an(512)}|ATT\+{an(3)}\+.+",
        ],
        f"UNB UNH BGM DTM TDT (RFF )?LOC (DTM )+LOC (DTM )*UNS (POS ({CONTAINER_3})+CNT )*UNT UNZ ",
    ),
}
LEVEL_A = r"[A-Z0-9 .,\-()/='+:?!\"%&*;<>\n]*"


def segments_of(text):
    """With a tilde for each character that was released."""
    plain = re.sub(r"\?(.)", "~", re.sub("[\r\n]", "", text))
    return [segment.strip() for segment in plain.split("'") if segment.strip()]


def faults_in(text):
    segments = segments_of(text)
    _, reference, message = segments[1].split("+")
    forms, order = GUIDES[message]
    form = re.compile("|".join(f"(?:{each})" for each in forms))
    faults = [each for each in segments[:1] + segments[2:] if not form.fullmatch(each)]
    faults += [f"ends in a separator: {each}" for each in segments if each[-1] in "+:"]
    tags = "".join("POS " if each.startswith("LOC+147") else each[:3] + " " for each in segments)
    if not re.fullmatch(order, tags):
        faults.append("the segments are out of order, or one is missing")
    if segments[-2] != f"UNT+{len(segments) - 2}+{reference}":
        faults.append("UNT does not match")
    if segments[-1].split("+")[2] != segments[0].split("+")[5]:
        faults.append("UNZ does not match")
    if text.startswith("UNB+UNOA") and not re.fullmatch(LEVEL_A, text):
        faults.append("a character is not of level A")
    groups = [each[4:] for each in segments if each.startswith("HAN+") and "MOVINS" in message]
    if groups != [each for each in ("DIS", "SHI", "RES", "LOA") if each in groups]:
        faults.append("the groups are out of order")
    return faults


def _cargo(segments):
    rows = [[element.split(":") for element in each.split("+")] + [[""]] * 3 for each in segments]

    def of(tag):
        return [row for row in rows if row[0][0] == tag]

    weights = sorted(of("MEA"), key=lambda row: ["VGM"] not in row[1:3])
    return Cargo(
        rows[0][2][0].zfill(7),
        of("EQD")[0][2][0].replace(" ", ""),
        round(float(weights[0][3][1])),
        tuple(float(row[2][0]) for row in of("TMP") if row[2][0]),
        tuple(sorted((row[2][0], row[3][0]) for row in of("DGS"))),
        tuple(
            sorted(
                (row[1][0].replace("13", "9"), max(int(each or 0) for each in row[2][1:]))
                for row in of("DIM")
                if row[1][0] != "1" and any(int(each or 0) for each in row[2][1:])
            )
        ),
    )


def orders_in(text):
    """For each container: the group of a MOVINS that it is in, its Cargo, and where it goes."""
    group, containers = None, []
    for segment in segments_of(text):
        if re.fullmatch(r"HAN\+...", segment):
            group = segment[4:]
        elif segment.startswith("LOC+147"):
            containers.append((group, [segment]))
        elif segment.startswith("EQD") and containers and "SMDG31" in text[:200]:
            last = containers[-1][1]
            if len(last) > 1:
                containers.append((group, last[:1]))
            containers[-1][1].append(segment)
        elif containers:
            containers[-1][1].append(segment)
    return [
        (group, _cargo(own), next((each[8:] for each in own if each.startswith("RFF+DSI")), None))
        for group, own in containers
    ]


def cargo_in(text):
    return sorted(cargo for _, cargo, _ in orders_in(text))


def carried_out(movins, arrival):
    """What is aboard once the orders are obeyed."""
    aboard = cargo_in(arrival)
    for group, cargo, target in orders_in(movins):
        if group != "LOA":
            aboard.remove(cargo)
        if group != "DIS":
            aboard.append(cargo._replace(position=target or cargo.position))
    return sorted(aboard)
