"""Tables of text as spreadsheets save and paste them. Every file and paste is read here."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import NamedTuple

from .errors import quote, suggestion
from .inputs import Input, Number, loose
from .quantity import Quantity

_TITLE_LINES = 30
_HEADING = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\((.*)\))\s*", re.DOTALL)
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(?:\d+,(?:\d{1,2}|\d{4,})|(?:0|\d{4,}),\d+|\d{1,3}(?:\.\d{3})+,\d+)(?![\d,.])")
_DECIMAL_POINT = re.compile(r"(?<![\d,.])(?:\d+\.(?:\d{1,2}|\d{4,})|(?:0|\d{4,})\.\d+)(?![\d,.])")


def _refuse_damaged_utf8(data: bytes) -> None:
    """For data that is not valid UTF-8. If it mostly is, Windows-1252 would garble each accent and symbol."""
    text = data.decode("utf-8", "surrogateescape")
    stray = [found.start() for found in re.finditer("[\udc80-\udcff]", text)]
    if len(re.findall("[^\0-\x7f]", text)) >= 2 * len(stray):
        line = text.count("\n", 0, stray[0]) + 1
        raise ValueError(f"line {line} has a damaged character. Retype it, and save the file as UTF-8.")


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252. Raises ValueError for anything else."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ValueError("this is a workbook, not text. Save it as CSV first.")
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:200]:
        encodings = ["utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            if encoding == "utf-8":
                _refuse_damaged_utf8(data)
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").removesuffix("\x1a")
    raise ValueError("this is not a text file in a known encoding. Save it as CSV UTF-8.")


def uses_decimal_commas(text: str) -> bool:
    """Whether the numbers in `text` show, by one such as 30,5 and none such as 30.5, that commas are decimal."""
    return bool(_DECIMAL_COMMA.search(text)) and not _DECIMAL_POINT.search(text)


def is_unit(text: str, quantity: Quantity) -> bool:
    try:
        return bool(text.strip("0123456789.") and quantity.scale(text))
    except ValueError:
        return False


class Column(NamedTuple):
    """A heading as written, the input that it names if any, and the unit in its brackets."""

    heading: str
    name: str | None
    unit: str | None


class Grid(NamedTuple):
    """`rows` yields each row that is not empty, with its line number."""

    columns: list[Column]
    rows: Iterator[tuple[int, list[str]]]
    delimiter: str
    decimal_comma: bool


def _column(heading: str, names: Mapping[str, str], symbols: Mapping[str, str]) -> Column:
    heading = heading.strip()
    if len(heading) > 200:
        return Column(heading, None, None)

    def named(text: str) -> str | None:
        return names.get(loose(text)) or symbols.get(text.replace("_", ""))

    if not named(heading) and (found := _HEADING.fullmatch(heading)) and named(found[1]):
        return Column(heading, named(found[1]), (found[2] or found[3] or "").strip(" -") or None)
    return Column(heading, named(heading), None)


def _symbols(inputs: Mapping[str, Input]) -> dict[str, str]:
    """The symbols that only one input has. Their case counts: d is not D."""
    pairs = [
        (spec.symbol.replace("_", ""), name)
        for name, spec in inputs.items()
        if isinstance(spec, Number) and spec.symbol
    ]
    return {symbol: name for symbol, name in pairs if sum(symbol == other for other, _ in pairs) == 1}


def _with_units(columns: list[Column], cells: list[str], inputs: Mapping[str, Input]) -> list[Column] | None:
    """The columns with these units, if the row below the header holds units and nothing else."""
    given = {
        column.name: unit
        for column, cell in zip(columns, cells, strict=False)
        if column.name and (unit := cell.strip("[]- "))
    }
    given = {name: unit[1:-1] if unit[0] + unit[-1] == "()" else unit for name, unit in given.items()}
    for name, unit in given.items():
        spec = inputs[name]
        if not isinstance(spec, Number) or not is_unit(unit, spec.quantity):
            return None
    return [column._replace(unit=given.get(column.name or "", column.unit)) for column in columns] if given else None


def _rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=False)
    last = 0
    try:
        for row in reader:
            if reader.line_num - last > _TITLE_LINES or (reader.line_num > last + 1 and row[-1].count(delimiter) > 1):
                raise ValueError(f"line {last + 1} opens a quotation mark and does not close it.")
            last = reader.line_num
            if any(cell.strip() for cell in row) and not row[0].startswith("```"):
                yield last, [cell.strip() for cell in row]
    except csv.Error as error:
        raise ValueError(f"line {last + 1} cannot be read: {error}.") from None


def _first_rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    try:
        yield from islice(_rows(text[:100_000], delimiter), _TITLE_LINES)
    except ValueError:
        return


def read_grid(text: str, inputs: Mapping[str, Input], headless: bool = False) -> Grid:
    """Find the delimiter and the header, whose cells name `inputs` or their labels. Raises ValueError.

    With `headless`, as for a table, a heading may also be a symbol, and text that has no header is taken to hold the
    inputs in their declared order.
    """
    names = {loose(spec.label): name for name, spec in inputs.items()} | {loose(name): name for name in inputs}
    symbols = _symbols(inputs) if headless else {}
    text = text.lstrip("\ufeff")
    best, line, delimiter, columns = 0, 0, "\t", []
    for candidate in "\t;,|":
        for number, row in _first_rows(text, candidate):
            found = [_column(cell, names, symbols) for cell in row]
            if (score := sum(column.name is not None for column in found)) > best:
                best, line, delimiter, columns = score, number, candidate, found
    if not best:
        delimiter = next((mark for mark in "\t;," if mark in text), "\t")
        first = next(_first_rows(text, delimiter), (0, [""]))[1]
        if not headless:
            wrong = f" The first is {quote(first[0])}.{suggestion(first[0], inputs)}" if first[0] else ""
            raise ValueError(f"no heading names an input.{wrong}")
        columns = [Column(name, name, None) for name in inputs]
    named = [column.name for column in columns if column.name]
    if twice := next((name for name in named if named.count(name) > 1), None):
        raise ValueError(f"two columns give {twice}. Remove one.")
    rows: Iterator[tuple[int, list[str]]] = (row for row in _rows(text, delimiter) if row[0] > line)
    for below in islice(rows, 1):
        if best and (with_units := _with_units(columns, below[1], inputs)):
            columns = with_units
        else:
            rows = chain([below], rows)
    if delimiter == ",":
        cells = " ; ".join(re.findall(r'"([^"\n]*)"', text))
        return Grid(columns, rows, delimiter, uses_decimal_commas(cells) and not _DECIMAL_POINT.search(text))
    decimal_comma = uses_decimal_commas(text) or (delimiter == ";" and "," in text and not _DECIMAL_POINT.search(text))
    return Grid(columns, rows, delimiter, decimal_comma)


def csv_line(cells: Iterable[object]) -> str:
    """One row of a CSV file. Text that a spreadsheet would run as a formula gets a leading apostrophe."""

    def safe(cell: object) -> str:
        if isinstance(cell, float):
            return f"{cell:.10g}"
        text = "" if cell is None else str(cell)
        if text.lstrip()[:1] in tuple("=+-@＝＋－＠") or text[:1] in ("\t", "\r"):
            text = text if re.fullmatch(r"[+-]?\d+(\.\d+)?([eE][+-]?\d+)?", text) else f"'{text}"
        return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text

    return ",".join(map(safe, cells)) + "\r\n"
