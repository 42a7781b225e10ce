"""Helical gears on parallel shafts."""

from math import atan, cos, pi, sin, tan
from typing import Any

from ..drive import Drive
from ..engine import Worksheet, calculator, choice, notation, number, output
from ..engine.quantities import Angle, Count, Force, Length, Ratio
from ..shafts import wheels
from . import duty, metals, modules, pair, parallel, rating, strength, teeth, unsized
from .drawings import helix_sketch, mesh_sketch
from .rating import WHEELS, Job, Mesh
from .teeth import for_wheel

equation = notation(
    strength.equation,
    m_n="normal module",
    m_t="transverse module",
    phi_n="normal pressure angle",
    phi_t="transverse pressure angle",
    p_x="axial pitch",
)

OUTPUTS = {
    "module": output(Length, "Normal module", main=True),
    **parallel.OUTPUTS,
    "required_module": output(Length, "Least module, in the plane chosen"),
    "circular_pitch": output(Length, "Transverse circular pitch"),
    "contact_ratio": output(Ratio, "Transverse contact ratio"),
    "transverse_module": output(Length, "Transverse module"),
    "normal_pressure_angle": output(Angle, "Normal pressure angle"),
    "transverse_pressure_angle": output(Angle, "Transverse pressure angle"),
    "normal_pitch": output(Length, "Normal circular pitch"),
    "axial_pitch": output(Length, "Axial pitch"),
    "overlap_ratio": output(Ratio, "Overlap ratio"),
    "pinion_virtual_teeth": output(Count, "Virtual teeth of the pinion"),
    "gear_virtual_teeth": output(Count, "Virtual teeth of the gear"),
    "axial_force": output(Force, "Thrust on each shaft", needs="torque"),
}


@equation("Transverse module", "m_t")
def transverse_module(m_n: Length, psi: Angle) -> Length:
    """The plane of rotation cuts the teeth on a slant, so they look wider in it."""
    return m_n / cos(psi)


@equation("Normal module", "m_n")
def normal_module(m_t: Length, psi: Angle) -> Length:
    """Square to the teeth. It is the module of the cutter."""
    return m_t * cos(psi)


@equation("Transverse pressure angle", "phi_t")
def transverse_angle(phi_n: Angle, psi: Angle) -> Angle:
    """A tooth is as high in both planes, but wider in the plane of rotation."""
    return atan(tan(phi_n) / cos(psi))


@equation("Normal pressure angle", "phi_n")
def normal_angle(phi_t: Angle, psi: Angle) -> Angle:
    """It is the pressure angle of the cutter."""
    return atan(tan(phi_t) * cos(psi))


@equation("Axial pitch", "p_x")
def axial_pitch(m_n: Length, psi: Angle) -> Length:
    """From tooth to tooth along the axis. It is the least face width that gives a full overlap."""
    return pi * m_n / sin(psi)


@equation("Overlap ratio", "epsilon_x")
def overlap_ratio(b: Length, p_x: Length) -> Ratio:
    """It adds to the transverse contact ratio. For a double helical gear, b is the width of one half."""
    return b / p_x


@equation("Virtual number of teeth", "z_v")
def virtual_teeth(z: Count, psi: Angle) -> Count:
    """Of the spur gear whose teeth have the shape of the normal section. Do not round it."""
    return z / cos(psi) ** 3


@equation("Virtual pitch diameter", "d_v")
def virtual_diameter(d: Length, psi: Angle) -> Length:
    """Twice the radius of curvature of the pitch cylinder, square to the teeth."""
    return d / cos(psi) ** 2


@equation("Whole force on a tooth", "F_n")
def normal_force(F_t: Force, phi_n: Angle, psi: Angle) -> Force:
    """The resultant of the tangential, radial and axial forces."""
    return F_t / (cos(phi_n) * cos(psi))


def _plane_input(label: str) -> Any:
    return choice(label, {"normal": "Normal to the teeth", "transverse": "In the plane of rotation"}, default="normal")


def _lay_out(
    sheet: Worksheet, size: pair.Size, face: pair.Face, phi_n: float, psi: float, normal: bool, halves: int
) -> Mesh:
    m_n = size.m if normal else sheet.apply(normal_module, size.m, psi)
    m_t = sheet.apply(transverse_module, m_n, psi) if normal else size.m
    z, d, z_v, d_v = (size.z_p, size.z_g), [], [], []
    for name, count in zip(WHEELS, z, strict=True):
        named = for_wheel(name, "Pitch diameter", "d", "diameter")
        named["symbols"]["m"] = "m_t"
        d.append(sheet.apply(teeth.pitch_diameter, m_t, count, **named))
        z_v.append(sheet.apply(virtual_teeth, count, psi, **for_wheel(name, "Virtual teeth", "z_v", "virtual_teeth")))
        d_v.append(sheet.apply(virtual_diameter, d[-1], psi, **for_wheel(name, "Virtual diameter", "d_v")))
    p_x = sheet.apply(axial_pitch, m_n, psi, output="axial_pitch")
    sheet.output(module=m_n, transverse_module=m_t)
    b = face.find(sheet, size.m, max(10 * size.m, halves * p_x), "Ten modules, or enough for a full overlap.")
    return Mesh(m_n, phi_n, b, z, (d[0], d[1]), (z_v[0], z_v[1]), (d_v[0], d_v[1]), b, b, psi)


def _forces(sheet: Worksheet, phi_n: float, psi: float, halves: int) -> float | None:
    if F_t := sheet.outputs.get("tangential_force"):
        sheet.apply(wheels.radial_force, F_t, phi_n, psi, symbols={"phi": "phi_n"}, output="radial_force")
        if halves == 1:
            sheet.apply(wheels.axial_force, F_t, psi, output="axial_force")
        else:
            sheet.state("Thrust", "F_a", 0.0, Force, note="The thrusts of the two halves cancel.", output="axial_force")
        title = "Whole force on the teeth" + ", both halves added" * (halves - 1)
        sheet.apply(normal_force, F_t, phi_n, psi, title=title, output="normal_force")
    return F_t


@calculator(
    "gear-helical",
    "Design or rate helical gears",
    page="gears/helical/",
    outputs=OUTPUTS,
    also_called="herringbone, double helical, helical spur gear, virtual teeth, formative teeth, thrust",
)
def helical_gears(
    sheet: Worksheet,
    drive: Drive = duty.pinion_drive_inputs("15 kW", "1440 rpm"),
    wanted: pair.Wanted = pair.pair_inputs(),
    centre_distance: float | None = parallel.centres_input(),
    module_plane: str = _plane_input("Module or pitch is measured"),
    helix_angle: float = number(
        Angle, "Helix angle", "psi", example="25 deg", at_least="1 deg", at_most="60 deg", usual=("7 deg", "45 deg")
    ),
    helix: str = choice("Helix", {"single": "Single", "double": "Double, or herringbone"}, default="single"),
    face: pair.Face = pair.face_inputs(
        face_width={"help": "Both halves, if double. If empty: ten modules, or enough for a full overlap."}
    ),
    form: teeth.Form = teeth.form_inputs(),
    angle_plane: str = _plane_input("Pressure angle is measured"),
    metal: metals.Metals = metals.metal_inputs(),
    margins: duty.Margins = duty.margin_inputs(),
    dynamics: duty.Dynamics = duty.dynamic_inputs(velocity_formula={"default": "precision"}),
    rules: modules.Rules = modules.rule_inputs(),
    shapes: rating.Shapes = rating.shape_inputs(),
    lewis_module: str = choice(
        "Module in Lewis's equation",
        {"normal": "Normal", "transverse": "Transverse, as in some books"},
        default="normal",
    ),
) -> None:
    """Applies the equations of Lewis and Buckingham to the virtual spur gears, with the normal module. With no module
    given, takes the smallest standard one that passes. This is a preliminary method, not a rating to ISO 6336 or AGMA.
    """
    job, psi = Job(drive, form, metal, margins, dynamics, shapes), helix_angle
    normal, halves = module_plane == "normal", 2 if helix == "double" else 1
    if angle_plane == "normal":
        phi_n, phi_t = form.phi, sheet.apply(transverse_angle, form.phi, psi)
    else:
        phi_n, phi_t = sheet.apply(normal_angle, form.phi, psi), form.phi
    sheet.output(normal_pressure_angle=phi_n, transverse_pressure_angle=phi_t)
    if not (wanted.sized(centre_distance) or metal.known):
        unsized.parallel_pair(sheet, drive, wanted, centre_distance, form.addendum * cos(psi), phi_t)
        _forces(sheet, phi_n, psi, halves)
        return

    def lay_out(on: Worksheet, size: pair.Size) -> Mesh:
        mesh = _lay_out(on, size, face, phi_n, psi, normal, halves)
        return mesh._replace(transverse_module=mesh.m / cos(psi)) if lewis_module == "transverse" else mesh

    def attempt(trial: Worksheet, size: pair.Size) -> modules.Trial:
        return rating.assess(trial, lay_out(trial, size), job)

    size = pair.settle(sheet, wanted, rules, margins.safety, attempt, centre_distance, 1 / cos(psi) if normal else 1)
    mesh = lay_out(sheet, size)
    named = {"m": "m_n", "p": "p_n"}
    sheet.apply(teeth.circular_pitch, mesh.m, title="Normal circular pitch", symbols=named, output="normal_pitch")
    contact = parallel.blanks_and_contact(sheet, mesh, job, sheet.outputs["transverse_module"], phi_t)
    b = mesh.b if halves == 1 else sheet.state("Width of one helix", "b_h", mesh.b / 2, Length, note="Half the face.")
    overlap = sheet.apply(overlap_ratio, b, sheet.outputs["axial_pitch"], output="overlap_ratio")
    sheet.check_at_least("Face is wide enough for a full overlap", overlap, 1, Ratio)
    teeth.warn_of_low_contact(sheet, contact + overlap)
    if mesh.b > 2 * mesh.diameters[0]:
        sheet.warn("A face over twice the pinion's diameter twists too much to share its load evenly.")
    if angle_plane == "transverse" and metal.allowable and not all(shapes.given):
        sheet.note(
            "Form factor", "It is taken for the pressure angle as given, so it is a little high for the normal section."
        )
    rating.rate(sheet, mesh, job)
    if F_t := _forces(sheet, phi_n, psi, halves):
        parallel.offer_shafts(sheet, mesh, F_t, *((phi_n, psi) if halves == 1 else (phi_t, 0.0)))
    sheet.figure(helix_sketch, mesh.b, pi * sheet.outputs["transverse_module"], psi, halves)
    heights = (form.addendum * cos(psi), form.dedendum * cos(psi))
    sheet.figure(mesh_sketch, size.z_p, size.z_g, phi_t, *heights, "The teeth in the plane of rotation")
