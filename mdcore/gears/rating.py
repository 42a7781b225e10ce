"""Lewis and Buckingham, applied to the spur gears that stand in for a spur, helical or bevel pair."""

from math import log
from typing import NamedTuple

from ..drive import Drive
from ..drive.power import surface_speed
from ..engine import Worksheet, choice, input_group, interpolate, load_table, number, output
from ..engine.quantities import Force, Length, Moment, Power, Ratio, Speed, Stress, Velocity
from ..engine.worksheet import Scratch
from ..shafts.wheels import tangential_force
from . import duty, metals, strength, teeth
from .duty import Dynamics, Margins
from .metals import Metals
from .modules import Trial, crossing
from .teeth import Form, for_wheel

WHEELS = ("pinion", "gear")
LOADED, STRONG = "torque speed", "pinion_ultimate_strength"
PRELIMINARY = "Lewis and Buckingham give a preliminary size. They are not a rating to ISO 6336 or AGMA."

OUTPUTS = {
    "bending_safety": output(Ratio, "Factor of safety in bending", needs=f"{LOADED} {STRONG}", main=True),
    "wear_safety": output(Ratio, "Factor of safety in wear", needs=f"{LOADED} hardness", main=True),
    "rated_power": output(Power, "Power that the pair can carry", needs=f"speed {STRONG}", main=True),
    "pitch_velocity": output(Velocity, "Pitch-line velocity", needs="speed"),
    "gear_speed": output(Speed, "Speed of the gear", needs="speed"),
    "gear_torque": output(Moment, "Torque on the gear", needs="torque"),
    "tangential_force": output(Force, "Tangential force", needs="torque"),
    "radial_force": output(Force, "Radial force on the pinion", needs="torque"),
    "normal_force": output(Force, "Whole force on a tooth", needs="torque"),
    "velocity_factor": output(Ratio, "Velocity factor"),
    "tooth_error": output(Length, "Tooth error of the pair"),
    "dynamic_load": output(Force, "Dynamic load, the increment"),
    "effective_load": output(Force, "Effective load", needs=LOADED),
    "pinion_form_factor": output(Ratio, "Form factor Y of the pinion"),
    "gear_form_factor": output(Ratio, "Form factor Y of the gear"),
    "pinion_stress": output(Stress, "Bending stress in the pinion", needs=LOADED),
    "gear_stress": output(Stress, "Bending stress in the gear", needs=LOADED),
    "weaker_wheel": output(None, "Weaker in bending", needs=STRONG),
    "beam_strength": output(Force, "Beam strength of the weaker", needs=STRONG),
    "load_stress_factor": output(Stress, "Load-stress factor", needs="hardness"),
    "wear_strength": output(Force, "Wear strength", needs="hardness"),
    "contact_stress": output(Stress, "Hertz contact stress", needs=LOADED),
    "required_surface_strength": output(Stress, "Surface strength needed", needs=LOADED),
    "required_hardness": output(Ratio, "Brinell hardness needed"),
}


class Mesh(NamedTuple):
    """A pair as the rating sees it. Pairs hold the pinion's value, then the gear's.

    `m` and `phi` are normal to the tooth. The virtual teeth and diameters are those of the equivalent spur gears,
    and `beam_width` and `wear_width` are the parts of the face that count in bending and in wear.
    """

    m: float
    phi: float
    b: float
    teeth: tuple[float, float]
    diameters: tuple[float, float]
    virtual_teeth: tuple[float, float]
    virtual_diameters: tuple[float, float]
    beam_width: float
    wear_width: float
    psi: float = 0.0
    transverse_module: float | None = None
    """Given only where a book puts it into Lewis's equation, in place of the normal module."""

    @property
    def beam_module(self) -> float:
        return self.transverse_module or self.m

    @property
    def virtual(self) -> str:
        """The subscript that marks a virtual size."""
        return "_v" if self.virtual_teeth != self.teeth else ""

    @property
    def beam_symbols(self) -> dict[str, str]:
        m = "m_t" if self.transverse_module else "m_n" if self.psi else "m"
        return {"m": m, "b": "b" if self.beam_width == self.b else "b_b"}

    @property
    def wear_symbols(self) -> dict[str, str]:
        return {"d_p": f"d{self.virtual}_p", "b": "b" if self.wear_width == self.b else "b_w"}


class Shapes(NamedTuple):
    """Where the form factors come from: a method, and any that were given."""

    method: str
    given: tuple[float | None, float | None]


@input_group
def shape_inputs(
    sheet: Worksheet,
    form_method: str = choice(
        "Form factor from", {"fit": "Data-book fit, π(c₁ − c₂/z)", "table": "Shigley's table"}, default="fit"
    ),
    pinion_form_factor: float | None = number(
        Ratio,
        "Form factor of the pinion, if given",
        "Y_p",
        optional=True,
        usual=(0.2, 0.6),
        help="Y, with π included. Multiply a y of about 0.1 by π.",
    ),
    gear_form_factor: float | None = number(
        Ratio, "Form factor of the gear, if given", "Y_g", optional=True, usual=(0.2, 0.6)
    ),
) -> Shapes:
    return Shapes(form_method, (pinion_form_factor, gear_form_factor))


class Job(NamedTuple):
    """All that the rating needs besides the size of the wheels."""

    drive: Drive
    form: Form
    metals: Metals
    margins: Margins
    dynamics: Dynamics
    shapes: Shapes


def assess(sheet: Worksheet, mesh: Mesh, job: Job) -> Trial:
    """The effective load, the beam strength and the wear strength, as far as the data go."""
    load = _effective_load(sheet, mesh, job)
    return Trial(load, _bending(sheet, mesh, job, load), _wear(sheet, mesh, job, load))


def _effective_load(sheet: Worksheet, mesh: Mesh, job: Job) -> float | None:
    (T, _, N), C_s, dynamics = job.drive, job.margins.service, job.dynamics
    if T is None and N is None:
        return None
    sheet.heading("Load on a tooth")
    d_p, named = mesh.diameters[0], {"D": "d_p", "N": "N_p", "T": "T_p"}
    v = N and sheet.apply(surface_speed, d_p, N, title="Pitch-line velocity", symbols=named, output="pitch_velocity")
    F_t = T and sheet.apply(tangential_force, T, d_p, symbols=named, output="tangential_force")
    if dynamics.method == "velocity-factor":
        C_v = duty.find_velocity_factor(sheet, dynamics.formula, dynamics.factor, v)
        return F_t and C_v and sheet.apply(strength.effective_load, C_s, F_t, C_v, output="effective_load")
    if F_t is None or v is None:
        return None
    F_d = _dynamic_load(sheet, mesh, job, v, F_t)
    sheet.output(dynamic_load=F_d)
    return sheet.apply(strength.load_with_increment, C_s, F_t, F_d, output="effective_load")


def _dynamic_load(sheet: Worksheet, mesh: Mesh, job: Job, v: float, F_t: float) -> float:
    dynamics, w = job.dynamics, job.dynamics.error_load
    if w is None:
        e = dynamics.error or duty.error_for_grade(sheet, dynamics.grade or 0, mesh.m, *mesh.diameters)
        sheet.output(tooth_error=e)
        if dynamics.method == "spotts":
            sheet.require(job.metals.steel, "dynamic_method", "Spotts's form is given here for steel on steel only.")
            return sheet.apply(strength.spotts_load, e, job.drive.speed or 0.0, mesh.teeth[0], mesh.b, *mesh.diameters)
        C = dynamics.deformation
        if C is None:
            k_C = (job.form.constants or {}).get("k_C")
            if k_C is None:
                raise sheet.error("deformation_factor", "is needed, except for 14.5° and 20° full-depth teeth.")
            C = sheet.apply(strength.deformation_factor, k_C, *job.metals.moduli)
        w = sheet.apply(strength.error_load, C, e)
    if mesh.psi:
        return sheet.apply(strength.helical_buckingham_load, v, w, mesh.b, mesh.psi, F_t)
    return sheet.apply(strength.buckingham_load, v, w, mesh.b, F_t)


def _form_factor(sheet: Worksheet, mesh: Mesh, job: Job, wheel: int) -> float:
    name, z, constants = WHEELS[wheel], mesh.virtual_teeth[wheel], job.form.constants or {}
    named = for_wheel(name, "Form factor", "Y", "form_factor", z=f"z{mesh.virtual}")
    if Y := job.shapes.given[wheel]:
        return sheet.state(named["title"], named["symbol"], Y, Ratio, note="As given.", output=named["output"])
    if z < 12:
        sheet.warn("The form factors are for 12 teeth or more. With fewer, the beam strength is only a guess.")
    if job.shapes.method == "fit":
        return sheet.apply(strength.form_factor, constants["c_1"], constants["c_2"], z, note="Y includes π.", **named)
    tabulated = (constants["depth"], constants["pressure_angle_deg"]) == ("full", 20)
    sheet.require(tabulated, "form_method", "the table is for 20° full-depth teeth only.")
    table = load_table(__package__, "form_factors")
    Y = interpolate(z, table.column("teeth"), table.column("Y"))
    note = f"From Shigley's table, at {min(max(z, 12), 400):.4g} teeth. Y includes π."
    return sheet.state(named["title"], named["symbol"], Y, Ratio, note=note, output=named["output"])


def _bending(sheet: Worksheet, mesh: Mesh, job: Job, load: float | None) -> float | None:
    allowable = job.metals.allowable
    if job.form.constants is None and not all(job.shapes.given):
        missing = "gear_form_factor" if job.shapes.given[0] else "pinion_form_factor"
        sheet.require(allowable is None, missing, "is needed, since these teeth are of no tabulated system.")
        return None
    if not (allowable or load):
        return None
    sheet.heading("Bending, by Lewis")
    Y = [_form_factor(sheet, mesh, job, wheel) for wheel in (0, 1)]
    for name, factor in zip(WHEELS, Y, strict=True):
        if load:
            named = for_wheel(name, "Bending stress in a tooth", "sigma", "stress", Y="Y")
            named["symbols"] |= mesh.beam_symbols
            sheet.apply(strength.bending_stress, load, mesh.beam_module, mesh.beam_width, factor, **named)
    if allowable is None:
        return None
    weaker = 0 if allowable[0] * Y[0] <= allowable[1] * Y[1] else 1
    name, products = WHEELS[weaker], [sheet.show(allowable[wheel] * Y[wheel], Stress) for wheel in (0, 1)]
    sheet.output(weaker_wheel=name)
    return sheet.apply(
        strength.beam_strength,
        mesh.beam_module,
        mesh.beam_width,
        allowable[weaker],
        Y[weaker],
        symbols=mesh.beam_symbols | {"sigma_b": f"sigma_b_{name[0]}", "Y": f"Y_{name[0]}"},
        note=f"σ_b Y is {products[0]} for the pinion and {products[1]} for the gear, so the {name} governs.",
        output="beam_strength",
    )


def _ratio_factor(sheet: Worksheet, mesh: Mesh) -> float:
    symbols = {"z_p": f"z{mesh.virtual}_p", "z_g": f"z{mesh.virtual}_g"}
    return sheet.apply(strength.ratio_factor, *mesh.virtual_teeth[::-1], symbols=symbols)


def _wear(sheet: Worksheet, mesh: Mesh, job: Job, load: float | None) -> float | None:
    if load or job.metals.wear_known:
        sheet.heading("Wear, by Hertz and Buckingham")
    K = metals.find_stress_factor(sheet, job.metals, mesh.phi)
    if K is None:
        return None
    sheet.output(load_stress_factor=K)
    Q, d_p = _ratio_factor(sheet, mesh), mesh.virtual_diameters[0]
    return sheet.apply(
        strength.wear_strength, mesh.wear_width, Q, d_p, K, symbols=mesh.wear_symbols, output="wear_strength"
    )


def _surface_needed(sheet: Worksheet, mesh: Mesh, job: Job, load: float) -> None:
    b, d_p, symbols = mesh.wear_width, mesh.virtual_diameters[0], mesh.wear_symbols
    Q = _ratio_factor(Scratch(sheet.calculator) if job.metals.wear_known else sheet, mesh)
    K = sheet.apply(strength.needed_stress_factor, job.margins.safety, load, b, Q, d_p, symbols=symbols)
    metals.find_surface(sheet, job.metals, mesh.phi, K)
    radii = [
        sheet.apply(
            strength.curvature_radius,
            d,
            mesh.phi,
            **for_wheel(name, "Radius of the flank", "rho", d=f"d{mesh.virtual}"),
        )
        for name, d in zip(WHEELS, mesh.virtual_diameters, strict=True)
    ]
    elastic = (metals.POISSON_RATIO, *job.metals.moduli)
    sheet.apply(strength.contact_stress, load, b, mesh.phi, *radii, *elastic, symbols=symbols, output="contact_stress")


def check_margins(sheet: Worksheet, trial: Trial, safety: float) -> None:
    for mode, S, symbol in (("bending", trial.beam, "S_b"), ("wear", trial.wear, "S_w")):
        if S and trial.load:
            title, named = f"Factor of safety in {mode}", {"S": symbol, "n": f"n_{mode[0]}"}
            n = sheet.apply(strength.safety, S, trial.load, title=title, symbols=named, output=f"{mode}_safety")
            sheet.check_at_least(title, n, safety, Ratio)


def force_by_factor(sheet: Worksheet, trial: Trial, margins: Margins) -> float:
    """The tangential force that the weaker mode allows, with the velocity factor that is on the sheet."""
    S, C_v = trial.strength() or 0.0, sheet.outputs["velocity_factor"]
    mode = "bending" if trial.beam == S else "wear"
    note = f"Limited by {mode}." if trial.beam and trial.wear else f"For {mode} alone: the other mode is not checked."
    symbols = {"S": f"S_{mode[0]}", "F_t": "F_t_max"}
    return sheet.apply(strength.allowed_force, S, C_v, margins.safety, margins.service, symbols=symbols, note=note)


def _force_by_increment(sheet: Worksheet, mesh: Mesh, job: Job, v: float, S: float) -> float:
    limit, C_s = S / job.margins.safety, job.margins.service

    def excess(F_t: float) -> float:
        F_d = _dynamic_load(Scratch(sheet.calculator), mesh, job, v, F_t)
        return log(strength.load_with_increment(C_s, F_t, F_d) / limit)

    if excess(limit * 1e-9) >= 0:
        F_t, note = 0.0, "The dynamic load alone uses up the strength. The teeth must be more accurate, or slower."
    else:
        F_t = crossing(excess, limit * 1e-9, limit / C_s)
        note = "Found by trial: with its own dynamic load, it just leaves the factor of safety."
    sheet.state("Tangential force allowed", "F_t_max", F_t, Force, note=note)
    if F_t and job.drive.torque is None:
        F_d = _dynamic_load(sheet, mesh, job, v, F_t)
        note = "It equals the lesser strength over the factor of safety, so the trial is right."
        sheet.apply(strength.load_with_increment, C_s, F_t, F_d, note=note)
    return F_t


def rate(sheet: Worksheet, mesh: Mesh, job: Job) -> None:
    """The whole rating: loads, strengths, margins, the hardness needed and the power allowed."""
    trial = assess(sheet, mesh, job)
    if trial.load:
        _surface_needed(sheet, mesh, job, trial.load)
    (T, _, N), S = job.drive, trial.strength()
    if S and (N or trial.load):
        sheet.heading("What the pair can carry")
        sheet.note("A first estimate", PRELIMINARY)
        check_margins(sheet, trial, job.margins.safety)
    if S and N:
        v = sheet.outputs["pitch_velocity"]
        by_factor = job.dynamics.method == "velocity-factor"
        F_t = force_by_factor(sheet, trial, job.margins) if by_factor else _force_by_increment(sheet, mesh, job, v, S)
        title, symbols = "Power that the pair can carry", {"F_t": "F_t_max"}
        sheet.apply(strength.tooth_power, F_t, v, title=title, symbols=symbols, output="rated_power")
    if T or N:
        sheet.heading("What the shafts carry")
    if N:
        sheet.apply(teeth.gear_speed, N, sheet.outputs["ratio"], output="gear_speed")
    if T:
        sheet.apply(teeth.gear_torque, T, sheet.outputs["ratio"], output="gear_torque")
