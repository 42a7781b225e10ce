"""The reliability of a bearing, or of several together, at a life other than the rating life."""

from math import prod, sqrt

from ..engine import System, Worksheet, calculator, choice, integer, number, number_list, output
from ..engine.figures import Figure, Plot
from ..engine.quantities import Count, Hours, Ratio, Revolutions, Share
from ..engine.quantity import Kind
from . import weibull
from .weibull import Model

TIME, TURNS = {"measure": "hours"}, {"measure": "revolutions"}

OUTPUTS = {
    "reliability": output(Share, "Reliability of one bearing", needs="rating_life required_life", main=True),
    "set_reliability": output(Share, "Reliability of all together", needs="rating_life required_life"),
    "life_factor": output(Ratio, "Life factor for the reliability wanted", needs="wanted_reliability", main=True),
    "reliable_life": output(Hours, "Life at the reliability wanted", needs="rating_life wanted_reliability", main=True),
    "reliable_revolutions": output(
        Revolutions, "Revolutions at the reliability wanted", needs="rating_revolutions wanted_reliability", main=True
    ),
    "rating_life_needed": output(Hours, "Rating life needed", needs="required_life wanted_reliability"),
    "rating_revolutions_needed": output(
        Revolutions, "Rating life needed, in revolutions", needs="required_revolutions wanted_reliability"
    ),
}


@calculator(
    "bearing-reliability",
    "Reliability of rolling bearings",
    page="rolling-bearings/reliability/",
    outputs=OUTPUTS,
    also_called="probability of survival, Weibull distribution, a1 factor, ISO 281, system life, L1 life",
)
def bearing_reliability(
    sheet: Worksheet,
    measure: str = choice("Lives given in", {"hours": "Hours", "revolutions": "Revolutions"}, default="hours"),
    rating_life: float | None = number(Hours, "Rating life", "L_10h", example="26946 h", optional=True, when=TIME),
    required_life: float | None = number(Hours, "Life wanted", "L_h", example="20000 h", optional=True, when=TIME),
    rating_revolutions: float | None = number(
        Revolutions, "Rating life in revolutions", "L_10", example="1940 Mrev", optional=True, when=TURNS
    ),
    required_revolutions: float | None = number(
        Revolutions, "Revolutions wanted", "L", example="1440 Mrev", optional=True, when=TURNS
    ),
    wanted_reliability: float | None = weibull.wanted_reliability(
        "Reliability wanted", "R_s", example="92 %", optional=True, help="Of all the bearings together."
    ),
    bearings: int = integer("Number of like bearings", "N", default=1, section="Several bearings"),
    other_lives: list[float] | None = number_list(
        Hours, "Rating lives of other bearings", optional=True, most=50, when=TIME
    ),
    model: Model = weibull.model_inputs(life_model={"section": "Method"}),
) -> None:
    """Takes bearing lives to follow a Weibull distribution about the rating life, which 90 % reach. A set survives
    only if all its bearings do, so their reliabilities multiply.
    """
    in_hours = measure == "hours"
    kind, rated, life = (
        (Hours, rating_life, required_life) if in_hours else (Revolutions, rating_revolutions, required_revolutions)
    )
    rated_name, life_name = (
        ("rating_life", "required_life") if in_hours else ("rating_revolutions", "required_revolutions")
    )
    sheet.require(bool(rated or (wanted_reliability and not other_lives)), rated_name, "give the life that 90 % reach.")
    sheet.require(bool(life or wanted_reliability), life_name, "give this, or a reliability wanted.")
    others = [other / (rated or 1) for other in other_lives or ()]
    marks, h = [], "h" * in_hours
    if rated and life:
        sheet.heading("Reliability at the life wanted")
        x = weibull.show_multiple(sheet, life, rated, kind)
        R_s = _reliability(sheet, model, x, bearings, others, rated, kind)
        marks.append((x, R_s))
        if wanted_reliability:
            sheet.check_at_least("Reliability", R_s, wanted_reliability, Share)
    if wanted_reliability:
        sheet.heading("Life at the reliability wanted")
        a_1 = _factor(sheet, model, wanted_reliability, bearings, others)
        marks.append((a_1, wanted_reliability))
        if rated:
            name = "reliable_life" if in_hours else "reliable_revolutions"
            sheet.state(
                "Life at that reliability", f"L_R{h}", a_1 * rated, kind, note="a_1 times the rating life.", output=name
            )
        if life and not others:
            name = "rating_life_needed" if in_hours else "rating_revolutions_needed"
            sheet.state(
                "Rating life needed", f"L_10{h}", life / a_1, kind, note="The life wanted, over a_1.", output=name
            )
    sheet.figure(survival_chart, model, bearings, others, marks)


def _surviving(model: Model, x: float, count: int, others: list[float]) -> float:
    """The reliability of the set. `others` are rating lives, as multiples of the first bearing's."""
    return weibull.set_reliability(model.surviving(x), count) * prod(model.surviving(x / other) for other in others)


def _reliability(
    sheet: Worksheet, model: Model, x: float, count: int, others: list[float], rated: float, kind: Kind
) -> float:
    formula, arguments = model.survival(x)
    R_s = R = sheet.apply(formula, *arguments, note=f"{weibull.MODELS[model.name]}.", output="reliability")
    model.warn_of_range(sheet, R)
    if others:
        rows = [(count, rated, R), *((1, rated * other, model.surviving(x / other)) for other in others)]
        sheet.table("Each bearing", {"Number": Count, "Rating life": kind, "Reliability": Share}, rows)
        R_s = sheet.state(
            "Reliability of the set", "R_s", _surviving(model, x, count, others), Share, note="Their product."
        )
    elif count > 1:
        R_s = sheet.apply(weibull.set_reliability, R, count)
    sheet.output(set_reliability=R_s)
    return R_s


def _factor(sheet: Worksheet, model: Model, wanted: float, count: int, others: list[float]) -> float:
    """The life at which the set has the reliability wanted, over the first bearing's rating life."""
    each = sheet.apply(weibull.each_reliability, wanted, count) if count > 1 and not others else wanted
    if not others:
        return model.show_factor(sheet, each, "life_factor")
    model.warn_of_range(sheet, wanted)
    shortest = min(1, *others)
    low, high = shortest * 1e-20, shortest * 1e20
    for _ in range(52):
        middle = sqrt(low * high)
        low, high = (middle, high) if _surviving(model, middle, count, others) >= wanted else (low, middle)
    note = "Found by trial, as a multiple of the first bearing's rating life: the reliabilities multiply to the target."
    return sheet.state("Life factor", "a_1", low, Ratio, note=note, output="life_factor")


def survival_chart(
    units: System, model: Model, count: int, others: list[float], marks: list[tuple[float, float]]
) -> Figure:
    reach = max(1.2, 1.3 * max(x for x, _ in marks))
    plot = Plot(
        "The share that is still running falls as the life asked for grows.",
        "A survival curve that starts at 1 and passes through 0.9 at the rating life.",
        units,
        ("Life over rating life", Ratio),
        ("Reliability", Share),
    )
    lives = [reach * i / 50 for i in range(51)]
    plot.curve([(x, model.surviving(x)) for x in lives], "One bearing")
    if count > 1 or others:
        plot.curve([(x, _surviving(model, x, count, others)) for x in lives], "All together")
    plot.vertical(1, "L_{10}")
    for mark in marks:
        plot.point(mark)
    return plot.finish()
