"""Steps that helical spring designs share: the stress factor, and choosing a wire."""

from collections.abc import Callable, Mapping, Sequence
from math import sqrt
from typing import Any, NamedTuple

from ..engine import Equation, Worksheet, choice, input_group, number
from ..engine.quantities import Density, Length, Modulus, Ratio, Share, Stress
from ..engine.quantity import Kind
from . import helical, wire
from .coil import Coil

FACTORS = {
    "wahl": ("Wahl", helical.wahl_factor),
    "bergstrasser": ("Bergsträsser", helical.bergstrasser_factor),
    "direct-shear": ("Direct shear only", helical.direct_shear_factor),
    "none": ("None: torsion alone", None),
}


def factor_input(**options: Any) -> Any:
    return choice("Stress factor", {key: label for key, (label, _) in FACTORS.items()}, default="wahl", **options)


def factor_at(method: str, C: float) -> float:
    formula = FACTORS[method][1]
    return formula(C) if formula else 1.0


def apply_factor(sheet: Worksheet, method: str, C: float) -> float:
    """The factor by the chosen method, with its working."""
    if formula := FACTORS[method][1]:
        return sheet.apply(formula, C, symbol="K")
    note = "Curvature and direct shear are left out, so the real stress is higher."
    return sheet.state("Stress factor", "K", 1, Ratio, note=note)


def stress_factor(sheet: Worksheet, method: str, C: float) -> float:
    """Records `stress_factor`, and `wahl_factor` if that is the one."""
    K = apply_factor(sheet, method, C)
    if method == "wahl":
        sheet.output(wahl_factor=K)
    sheet.output(stress_factor=K)
    return K


class Strength(NamedTuple):
    """What is known of the wire: an allowable stress, or a material from which it follows once the size is known."""

    allowable: float | None
    material: str | None
    share: float
    shear_modulus: float | None
    ultimate: float | None = None
    bending: bool = False

    @property
    def input(self) -> str:
        return "allowable_bending" if self.bending else "allowable_shear"

    def tensile_at(self, d: float) -> float | None:
        """The tensile strength, if it is given, or is listed for the material at this size."""
        if self.ultimate or not self.material:
            return self.ultimate
        low, high = wire.diameter_range(self.material)
        return wire.tensile_strength(self.material, d) if low - 1e-9 <= d <= high + 1e-9 else None


@input_group
def strength_inputs(
    sheet: Worksheet,
    allowable_shear: float | None = number(Stress, "Allowable shear stress", "tau_all", optional=True, section="Wire"),
    ultimate_strength: float | None = number(Stress, "Tensile strength", "sigma_u", instead_of="allowable_shear"),
    material: str | None = wire.wire_input(
        optional=True,
        gives="allowable_shear ultimate_strength shear_modulus",
        help="Gives the strength at each size, and the modulus.",
    ),
    allowable_share: float | None = number(
        Share,
        "Allowable share of tensile strength",
        "r",
        optional=True,
        at_most=1,
        usual=(0.3, 0.65),
        help="0.5 if left empty.",
    ),
    shear_modulus: float | None = number(Modulus, "Shear modulus", "G", optional=True, usual=("25 GPa", "90 GPa")),
) -> Strength:
    return read_strength(
        sheet, Strength(allowable_shear, material, 0.5, shear_modulus, ultimate_strength), allowable_share
    )


def read_strength(sheet: Worksheet, strength: Strength, share: float | None) -> Strength:
    """Apply the reader's share, if there is one, and turn a tensile strength into an allowable stress."""
    if strength.allowable is not None and share is not None:
        sheet.warn("The allowable stress is given, so the share of the tensile strength is not used.")
    strength = strength._replace(share=share or strength.share)
    if (
        strength.material in wire.EARLY_YIELDING
        and not (strength.allowable or strength.bending)
        and strength.share > 0.35
    ):
        sheet.warn("This wire takes a set at about 35 % of its tensile strength. Lower the allowable share.")
    return strength._replace(allowable=_allow(sheet, strength, strength.ultimate)) if strength.ultimate else strength


def _allow(sheet: Worksheet, strength: Strength, S_ut: float) -> float:
    return sheet.apply(wire.allowable_bending if strength.bending else wire.allowable_shear, strength.share, S_ut)


def typed_strength(sheet: Worksheet, strength: Strength) -> dict[str, str | None]:
    """The inputs of `strength_inputs`, for a hand-off."""
    direct = None if strength.ultimate else strength.allowable
    return {
        "allowable_shear": sheet.typed(direct, Stress),
        "ultimate_strength": sheet.typed(strength.ultimate, Stress),
        "material": strength.material,
        "allowable_share": sheet.typed(strength.share, Share)
        if (strength.ultimate or strength.material) and not direct
        else None,
        "shear_modulus": sheet.typed(strength.shear_modulus, Modulus),
    }


def require_strength(sheet: Worksheet, strength: Strength) -> None:
    known = bool(strength.allowable or strength.material)
    sheet.require(known, strength.input, "give this, the tensile strength or a wire material.")


def tensile_strength(sheet: Worksheet, material: str, d: float) -> float:
    """A material's strength at a size that is settled."""
    name, (low, high) = wire.WIRES[material], wire.diameter_range(material)
    if not low * (1 - 1e-9) <= d <= high * (1 + 1e-9):
        known = f"{sheet.show(low, Length)} to {sheet.show(high, Length)}"
        raise sheet.error("material", f"its strength is known from {known}, and the wire is {sheet.show(d, Length)}.")
    if constants := wire.fit_constants(material, d):
        return sheet.apply(wire.fitted_strength, constants[0], d, constants[1], note=f"{name}.")
    S_ut = wire.tensile_strength(material, d)
    return sheet.state(
        "Tensile strength of wire", "sigma_u", S_ut, Stress, note=f"{name}, from the table at this size."
    )


def allowable_stress(sheet: Worksheet, strength: Strength, d: float) -> float | None:
    """The allowable stress of a wire whose size is settled, if anything is known of its strength."""
    if strength.allowable is not None or strength.material is None:
        return strength.allowable
    return _allow(sheet, strength, tensile_strength(sheet, strength.material, d))


def shear_modulus(sheet: Worksheet, strength: Strength, d: float) -> float | None:
    if strength.shear_modulus is not None or strength.material is None:
        return strength.shear_modulus
    G = wire.moduli(strength.material, d).shear
    return sheet.state("Shear modulus", "G", G, Modulus, note=f"{wire.WIRES[strength.material]}.")


def elastic_modulus_input(**options: Any) -> Any:
    help = "If empty, the material's, or else 2.6 times the shear modulus."
    return number(Modulus, "Young's modulus", "E", optional=True, usual=("70 GPa", "220 GPa"), help=help, **options)


def usual_elastic_modulus(strength: Strength, d: float, G: float) -> float:
    return wire.moduli(strength.material, d).elastic if strength.material and not strength.shear_modulus else 2.6 * G


def elastic_modulus(sheet: Worksheet, given: float | None, strength: Strength, d: float, G: float) -> float:
    """Young's modulus, where it only corrects a result that the shear modulus governs."""
    if given is not None:
        sheet.require(given > G, "elastic_modulus", "must be greater than the shear modulus.")
        return given
    listed = strength.material and not strength.shear_modulus
    note = "The material's." if listed else "Taken as 2.6 G, for a Poisson's ratio of 0.3."
    return sheet.state("Young's modulus", "E", usual_elastic_modulus(strength, d, G), Modulus, note=note)


def density_input(**options: Any) -> Any:
    help = "If empty, the material's, or else that of steel."
    return number(Density, "Density", "rho", optional=True, usual=("4000 kg/m^3", "9500 kg/m^3"), help=help, **options)


def density(sheet: Worksheet, given: float | None, material: str | None) -> float:
    note = f"{wire.WIRES[material]}." if material else "Steel is assumed."
    return given or sheet.state("Density", "rho", wire.density(material), Density, note=note)


def thinnest(passes: Callable[[float], bool], low: float, high: float) -> float:
    """The size, between one that fails and one that passes, at which a wire begins to pass."""
    for _ in range(48):
        middle = sqrt(low * high)
        low, high = (low, middle) if passes(middle) else (middle, high)
    return high


def least_for_coil(coil: Coil, passes: Callable[[float], bool]) -> float | None:
    """The thinnest wire that passes, or None if the coil has no room for one."""
    high = min(coil.thickest, 10.0)
    return thinnest(passes, high * 1e-7, high) if passes(high) else None


def no_room(sheet: Worksheet, coil: Coil) -> Exception:
    return sheet.error(coil.given, "leaves no room for a wire that is strong enough for this load.")


def try_sizes(
    sheet: Worksheet,
    material: str,
    coil: Coil,
    series: str,
    passes: Callable[[float], bool],
    columns: Mapping[str, Kind],
    row: Callable[[float], Sequence[float]],
) -> float:
    """The thinnest wire of a material that passes. `row(d)` fills the `columns` of a table of the last trials."""
    low, listed = wire.diameter_range(material)
    high = min(listed, coil.thickest)
    sizes = [low, high] if series == "exact" else wire.standard_sizes(series)
    sizes = [d for d in sizes if low - 1e-9 <= d <= high + 1e-9]
    first = next((i for i, d in enumerate(sizes) if passes(d)), None)
    if first is None and high < listed:
        raise no_room(sheet, coil)
    if first is None:
        raise sheet.error(
            "material", f"no size up to {sheet.show(high, Length)}, where its data end, is strong enough."
        )
    if first == 0:
        sheet.warn("The thinnest wire listed for this material is strong enough. A thinner one may do.")
    elif series == "exact":
        sizes[first] = thinnest(passes, low, high)
    trials = [(d, *row(d), "passes" if d == sizes[first] else "fails") for d in sizes[max(0, first - 2) : first + 1]]
    note = "Thinner wire is stronger, so each size is tried at its own strength."
    sheet.table("Trials", {"d": Length, **columns, "Result": None}, trials, note=note)
    return sheet.state("Wire chosen", "d", sizes[first], Length, note="The first size that passes.")


def standard_wire(sheet: Worksheet, d: float, series: str) -> float:
    if series == "exact":
        return d
    return sheet.standard_size("Next standard wire", "d", d, wire.standard_sizes(series), Length)


def choose_wire(
    sheet: Worksheet,
    given: float | None,
    strength: Strength,
    coil: Coil,
    series: str,
    stress_at: Callable[[float], float],
    formula: tuple[Equation, Sequence[float]] | None,
    name: str = "wire_diameter",
) -> tuple[float, float | None]:
    """The wire, given or chosen, and its allowable stress. Records the outputs `name` and `required_name`.

    Where the index is fixed, `formula` is an equation for the diameter, with its arguments up to the allowable stress.
    """
    d, material = given, strength.material
    if d is None:
        require_strength(sheet, strength)
    if d is None and material and strength.allowable is None:
        stress = "σ" if strength.bending else "τ"

        def row(d: float) -> tuple[float, float, float]:
            S_ut = wire.tensile_strength(material, d)
            return stress_at(d), S_ut, strength.share * S_ut

        columns = {stress: Stress, "σ_u": Stress, f"{stress}_{{all}}": Stress}
        d = try_sizes(sheet, material, coil, series, lambda d: stress_at(d) <= row(d)[2], columns, row)
    allowable = strength.allowable if d is None else allowable_stress(sheet, strength, d)
    least, symbol = None, "d" if d is None else "d_min"
    if allowable and formula:
        least = sheet.apply(formula[0], *formula[1], allowable, symbol=symbol, output=f"required_{name}")
    elif allowable and (least := least_for_coil(coil, lambda d: stress_at(d) <= allowable)):
        note = "The index and its stress factor change with the wire, so this is found by trial."
        sheet.state("Wire diameter for strength", symbol, least, Length, note=note, output=f"required_{name}")
    if d is None:
        if least is None:
            raise no_room(sheet, coil)
        d = standard_wire(sheet, least, series)
    sheet.output(**{name: d})
    return d, allowable


class Wound(NamedTuple):
    """A round wire, settled on its coil."""

    d: float
    D: float
    C: float
    K: float


def wire_for_load(
    sheet: Worksheet, W: float, given: float | None, strength: Strength, coil: Coil, series: str, method: str
) -> Wound:
    """Size or rate the wire of a spring under an axial load, and check its shear stress."""
    C = coil.fixed_index
    K = stress_factor(sheet, method, C) if C else None

    def stress_at(d: float) -> float:
        return helical.wire_shear_stress(factor_at(method, coil.index_at(d)), W, coil.index_at(d), d)

    formula = (helical.wire_diameter, (K, W, C)) if K and C else None
    d, allowable = choose_wire(sheet, given, strength, coil, series, stress_at, formula)
    if series == "swg" and (gauge := wire.gauge(d)):
        sheet.output(wire_gauge=f"SWG {gauge}")
    D, C = coil.settle(sheet, d)
    K = K or stress_factor(sheet, method, C)
    note = "" if given else "Rechecked with the size chosen."
    tau = sheet.apply(helical.wire_shear_stress, K, W, C, d, note=note, output="shear_stress")
    if allowable:
        sheet.check_at_most("Shear stress at full load", tau, allowable, Stress)
    return Wound(d, D, C, K)
