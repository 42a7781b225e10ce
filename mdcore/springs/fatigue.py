"""A helical spring under a load that comes and goes."""

from math import pi, sqrt
from typing import NamedTuple

from ..engine import System, Worksheet, calculator, choice, notation, number, output
from ..engine.figures import Figure, Plot
from ..engine.quantities import Force, Length, Ratio, Share, Stress
from ..fatigue import lines
from . import coil, helical, sizing, wire
from .coil import Coil

equation = notation(
    helical.equation,
    W_max="greatest load",
    W_m="mean load",
    W_a="load amplitude",
    W_e="equivalent steady load",
    K_s="direct shear factor",
    K="Wahl factor",
    tau_m="mean shear stress",
    tau_a="shear stress amplitude",
    tau_e="endurance limit, zero to peak",
    tau_y="shear yield strength",
    tau_u="ultimate shear strength",
    tau_r="endurance limit, fully reversed",
    S_ut="tensile strength of the wire",
    S_a="amplitude at Zimmerli's limit",
    S_m="mean stress at Zimmerli's limit",
    r="share of the tensile strength",
    FS="factor of safety",
).printing(S_ut="sigma_u", FS="n_s")


@equation("Mean load", "W_m")
def mean_load(W_max: Force, W_min: Force) -> Force:
    """The steady part of the load."""
    return (W_max + W_min) / 2


@equation("Load amplitude", "W_a")
def load_amplitude(W_max: Force, W_min: Force) -> Force:
    """Half the range."""
    return (W_max - W_min) / 2


@equation("Strength in shear", "tau_lim")
def shear_strength(r: Share, S_ut: Stress) -> Stress:
    """Each shear strength of spring wire is estimated as a share of its tensile strength."""
    return r * S_ut


@equation("Factor of safety, modified Soderberg", "FS")
def soderberg_factor(tau_a: Stress, tau_m: Stress, tau_e: Stress, tau_y: Stress) -> Ratio:
    """For a load that never reverses, with the mean and the amplitude growing together."""
    return 1 / ((tau_m - tau_a) / tau_y + 2 * tau_a / tau_e)


@equation("Equivalent steady load", "W_e")
def equivalent_load(K_s: Ratio, W_m: Force, K: Ratio, W_a: Force, tau_y: Stress, tau_e: Stress) -> Force:
    """The steady load, stress factors included, that is as near to yield as the real one is to the failure line."""
    return K_s * W_m + K * W_a * (2 * tau_y / tau_e - 1)


@equation("Wire diameter for fatigue", "d")
def soderberg_diameter(W_e: Force, C: Ratio, FS: Ratio, tau_y: Stress) -> Length:
    """The thinnest wire of a given index that has the factor of safety."""
    return sqrt(8 * W_e * C * FS / (pi * tau_y))


@equation("Reversed endurance limit, Goodman", "tau_r")
def goodman_intercept(S_a: Stress, S_m: Stress, tau_u: Stress) -> Stress:
    """Where a straight line from the ultimate strength through Zimmerli's point meets the axis."""
    return S_a / (1 - S_m / tau_u)


@equation("Reversed endurance limit, Gerber", "tau_r")
def gerber_intercept(S_a: Stress, S_m: Stress, tau_u: Stress) -> Stress:
    """Where a parabola from the ultimate strength through Zimmerli's point meets the axis."""
    return S_a / (1 - (S_m / tau_u) ** 2)


@equation("Factor of safety against a set", "FS_y")
def yield_factor(tau_y: Stress, tau_m: Stress, tau_a: Stress) -> Ratio:
    """The peak of the very first cycle must not yield the wire."""
    return tau_y / (tau_m + tau_a)


SHARES = {"cold-drawn": (0.21, 0.42), "oil-hardened": (0.22, 0.45)}
"""Of the tensile strength: the endurance limit from zero to peak, and the shear yield strength."""
KINDS = dict.fromkeys(
    ("grade-1", "grade-2", "grade-3", "grade-4", "music", "hard-drawn"), "cold-drawn"
) | dict.fromkeys(("SW", "VW", "oil-tempered", "chrome-vanadium", "chrome-silicon"), "oil-hardened")
ULTIMATE_SHARE = 0.67
ZIMMERLI = {"no": (241e6, 379e6), "yes": (398e6, 534e6)}
"""The amplitude and the mean stress that spring steel survives, by whether it is shot-peened."""
ZIMMERLI_THICKEST = 0.010
METHODS = {
    "soderberg": "Modified Soderberg",
    "goodman": "Goodman, Zimmerli's data",
    "gerber": "Gerber, Zimmerli's data",
}
FACTORS = {"soderberg": soderberg_factor, "goodman": lines.goodman, "gerber": lines.gerber}
IN_SHEAR = {"sigma_a": "tau_a", "sigma_m": "tau_m", "sigma_e": "tau_r", "sigma_u": "tau_u"}
INTERCEPTS = {"goodman": goodman_intercept, "gerber": gerber_intercept}


class Wire(NamedTuple):
    """What is known of the wire's strengths, and the failure line to draw through them."""

    method: str
    kind: str
    peened: str
    endurance: float | None
    shear_yield: float | None

    def limits(self, S_ut: float) -> tuple[float, float]:
        """The static strength and the endurance limit that the method's factor of safety takes."""
        if self.method == "soderberg":
            return self.shear_yield or SHARES[self.kind][1] * S_ut, self.endurance or SHARES[self.kind][0] * S_ut
        tau_u = ULTIMATE_SHARE * S_ut
        return tau_u, INTERCEPTS[self.method](*ZIMMERLI[self.peened], tau_u)


OUTPUTS = {
    "factor_of_safety": output(Ratio, "Factor of safety in fatigue", main=True),
    "wire_diameter": output(Length, "Wire diameter", main=True),
    "mean_stress": output(Stress, "Mean shear stress", main=True),
    "stress_amplitude": output(Stress, "Shear stress amplitude", main=True),
    "yield_factor": output(Ratio, "Factor of safety against a set"),
    "required_wire_diameter": output(Length, "Least wire diameter"),
    "shear_endurance": output(Stress, "Endurance limit, zero to peak"),
    "reversed_endurance": output(Stress, "Endurance limit, fully reversed"),
    "shear_yield": output(Stress, "Shear yield strength"),
    **coil.OUTPUTS,
}


@calculator(
    "spring-fatigue",
    "Spring under a fluctuating load",
    page="springs/fatigue/",
    outputs=OUTPUTS,
    also_called="valve spring, modified Soderberg diagram, Zimmerli, spring endurance",
)
def spring_fatigue(
    sheet: Worksheet,
    min_load: float = number(Force, "Least load", "W_min", example="30 N", at_least=0),
    max_load: float = number(Force, "Greatest load", "W_max", example="130 N"),
    wire_diameter: float | None = coil.given_wire_input(example="4 mm"),
    size: Coil = coil.coil_inputs(mean_diameter="32 mm"),
    required_factor: float = number(Ratio, "Factor of safety wanted", "n_s", default=1.5, usual=(1, 3)),
    method: str = choice("Failure line", METHODS, default="soderberg", section="Wire"),
    material: str | None = wire.wire_input(
        example="VW", optional=True, gives="ultimate_strength shear_endurance shear_yield"
    ),
    ultimate_strength: float | None = number(Stress, "Tensile strength", "sigma_u", optional=True),
    wire_kind: str | None = choice(
        "Kind of wire",
        {"cold-drawn": "Cold-drawn", "oil-hardened": "Oil-hardened and tempered"},
        optional=True,
        help="Sets the shear strengths. If empty, the material's, or else cold-drawn.",
    ),
    shear_endurance: float | None = number(
        Stress,
        "Endurance limit in shear",
        "tau_e",
        optional=True,
        when={"method": "soderberg"},
        help="The peak of a cycle that starts from zero.",
    ),
    shear_yield: float | None = number(Stress, "Shear yield strength", "tau_y", optional=True),
    shot_peened: str | None = choice(
        "Shot-peened", {"no": "No", "yes": "Yes"}, default="no", when={"method": "goodman gerber"}
    ),
    stress_method: str = choice(
        "Factor for curvature", {key: sizing.FACTORS[key][0] for key in ("wahl", "bergstrasser")}, default="wahl"
    ),
    wire_sizes: str = wire.sizes_input(),
) -> None:
    """Splits the load into a mean and an amplitude, and compares their stresses with a failure line for unlimited life.
    The modified Soderberg line takes Wahl's factor on the amplitude alone, and Zimmerli's lines take it on both.
    With no wire given, finds the thinnest that has the factor of safety.
    """
    sheet.require(min_load <= max_load, "min_load", "must not be more than the greatest load.")
    known = Wire(
        method, wire_kind or KINDS.get(material or "", "cold-drawn"), shot_peened or "no", shear_endurance, shear_yield
    )
    estimated = not (shear_endurance and shear_yield)
    listed = material if estimated and not ultimate_strength else None
    if estimated:
        _require_estimable(sheet, known, material, ultimate_strength)

    sheet.heading("Loads and wire")
    W_m = sheet.apply(mean_load, max_load, min_load)
    W_a = sheet.apply(load_amplitude, max_load, min_load)
    mean_method = "direct-shear" if method == "soderberg" else stress_method

    def trial(d: float) -> tuple[float, float, float]:
        C = size.index_at(d)
        tau_m = helical.wire_shear_stress(sizing.factor_at(mean_method, C), W_m, C, d)
        tau_a = helical.wire_shear_stress(sizing.factor_at(stress_method, C), W_a, C, d)
        static, endurance = known.limits(wire.tensile_strength(listed, d) if listed else ultimate_strength or 0)
        return tau_m, tau_a, FACTORS[method](tau_a, tau_m, endurance, static)

    def passes(d: float) -> bool:
        return trial(d)[2] >= required_factor

    d = wire_diameter
    if d is None and listed:
        d = sizing.try_sizes(
            sheet, listed, size, wire_sizes, passes, {"τ_m": Stress, "τ_a": Stress, "n_s": Ratio}, trial
        )
    S_ut = sizing.tensile_strength(sheet, listed, d) if listed and d else ultimate_strength or 0
    tau_y, static, endurance = _strengths(sheet, known, S_ut)
    C = size.fixed_index
    factors = _stress_factors(sheet, method, stress_method, C) if C else None
    if d is None:
        if C and factors and method == "soderberg":
            W_e = sheet.apply(equivalent_load, factors[0], W_m, factors[1], W_a, static, endurance)
            least = sheet.apply(soderberg_diameter, W_e, C, required_factor, static)
        elif found := sizing.least_for_coil(size, passes):
            least = sheet.state("Wire diameter for fatigue", "d", found, Length, note="Found by trial.")
        else:
            raise sizing.no_room(sheet, size)
        sheet.output(required_wire_diameter=least)
        d = sizing.standard_wire(sheet, least, wire_sizes)
    sheet.output(wire_diameter=d)
    D, C = size.settle(sheet, d)
    if method != "soderberg" and d > ZIMMERLI_THICKEST * (1 + 1e-9):
        sheet.warn(
            f"Zimmerli's data are for wire up to {sheet.show(ZIMMERLI_THICKEST, Length)}. Thicker wire is weaker."
        )

    sheet.heading("Stresses and safety")
    K_m, K = factors or _stress_factors(sheet, method, stress_method, C)
    named = {"W": "W_m", "K": "K_s" if method == "soderberg" else "K"}
    stress = helical.wire_shear_stress
    tau_m = sheet.apply(
        stress, K_m, W_m, C, d, title="Mean shear stress", symbol="tau_m", symbols=named, output="mean_stress"
    )
    tau_a = sheet.apply(
        stress,
        K,
        W_a,
        C,
        d,
        title="Shear stress amplitude",
        symbol="tau_a",
        symbols={"W": "W_a"},
        output="stress_amplitude",
    )
    FS = sheet.apply(
        FACTORS[method],
        tau_a,
        tau_m,
        endurance,
        static,
        symbol="n_s",
        symbols={} if method == "soderberg" else IN_SHEAR,
        output="factor_of_safety",
    )
    sheet.check_at_least("Factor of safety in fatigue", FS, required_factor, Ratio)
    FS_y = sheet.apply(yield_factor, tau_y, tau_m, tau_a, output="yield_factor")
    sheet.check_at_least("Takes no set at the peak", FS_y, 1, Ratio)
    sheet.figure(fatigue_diagram, method, static, endurance, required_factor, tau_m, tau_a)
    sheet.hand_off(
        "spring-compression",
        "Find its coils and lengths",
        load=sheet.typed(max_load, Force),
        min_load=sheet.typed(min_load, Force) if min_load < max_load else None,
        wire_diameter=sheet.typed(d, Length),
        mean_diameter=sheet.typed(D, Length),
        material=material,
        stress_method=stress_method,
        ultimate_strength=sheet.typed(ultimate_strength, Stress),
    )


def _require_estimable(sheet: Worksheet, known: Wire, material: str | None, S_ut: float | None) -> None:
    either = ", a wire material, or both shear strengths." if known.method == "soderberg" else " or a wire material."
    sheet.require(bool(S_ut or material), "ultimate_strength", f"give this{either}")
    sheet.require(
        not material or material in KINDS,
        "material",
        "the estimates hold for carbon and alloy steels only. Use the Soderberg line, and give both shear strengths.",
    )
    if S_ut and known.method != "soderberg":
        S_a, S_m = ZIMMERLI[known.peened]
        least = (S_a + S_m) / ULTIMATE_SHARE
        sheet.require(
            S_ut > least,
            "ultimate_strength",
            f"must be above {sheet.show(least, Stress)} for Zimmerli's data to apply.",
        )


def _strengths(sheet: Worksheet, known: Wire, S_ut: float) -> tuple[float, float, float]:
    """The shear yield strength, and then the two of `Wire.limits`, with their working."""
    (r_e, r_y), note = SHARES[known.kind], f"For {known.kind} steel wire."
    tau_y = known.shear_yield or sheet.apply(
        shear_strength, r_y, S_ut, title="Shear yield strength", symbol="tau_y", note=note
    )
    sheet.output(shear_yield=tau_y)
    if known.method == "soderberg":
        title = "Endurance limit, zero to peak"
        tau_e = known.endurance or sheet.apply(shear_strength, r_e, S_ut, title=title, symbol="tau_e", note=note)
        culprit = "shear_endurance" if known.endurance else "shear_yield"
        sheet.require(tau_e <= tau_y, culprit, "puts the endurance limit above the shear yield strength.")
        sheet.output(shear_endurance=tau_e)
        return tau_y, tau_y, tau_e
    tau_u = sheet.apply(shear_strength, ULTIMATE_SHARE, S_ut, title="Ultimate shear strength", symbol="tau_u")
    S_a, S_m = ZIMMERLI[known.peened]
    if tau_u < S_a + S_m:
        sheet.warn("This wire is weaker than the peak of Zimmerli's test cycle, so his data overrate it.")
    note = f"Zimmerli's point for {'peened' if known.peened == 'yes' else 'unpeened'} wire."
    return tau_y, tau_u, sheet.apply(INTERCEPTS[known.method], S_a, S_m, tau_u, note=note, output="reversed_endurance")


def _stress_factors(sheet: Worksheet, method: str, stress_method: str, C: float) -> tuple[float, float]:
    """For the mean stress, and for the amplitude."""
    K = sizing.apply_factor(sheet, stress_method, C)
    return sheet.apply(helical.direct_shear_factor, C) if method == "soderberg" else K, K


def fatigue_diagram(
    units: System, method: str, static: float, endurance: float, FS: float, tau_m: float, tau_a: float
) -> Figure:
    plot = Plot(
        "The spring has the factor of safety wanted if its point lies under the design line.",
        "Stress amplitude against mean stress, with the failure line, the design line and the working point.",
        units,
        ("Mean shear stress", Stress),
        ("Amplitude", Stress),
        height=170,
    )
    if method == "soderberg":
        line = [(endurance / 2, endurance / 2), (static, 0.0)]
        plot.curve([(0, 0), line[0]], style="thin muted")
    else:
        line = [(static * i / 24, endurance * (1 - (i / 24) ** (2 if method == "gerber" else 1))) for i in range(25)]
    design = [(x / FS, y / FS) for x, y in line]
    plot.region([(0, 0), *design])
    plot.curve(line, "Failure line")
    plot.curve(design, "Design line")
    plot.point((tau_m, tau_a), "Spring", 7, -9)
    return plot.finish()
