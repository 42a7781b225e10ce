"""The endurance limit of a real part, by the Indian data-book factors or by Marin's, and the inputs that give it."""

from dataclasses import dataclass
from math import erfc, exp, pi, sqrt
from typing import NamedTuple

from .. import materials
from ..engine import Equation, Worksheet, choice, input_group, load_table, notation, number
from ..engine.quantities import Factor, Length, Ratio, Share, Stress
from . import lines

equation = notation(
    lines.equation,
    sigma_e_prime="endurance limit of the polished specimen",
    phi="endurance ratio",
    K_L="load factor",
    K_sur="surface finish factor",
    K_sz="size factor",
    K_r="reliability factor",
    K_o="factor for other effects",
    d="diameter",
)

FAMILIES = {"data-book": "Indian data book", "marin": "Marin, as in Shigley"}
LOADINGS = {"bending": "Bending", "axial": "Axial", "torsion": "Torsion"}
LOAD_FACTORS = {
    "data-book": {"bending": 1.0, "axial": 0.8, "torsion": 0.55},
    "marin": {"bending": 1.0, "axial": 0.85, "torsion": 0.59},
}
BRITTLE_TORSION = 0.8
METALS = {"steel": "Wrought steel", "cast-steel": "Cast steel", "cast-iron": "Cast iron", "non-ferrous": "Non-ferrous"}
ENDURANCE_RATIOS = {"steel": 0.5, "cast-steel": 0.4, "cast-iron": 0.35, "non-ferrous": 0.3}
STEEL_CEILING = 700e6
SIZE_STEPS = ((7.5e-3, 1.0), (50e-3, 0.85), (float("inf"), 0.75))
MARIN_SMALLEST, MARIN_JOIN, MARIN_LARGEST = 2.79e-3, 51e-3, 254e-3
FINISHES = {row["finish"]: row for row in load_table(__package__, "surface_finish").rows}


@equation("Endurance limit of the specimen", "sigma_e_prime")
def specimen_estimate(phi: Ratio, sigma_u: Stress) -> Stress:
    """An estimate for want of a test. For steel it stops rising at 700 MPa."""
    return phi * sigma_u


@equation(
    "Surface finish factor",
    "K_sur",
    where={"a": "coefficient for the finish", "b": "exponent for the finish"},
    units={"sigma_u": "MPa"},
    empirical=True,
)
def surface_fit(a: Ratio, sigma_u: Stress, b: Factor) -> Ratio:
    """A fit to tests on steel. The stronger the steel, the more a rough surface costs."""
    return min(1, a * sigma_u**b)


@equation("Size factor, 2.79 to 51 mm", "K_sz", units={"d": "mm"}, empirical=True)
def small_size_fit(d: Length) -> Ratio:
    """For a round bar in rotating bending or in torsion."""
    return 1.24 * d**-0.107


@equation("Size factor, 51 to 254 mm", "K_sz", units={"d": "mm"}, empirical=True)
def large_size_fit(d: Length) -> Ratio:
    """For a round bar in rotating bending or in torsion."""
    return 1.51 * d**-0.157


@equation("Equivalent diameter of a bar that does not rotate", "d_e")
def still_bar_diameter(d: Length) -> Length:
    """The rotating bar with the same area stressed above 95 % of the peak."""
    return 0.37 * d


@equation("Equivalent diameter of a rectangle", "d_e", where={"w": "width", "t": "thickness"})
def rectangle_diameter(w: Length, t: Length) -> Length:
    """The rotating bar with the same area stressed above 95 % of the peak."""
    return 0.808 * sqrt(w * t)


@equation("Reliability factor", "K_r", where={"z": "standard normal deviate"})
def reliability_factor(z: Factor) -> Ratio:
    """Endurance limits scatter about their mean with a standard deviation of up to 8 %."""
    return 1 - 0.08 * z


@equation("Endurance limit of the part", "sigma_e")
def part_limit(K_L: Ratio, K_sur: Ratio, K_sz: Ratio, K_r: Ratio, K_o: Ratio, sigma_e_prime: Stress) -> Stress:
    """Leaves out the notch, whose factor goes on the stress. In torsion the result is a shear stress."""
    return K_L * K_sur * K_sz * K_r * K_o * sigma_e_prime


def normal_deviate(reliability: float) -> float:
    """How many standard deviations below the mean this share of parts survives, for a share of a half or more."""
    z = 0.0
    for _ in range(40):
        step = (erfc(z / sqrt(2)) / 2 - (1 - reliability)) * sqrt(2 * pi) * exp(z * z / 2)
        z += step
        if abs(step) < 1e-13:
            break
    return z


def _size_fit(diameter: float) -> tuple[Equation, float]:
    """Marin's fit for a diameter, and that diameter held within its range."""
    fit = small_size_fit if diameter <= MARIN_JOIN * (1 + 1e-9) else large_size_fit
    return fit, min(max(diameter, MARIN_SMALLEST), MARIN_LARGEST)


class Estimate(NamedTuple):
    """What does not depend on the size or the kind of load. `size` and `load` are factors that the user typed."""

    specimen: float
    surface: float
    reliability: float
    other: float
    size: float | None
    load: float | None


@dataclass(frozen=True)
class Endurance:
    """A material and a surface. `limit` is quick, for a search over sizes; `show` gives the same with its working."""

    ultimate_strength: float | None
    yield_strength: float | None
    family: str
    brittle: bool
    basis: float | Estimate
    """The limit of the part if that was given."""

    def load_factor(self, loading: str) -> float:
        """The family's own factor, whatever the user typed."""
        return BRITTLE_TORSION if self.brittle and loading == "torsion" else LOAD_FACTORS[self.family][loading]

    def size_factor(self, diameter: float | None, loading: str = "bending") -> float:
        if isinstance(self.basis, Estimate) and self.basis.size:
            return self.basis.size
        if diameter is None or (self.family == "marin" and loading == "axial"):
            return 1.0
        if self.family == "marin":
            fit, held = _size_fit(diameter)
            return fit(held)
        return next(factor for largest, factor in SIZE_STEPS if diameter <= largest * (1 + 1e-9))

    def limit(self, diameter: float | None, loading: str = "bending") -> float:
        if not isinstance(known := self.basis, Estimate):
            return known
        K_L, K_sz = known.load or self.load_factor(loading), self.size_factor(diameter, loading)
        return part_limit(K_L, known.surface, K_sz, known.reliability, known.other, known.specimen)

    def strengths(self, diameter: float | None, loading: str = "bending") -> lines.Strengths:
        return lines.Strengths(self.limit(diameter, loading), self.ultimate_strength, self.yield_strength)

    def show(self, sheet: Worksheet, diameter: float | None, loading: str = "bending") -> float:
        if not isinstance(known := self.basis, Estimate):
            return known
        source = "" if known.load else f"{LOADINGS[loading]}. Factors: {FAMILIES[self.family]}."
        K_L = sheet.state("Load factor", "K_L", known.load or self.load_factor(loading), Ratio, note=source)
        K_sz = self._show_size(sheet, known, diameter, loading)
        limit = sheet.apply(part_limit, K_L, known.surface, K_sz, known.reliability, known.other, known.specimen)
        if self.ultimate_strength and limit >= self.ultimate_strength:
            raise sheet.error("ultimate_strength", "must be above the endurance limit. Check the factors.")
        return limit

    def _show_size(self, sheet: Worksheet, known: Estimate, diameter: float | None, loading: str) -> float:
        if known.size:
            return known.size
        if self.family == "marin" and loading == "axial":
            note = "Marin's method has no size effect under axial load."
        elif diameter is None:
            note = "No size was given, so none is allowed for."
        elif self.family == "marin":
            fit, held = _size_fit(diameter)
            if held != diameter:
                sheet.warn("The size factor was fitted from 2.79 to 254 mm. Its value at the nearer end is used.")
            return sheet.apply(fit, held)
        else:
            note = f"For {sheet.show(diameter, Length)}. It is 1 up to 7.5 mm, 0.85 up to 50 mm, and 0.75 above."
        return sheet.state("Size factor", "K_sz", self.size_factor(diameter, loading), Ratio, note=note)


def require_order(sheet: Worksheet, ultimate: float | None, yield_: float | None, endurance: float | None) -> None:
    """Refuse strengths that no metal has."""
    if ultimate:
        sheet.require((yield_ or 0) <= ultimate, "yield_strength", "cannot be above the tensile strength.")
        sheet.require((endurance or 0) < ultimate, "endurance_limit", "must be below the tensile strength.")


_ESTIMATE_ONLY = ("surface_factor", "size_factor", "load_factor", "reliability", "other_factor")


@input_group
def endurance_inputs(
    sheet: Worksheet,
    material: str | None = materials.material_input(section="Material"),
    ultimate_strength: float | None = number(Stress, "Tensile strength", "sigma_u", optional=True, at_most="4000 MPa"),
    yield_strength: float | None = number(Stress, "Yield strength", "sigma_y", optional=True),
    endurance_limit: float | None = number(
        Stress,
        "Endurance limit of the part",
        "sigma_e",
        optional=True,
        section="Endurance limit",
        help="Already corrected for surface, size and load. Leave it empty to estimate it.",
    ),
    specimen_limit: float | None = number(
        Stress,
        "Endurance limit of the specimen",
        "sigma_e_prime",
        instead_of="endurance_limit",
        help="Polished, in rotating bending. Estimated from the tensile strength if empty.",
    ),
    factors: str = choice(
        "Family of factors", FAMILIES, aliases={"shigley": "marin", "indian": "data-book"}, default="data-book"
    ),
    metal: str | None = choice("Kind of metal", METALS, optional=True, help="Wrought steel, unless an iron is named."),
    finish: str | None = choice(
        "Surface finish",
        {"polished": "Mirror polished"} | {key: row["name"] for key, row in FINISHES.items()},
        aliases={"cold-drawn": "machined"},
        optional=True,
    ),
    surface_factor: float | None = number(Ratio, "Surface finish factor", "K_sur", instead_of="finish", at_most=1),
    size_factor: float | None = number(
        Ratio, "Size factor", "K_sz", optional=True, at_most=1.2, help="Found from the size if empty."
    ),
    load_factor: float | None = number(
        Ratio, "Load factor", "K_L", optional=True, at_most=1, help="Found from the kind of load if empty."
    ),
    reliability: float = number(Share, "Reliability", "R", default="50 %", at_least="50 %", at_most="99.9999 %"),
    other_factor: float = number(
        Ratio, "Factor for other effects", "K_o", default=1, at_most=2, help="Temperature, corrosion, plating, peening."
    ),
) -> Endurance:
    """Declare as `endurance_inputs(ultimate_strength="600 MPa", yield_strength="380 MPa", finish="machined")`."""
    require_order(sheet, ultimate_strength, yield_strength, endurance_limit)
    metal = metal or ("cast-iron" if material and materials.material(material).brittle else "steel")
    basis: float | Estimate
    if endurance_limit is not None:
        basis = endurance_limit
        if any(name in sheet.given for name in ("finish", *_ESTIMATE_ONLY)):
            sheet.warn(
                "The endurance limit of the part is used as given, with no factors. "
                "To have them applied, give it as the endurance limit of the specimen."
            )
    else:
        sheet.heading("Endurance limit")
        specimen = _specimen(sheet, specimen_limit, ultimate_strength, metal)
        surface = surface_factor or _surface(sheet, finish, ultimate_strength, metal)
        K_r = 1.0
        if reliability > 0.5:
            z = normal_deviate(reliability)
            K_r = sheet.apply(
                reliability_factor, z, note=f"{100 * reliability:g} % of a normal distribution lies above −z."
            )
        basis = Estimate(specimen, surface, K_r, other_factor, size_factor, load_factor)
    return Endurance(ultimate_strength, yield_strength, factors, metal == "cast-iron", basis)


def _specimen(sheet: Worksheet, given: float | None, ultimate: float | None, metal: str) -> float:
    if metal == "non-ferrous":
        sheet.warn(
            "Most non-ferrous metals have no true endurance limit. This is a strength at a long but finite life."
        )
    if given is not None:
        sheet.require(not ultimate or given < ultimate, "specimen_limit", "must be below the tensile strength.")
        return given
    if ultimate is None:
        raise sheet.error("ultimate_strength", "give this, a material or an endurance limit.")
    estimate = sheet.apply(specimen_estimate, ENDURANCE_RATIOS[metal], ultimate, note=f"{METALS[metal]}.")
    if estimate <= STEEL_CEILING:
        return estimate
    note = "Stronger steels gain no more, because cracks start at their inclusions."
    return sheet.state("Held at its ceiling", "sigma_e_prime", STEEL_CEILING, Stress, note=note)


def _surface(sheet: Worksheet, finish: str | None, ultimate: float | None, metal: str) -> float:
    if finish is None:
        sheet.warn("No surface finish was given, so a mirror polish is assumed. A real surface is weaker.")
    if finish is None or finish == "polished":
        return sheet.state("Surface finish factor", "K_sur", 1, Ratio, note="Polished like the specimen.")
    if ultimate is None:
        raise sheet.error("ultimate_strength", "is needed to find the surface finish factor.")
    if metal in ("cast-iron", "non-ferrous"):
        sheet.warn("The surface finish factor was fitted to steels, and is only a guide for other metals.")
    row = FINISHES[finish]
    note = f"{row['name']}: a_s and b_s are the table's a and b."
    return sheet.apply(surface_fit, row["a"], ultimate, row["b"], symbols={"a": "a_s", "b": "b_s"}, note=note)
