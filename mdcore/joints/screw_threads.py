"""The threads of power screws: forms, designations and standard sizes, and the working that all screws share."""

import re
from functools import cache
from math import isclose, pi, radians, tan
from typing import Any, NamedTuple

from ..engine import Worksheet, choice, load_table, number
from ..engine.quantities import Count, Length, Pressure
from . import screws


class Form(NamedTuple):
    """Flank angles are from the radial plane. Depths are in pitches: that of contact, and that of the screw's thread."""

    label: str
    prefix: str
    flank: float
    back: float
    contact: float = 0.5
    depth: float = 0.5

    @property
    def root_thickness(self) -> float:
        """In pitches, at the edge of the contact. A thread is half a pitch thick at the mean diameter."""
        return 0.5 + self.contact / 2 * (tan(self.flank) + tan(self.back))


FORMS = {
    "square": Form("Square", "Sq", 0, 0),
    "trapezoidal": Form("Trapezoidal, 30°", "Tr", radians(15), radians(15)),
    "acme": Form("Acme, 29°", "Acme", radians(14.5), radians(14.5)),
    "buttress": Form("Buttress, 3° and 30°", "S", radians(3), radians(30), 0.75, 0.86777),
}
_NUMBER = r"(\d{1,3}(?:\.\d{1,3})?)"
_DESIGNATION = re.compile(
    rf"(Sq|Tr|Acme|S)\s*{_NUMBER}\s*[x×*]\s*{_NUMBER}\s*(?:\(?\s*P\s*{_NUMBER}\s*\)?)?\s*(?:LH)?", re.I
)


class Screw(NamedTuple):
    """In metres. `clearance` is the radial gap at the root, beyond the basic profile."""

    form: Form
    diameter: float
    pitch: float
    starts: int = 1
    clearance: float = 0

    @property
    def contact(self) -> float:
        return self.form.contact * self.pitch

    @property
    def depth(self) -> float:
        return self.form.depth * self.pitch + self.clearance

    @property
    def core(self) -> float:
        return screws.core_diameter(self.diameter, self.depth)

    @property
    def designation(self) -> str:
        size = f"{self.form.prefix} {self.diameter * 1e3:.5g}x{self.starts * self.pitch * 1e3:.5g}"
        return size + f"(P{self.pitch * 1e3:.5g})" * (self.starts > 1)


def form_input(**options: Any) -> Any:
    return choice("Thread form", {key: form.label for key, form in FORMS.items()}, default="square", **options)


def clearance_input() -> Any:
    advice = "Radial. Textbooks leave it out."
    return number(Length, "Clearance at the root", "a_c", default="0 mm", at_least=0, help=advice)


@cache
def _listed() -> dict[float, list[float]]:
    rows = load_table(__package__, "trapezoidal_threads").rows
    return {row["diameter_mm"] / 1e3: [float(p) / 1e3 for p in row["pitches_mm"].split()] for row in rows}


def standard_screws(form: Form, starts: int = 1, clearance: float = 0) -> list[Screw]:
    """Each listed diameter with its medium pitch. Every form takes the trapezoidal series."""
    return [Screw(form, d, ps[1] if d > 0.021 else ps[-1], starts, clearance) for d, ps in _listed().items()]


def read_screw(sheet: Worksheet, designation: str) -> Screw:
    """The screw that the input `thread` names: Tr 40x7, Sq 50x8, S 40x7, or Tr 40x14(P7) for two starts."""
    found = _DESIGNATION.fullmatch(designation)
    if not found:
        raise sheet.error("thread", "write it as Tr 40x7, Sq 50x8 or S 40x7, or as Tr 40x14(P7) for two starts.")
    key = next(key for key, form in FORMS.items() if form.prefix.lower() == found[1].lower())
    diameter, lead, pitch = (float(size) / 1e3 for size in (found[2], found[3], found[4] or found[3]))
    starts = round(lead / pitch) if pitch else 0
    sheet.require(starts > 0 and isclose(starts * pitch, lead), "thread", "the lead must be a whole number of pitches.")
    if starts > 1:
        sheet.state("Starts", "z", starts, Count, note="From the designation: the lead over the pitch.")
    screw = Screw(FORMS[key], diameter, pitch, starts)
    sheet.require(screw.core > 0, "thread", "the pitch is so coarse that it leaves no core.")
    if sheet.origins.get("form") != "default" and sheet.inputs["form"] != key:
        sheet.warn(f"The designation is that of another form, and it is followed: {screw.form.label.lower()}.")
    if key == "trapezoidal" and not any(isclose(pitch, listed) for listed in _listed().get(diameter, ())):
        sheet.warn(f"{screw.designation} is not among the listed sizes, so it may be hard to buy.")
    return screw


class Helix(NamedTuple):
    lead: float
    mean_diameter: float
    alpha: float
    phi: float


def show_helix(sheet: Worksheet, screw: Screw, friction: float, lead: str = "L") -> Helix:
    """The inclined plane that a thread unwinds to. Refuses one so steep and rough that no torque would turn it."""
    L = sheet.apply(screws.lead, screw.starts, screw.pitch, symbol=lead) if screw.starts > 1 else screw.pitch
    d_m = sheet.apply(
        screws.mean_diameter, screw.diameter, screw.contact, note=f"{screw.designation}: h is {screw.form.contact:g} p."
    )
    alpha = sheet.apply(screws.helix_angle, L, d_m, symbols={"L": lead})
    phi = sheet.apply(screws.friction_angle, friction, screw.form.flank)
    sheet.require(
        alpha + phi < pi / 2 - 1e-6, "friction", "with this lead the thread jams, and no torque raises the load."
    )
    return Helix(L, d_m, alpha, phi)


def show_nut(
    sheet: Worksheet,
    screw: Screw,
    d_m: float,
    W: float,
    length: float | None,
    allowable: float | None,
    thickness: str = "root",
) -> tuple[float, float, float]:
    """Rate a nut of a given length, or size one. Returns its length, and the shear in the screw's and nut's threads."""
    if allowable is not None:
        least = sheet.apply(
            screws.threads_needed, W, d_m, screw.contact, allowable, symbols={"p_b": "p_all"}, output="required_threads"
        )
    if length is None:
        n = sheet.standard_size("Whole threads", "n", max(least, 1e-3), 1, Count)
        length = sheet.apply(screws.nut_length, n, screw.pitch)
    else:
        n = sheet.apply(screws.threads_engaged, length, screw.pitch)
    sheet.output(nut_height=length)
    pressure = sheet.apply(screws.bearing_pressure, W, d_m, screw.contact, n, output="bearing_pressure")
    if allowable is not None:
        sheet.check_at_most("Bearing pressure", pressure, allowable, Pressure)
    share = screw.form.root_thickness if thickness == "root" else 0.5
    b = sheet.state("Thickness at the root", "b", share * screw.pitch, Length, note=f"{share:.3g} of the pitch.")
    in_screw = sheet.apply(
        screws.stripping_stress,
        W,
        screw.core,
        b,
        n,
        title="Shear in the screw's threads",
        symbols={"d": "d_c"},
        output="screw_thread_shear",
    )
    in_nut = sheet.apply(
        screws.stripping_stress, W, screw.diameter, b, n, title="Shear in the nut's threads", output="nut_thread_shear"
    )
    return length, in_screw, in_nut
