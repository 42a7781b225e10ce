"""Files as people save them. The wire of 6.625 mm is example 10.1 of FOSSEE's Scilab companion 764."""

import csv
import random

import pytest

import mdcore
from mdcore.engine.spreadsheet import csv_line, decode
from mdcore.workbench.batch import Batch
from mdcore.workbench.design import Design

SPRING = mdcore.calculator("spring-compression")
CLEAN = "load [kN],spring_index,allowable_shear [N/mm²],note\n1.25,6,545,café\n5,6,545,four times\n"


def run(data, **design):
    data = data.encode() if isinstance(data, str) else data
    return list(csv.DictReader(Batch(SPRING, decode(data), Design(SPRING.id, **design)).lines()))


SAVED = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace("1.25", "1,250"),
    "quoted decimal commas": CLEAN.replace("1.25", '"1,25"'),
    "tabs": CLEAN.replace(",", "\t"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "empty rows": CLEAN.replace("\n", "\n,,,\n\n"),
    "a title": "Springs, batch 4\n\n" + CLEAN,
    "Excel's sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "labels": CLEAN.replace("load [kN]", " GREATEST LOAD (kN) ").replace("spring_index", "Spring Index"),
    "a cell's own unit": CLEAN.replace("1.25", "1250 N"),
}


@pytest.mark.parametrize("form", SAVED)
def test_every_saved_form_gives_the_same_result(form):
    rows = run(SAVED[form])
    assert [float(row["required_wire_diameter [mm]"]) for row in rows] == pytest.approx([6.625083, 13.250166])
    assert (rows[0]["note"], rows[0]["error"], rows[0]["warnings"]) == ("café", "", "")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("", "no heading names an input"),
        ("lod\n5\n", "Did you mean load"),
        ("load\n", "no rows"),
        ("load,Greatest load\n1,2\n", "two columns"),
        ("load [mm]\n5\n", "not a unit of force"),
        ('load,note\n1,"open\n2,a\n3,b\n4,c\n', "quotation mark"),
        (b"PK\x03\x04rest", "workbook"),
    ],
)
def test_a_file_that_cannot_be_used_names_the_cause(data, words):
    with pytest.raises(ValueError, match=words):
        run(data)


def test_a_bad_row_does_not_stop_the_rest():
    rows = run("load,spring_index\nten,6\n1,250,6\n-5,6\n1250,6\n", inputs={"allowable_shear": 545})
    assert [bool(row["error"]) for row in rows] == [True, True, True, False]
    assert "comma inside a number" in rows[1]["error"] and rows[3]["wire_diameter [mm]"] == "7"


def test_each_row_may_have_its_own_target():
    rows = run(
        "spring_index,allowable_shear,target [cm]\n6,545,0.6625083\n6,545,1.3250166\n",
        solve="load",
        target="required_wire_diameter=1",
    )
    assert [float(row["load [N]"]) for row in rows] == pytest.approx([1250, 5000])


def test_text_cannot_become_a_formula():
    cells = ["=1+1", " @SUM(A1)", "-2+3", "\t=A1", "＝1", "-2.5", -2.5, "a;=b"]
    expected = ["'=1+1", "' @SUM(A1)", "'-2+3", "'\t=A1", "'＝1", "-2.5", "-2.5", "a;=b"]
    assert next(csv.reader([csv_line(cells)])) == expected


def test_fuzzed_files_give_rows_or_a_refusal():
    draw, outcomes = random.Random(2), set()
    for _ in range(1500):
        data = bytearray(CLEAN.encode(draw.choice(("utf-8", "utf-16"))))
        for _ in range(draw.randint(1, 5)):
            at = draw.randrange(len(data) + 1)
            data[at : at + draw.randint(0, 6)] = draw.choices(b'",;\t\r\n\0[]()e9-.\xff', k=draw.randint(0, 3))
        try:
            text = decode(bytes(data))
        except ValueError:
            continue
        try:
            outcomes.add(len({len(row) for row in csv.reader(Batch(SPRING, text, Design(SPRING.id)).lines())}))
        except mdcore.InputError as error:
            outcomes.add(error.input)
    assert outcomes == {1, "file"}


@pytest.mark.parametrize("start", ["Length (µm)", "\ufeffLength"])
def test_a_stray_byte_in_utf8_is_named_and_never_garbles_the_rest(start):
    with pytest.raises(ValueError, match="line 2 has a damaged character"):
        decode(f"{start}\n30".encode() + b"\xa0mm\n")


def test_windows_1252_is_read_even_if_part_of_it_looks_like_utf8():
    assert decode("Ø½ in, 20 °C, 5 µm".encode("cp1252")) == "Ø½ in, 20 °C, 5 µm"
