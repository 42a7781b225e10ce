"""The materials of a pinion and its gear: what their roots and their flanks can bear."""

from math import radians
from typing import Any, NamedTuple

from ..engine import Worksheet, choice, input_group, number
from ..engine.quantities import Modulus, Ratio, Stress
from ..materials import material, material_input
from . import strength

STEEL_MODULUS, IRON_MODULUS = 206e9, 100e9
POISSON_RATIO = 0.3
HARDEST = 650
A_THIRD = "A third of it is allowed in bending."
ALL_STEEL = "Both wheels are taken to be steel."


class Metals(NamedTuple):
    """Pairs hold the pinion's value, then the gear's. `allowable` is None if no bending strength was given."""

    allowable: tuple[float, float] | None
    moduli: tuple[float, float]
    hardness: float | None
    surface_strength: float | None
    stress_factor: float | None
    buckingham: bool

    @property
    def steel(self) -> bool:
        return min(self.moduli) >= 189e9

    @property
    def known(self) -> bool:
        """Whether there is any strength by which to choose a size."""
        return bool(self.allowable) or self.wear_known

    @property
    def wear_known(self) -> bool:
        return bool(self.hardness or self.surface_strength or self.stress_factor)

    def short_rule(self, phi: float) -> bool:
        """Whether K = 0.16 (HB/100)² applies."""
        return self.steel and not self.buckingham and abs(phi - radians(20)) < 1e-4


def _modulus_input(name: str) -> Any:
    help = "If empty: 206 GPa, or 100 GPa for a grey iron chosen by name."
    return number(Modulus, f"Young's modulus of the {name}", f"E_{name[0]}", optional=True, usual=(1, 250), help=help)


def _modulus(given: float | None, key: str | None) -> float:
    return given or (IRON_MODULUS if key and material(key).brittle else STEEL_MODULUS)


def _allowable(sheet: Worksheet, name: str, given: float | None, ultimate: float | None) -> float | None:
    if ultimate is None:
        return given
    title = f"Allowable bending stress of the {name}"
    symbols = {"S_ut": f"sigma_u_{name[0]}", "sigma_b": f"sigma_b_{name[0]}"}
    return sheet.apply(strength.allowable_stress, ultimate, title=title, symbols=symbols)


@input_group
def metal_inputs(
    sheet: Worksheet,
    pinion_material: str | None = material_input("Material of the pinion", prefix="pinion_", section="Materials"),
    pinion_ultimate_strength: float | None = number(
        Stress, "Tensile strength of the pinion", "sigma_u_p", example="600 MPa", optional=True, help=A_THIRD
    ),
    pinion_allowable_stress: float | None = number(
        Stress, "Allowable bending stress of the pinion", "sigma_b_p", instead_of="pinion_ultimate_strength"
    ),
    gear_material: str | None = material_input(
        "Material of the gear", prefix="gear_", help="With no material or strength, the gear is like the pinion."
    ),
    gear_ultimate_strength: float | None = number(Stress, "Tensile strength of the gear", "sigma_u_g", optional=True),
    gear_allowable_stress: float | None = number(
        Stress, "Allowable bending stress of the gear", "sigma_b_g", instead_of="gear_ultimate_strength"
    ),
    hardness: float | None = number(
        Ratio,
        "Brinell hardness of the softer surface",
        "HB",
        example=350,
        optional=True,
        at_least=50,
        usual=(120, HARDEST),
    ),
    surface_strength: float | None = number(Stress, "Surface endurance strength", "sigma_c", instead_of="hardness"),
    load_stress_factor: float | None = number(Stress, "Load-stress factor", "K", instead_of="hardness"),
    pinion_modulus: float | None = _modulus_input("pinion"),
    gear_modulus: float | None = _modulus_input("gear"),
    wear_formula: str = choice(
        "Form of the load-stress factor",
        {"hertz": "With cos φ, and σc = 2.65 HB", "buckingham": "Buckingham's: no cos φ, and σc = 2.8 HB − 70"},
        default="hertz",
    ),
) -> Metals:
    pinion = _allowable(sheet, "pinion", pinion_allowable_stress, pinion_ultimate_strength)
    gear = _allowable(sheet, "gear", gear_allowable_stress, gear_ultimate_strength)
    sheet.require(bool(pinion or not gear), "pinion_ultimate_strength", "is needed, since either wheel may be weaker.")
    E_p = _modulus(pinion_modulus, pinion_material)
    E_g = _modulus(gear_modulus, gear_material) if gear or gear_modulus else E_p
    allowable = (pinion, gear or pinion) if pinion else None
    return Metals(allowable, (E_p, E_g), hardness, surface_strength, load_stress_factor, wear_formula == "buckingham")


def find_stress_factor(sheet: Worksheet, metals: Metals, phi: float) -> float | None:
    """K, from whichever measure of the surface was given."""
    if metals.stress_factor or not metals.wear_known:
        return metals.stress_factor
    sigma_c = metals.surface_strength or 0.0
    if metals.hardness:
        if metals.short_rule(phi):
            return sheet.apply(strength.steel_stress_factor, metals.hardness, note=ALL_STEEL)
        if not metals.steel:
            sheet.warn("The rule that turns hardness into surface strength is for steel. Give the surface strength.")
        rule = strength.buckingham_surface_strength if metals.buckingham else strength.surface_strength
        sigma_c = sheet.apply(rule, metals.hardness)
    form = strength.buckingham_stress_factor if metals.buckingham else strength.load_stress_factor
    return sheet.apply(form, sigma_c, phi, *metals.moduli)


def find_surface(sheet: Worksheet, metals: Metals, phi: float, K: float) -> None:
    """The surface strength and, for steel, the hardness that give a load-stress factor."""
    form = strength.buckingham_needed_strength if metals.buckingham else strength.needed_surface_strength
    sigma_c = sheet.apply(form, K, phi, *metals.moduli, output="required_surface_strength")
    if not metals.steel:
        return
    if metals.short_rule(phi):
        HB = sheet.apply(strength.steel_hardness, K, note=ALL_STEEL, output="required_hardness")
    else:
        rule = strength.buckingham_hardness if metals.buckingham else strength.hardness
        HB = sheet.apply(rule, sigma_c, note=ALL_STEEL, output="required_hardness")
    if HB > HARDEST:
        sheet.warn(f"That needs over {HARDEST} HB, which is very hard even for a case. Make the wheels larger.")
