"""The stresses and the factor of safety of a bar or a plate of a given size under fluctuating loads."""

from dataclasses import dataclass
from typing import NamedTuple

from ..engine import Equation, Worksheet, notation
from ..engine.quantities import Ratio, Stress
from . import cycles, lines, notches
from .cycles import Apply, Cycle, Notch, quietly
from .endurance import Endurance, rectangle_diameter
from .lines import Strengths
from .sn_line import Shape, SNLine

equation = notation(
    notches.equation,
    sigma_v_b="alternating bending stress",
    sigma_v_ax="alternating axial stress",
    sigma_m_b="mean bending stress",
    sigma_m_ax="mean axial stress",
    K_a="load factor for an axial load",
)

Extremes = tuple[float, float]

YIELDING = "For yielding, σ_{a,y} takes no load factor, and σ_{m,y} is where the two mean stresses add."


@equation("Alternating stress, bending and axial", "sigma_v")
def joint_alternating(sigma_v_b: Stress, sigma_v_ax: Stress, K_a: Ratio) -> Stress:
    """The axial part is raised by its load factor, so that the endurance limit in bending serves for both."""
    return sigma_v_b + sigma_v_ax / K_a


@equation("Mean stress, bending and axial", "sigma_m")
def joint_mean(sigma_m_b: Stress, sigma_m_ax: Stress) -> Stress:
    """At the fibre that the mean bending moment stretches."""
    return abs(sigma_m_b) + sigma_m_ax


@equation("Strength in shear", "tau_y", where={"s": "shear strength over tensile strength"})
def shear_strength(s: Ratio, sigma_y: Stress) -> Stress:
    """The share is 0.577 by distortion energy and 0.5 by maximum shear stress."""
    return s * sigma_y


class State(NamedTuple):
    """The point on the fatigue diagram, and the stress that could yield the part."""

    alternating: float
    mean: float
    peak: float


@dataclass(frozen=True)
class Member:
    """All but the size: the diameter of a round bar, or the thickness of a plate that has a width or a ratio."""

    force: Extremes | None
    moment: Extremes | None
    torque: Extremes | None
    width: float | None
    width_ratio: float | None
    hole: float | None
    notch: Notch
    shear_notch: float
    part: Endurance
    line: str
    shear_ratio: float
    counts_mean_shear: bool
    life: float | None
    axial_factor: float
    """The load factor of an axial force that acts along with other loads."""

    @property
    def loading(self) -> str:
        """The kind of load whose endurance limit applies. Mixed loads are referred to bending."""
        if self.moment or (self.force and self.torque):
            return "bending"
        return "axial" if self.force else "torsion"

    def width_at(self, size: float) -> float | None:
        return self.width_ratio * size if self.width_ratio else self.width

    def state(self, size: float, apply: Apply = quietly) -> State:
        axial, bending, shear = self._nominal(apply, size)
        if shear:
            shear = cycles.notched(apply, shear, self.notch, self.shear_notch)
        if shear and self.loading == "torsion":
            names = {"sigma_a": "tau_a", "sigma_m": "tau_m", "sigma_p": "tau_p"}
            peak = apply(lines.peak_stress, *shear, symbols=names)
            return State(shear.alternating, abs(shear.mean) * self.counts_mean_shear, peak)
        if axial and self.loading == "axial":
            normal = worst = cycles.notched(apply, axial, self.notch)
        else:
            axial, bending = axial or Cycle(0, 0), bending or Cycle(0, 0)
            normal = Cycle(bending.alternating, abs(bending.mean))
            if self.force:
                alternating = apply(joint_alternating, bending.alternating, axial.alternating, self.axial_factor)
                normal = Cycle(alternating, apply(joint_mean, bending.mean, axial.mean))
            normal = cycles.notched(apply, normal, self.notch)
            both = Cycle(bending.alternating + axial.alternating, abs(bending.mean) + abs(axial.mean))
            worst = cycles.notched(quietly, both, self.notch)
        note = "" if worst == normal else YIELDING
        if not shear:
            return State(
                *normal, apply(lines.peak_stress, *worst, note=note, symbols=cycles.UNFACTORED if note else None)
            )
        point = cycles.combined(apply, normal, shear if self.counts_mean_shear else shear._replace(mean=0))
        return State(*point, cycles.combined_peak(apply, worst, shear, note))

    def _nominal(self, apply: Apply, size: float) -> tuple[Cycle | None, Cycle | None, Cycle | None]:
        """The axial, bending and shear cycles."""
        mixed = bool(self.force) and self.loading == "bending"

        def cycle(loads: Extremes | None, stress: Equation, sizes: tuple[float, ...], tag: str = "") -> Cycle | None:
            if loads is None:
                return None
            letter, tag = stress.symbol.removesuffix("_0"), tag * mixed
            greatest, least = (
                apply(
                    stress,
                    load,
                    *sizes,
                    symbol=f"{letter}_{end}{tag}",
                    symbols={stress.arguments[0]: f"{stress.arguments[0]}_{end}"},
                )
                for load, end in zip(loads, ("max", "min"), strict=True)
            )
            return cycles.split(apply, greatest, least, letter, tag)

        if (width := self.width_at(size)) is None:
            return (
                cycle(self.force, notches.round_axial_stress, (size,), "_ax"),
                cycle(self.moment, notches.round_bending_stress, (size,), "_b"),
                cycle(self.torque, notches.round_torsion_stress, (size,)),
            )
        if self.hole:
            return cycle(self.force, notches.net_section_stress, (width, self.hole, size)), None, None
        axial = cycle(self.force, notches.plate_axial_stress, (width, size), "_ax")
        return axial, cycle(self.moment, notches.plate_bending_stress, (width, size), "_b"), None

    def strengths(self, size: float, sheet: Worksheet | None = None) -> Strengths:
        """In shear if torque is the only load. With a sheet, the working is shown."""
        apply, part, diameter = sheet.apply if sheet else quietly, self.part, size
        if (width := self.width_at(size)) and part.family == "marin" and self.loading == "bending":
            diameter = apply(rectangle_diameter, width, size)
        limit = part.show(sheet, diameter, self.loading) if sheet else part.limit(diameter, self.loading)
        ultimate, yield_ = part.ultimate_strength, part.yield_strength
        if self.loading == "torsion":
            names = {"sigma_y": "sigma_u", "tau_y": "tau_u"}
            ultimate = ultimate and apply(shear_strength, self.shear_ratio, ultimate, symbols=names)
            yield_ = yield_ and apply(shear_strength, self.shear_ratio, yield_)
        if self.life and ultimate and self.life < Shape().knee:
            limit = SNLine.through(apply, ultimate, limit, Shape()).strength(self.life, apply)
        return Strengths(limit, ultimate, yield_)

    def safety(self, size: float) -> float:
        state = self.state(size)
        return lines.safety(self.line, state.alternating, state.mean, self.strengths(size), state.peak)
