"""Single years from an abridged life table, keeping the deaths and the person-years of each of its groups."""

import numpy as np

from python_udfs.kernel import Array, Kernel
from python_udfs.old_age_laws import extend_open_group
from python_udfs.search import bisect

FEWEST_CLOSED_GROUPS = 3
LOWEST_OPEN_AGE = 50
INFANT_AX = 0.25
# How far ax may move to keep a group's person-years, below age 5 and from it. Beyond that the hazards tilt.
CHILD_AX_ROOM, ADULT_AX_ROOM = 0.1, 0.3


def expand_to_single_years(
    ages: Array, qx: Array, ax: Array, law: Array, final_age: Array
) -> dict[str, Array]:
    """qx and ax by age from 0. The last group given and `final_age` are open, with their ex as `ax`."""
    shape = (len(ages), int(final_age.max()) + 1)
    single_qx, single_ax = np.full(shape, np.nan), np.full(shape, np.nan)
    slope, status = np.full(len(ages), np.nan), np.full(len(ages), "too_short", dtype=object)

    grids, grid_of_row = np.unique(
        np.column_stack([ages, final_age]).astype(int), axis=0, return_inverse=True
    )
    for number, grid in enumerate(grids):
        bounds, first, opening, final = grid[:-1], grid[0], grid[-2], grid[-1]
        if len(bounds) <= FEWEST_CLOSED_GROUPS or opening < LOWEST_OPEN_AGE:
            continue
        rows = np.flatnonzero(grid_of_row == number)
        hazards, single_ax[rows, first:opening] = _split_closed_groups(bounds, qx[rows, :-1], ax[rows, :-1])
        single_qx[rows, first:opening] = -np.expm1(-hazards)
        if final == opening:
            single_qx[rows, final], single_ax[rows, final], status[rows] = 1, ax[rows, -1], "joined"
            continue
        tail = extend_open_group(hazards, bounds, ax[rows, -1], law[rows], final)
        single_qx[rows, opening : final + 1], single_ax[rows, opening : final + 1] = tail.qx, tail.ax
        slope[rows], status[rows] = tail.slope, tail.status
    return {"qx": single_qx, "ax": single_ax, "slope": slope, "status": status}


def _split_closed_groups(bounds: Array, qx: Array, ax: Array) -> tuple[Array, Array]:
    """The hazard and ax of each year from the first bound to the last."""
    years = np.arange(bounds[0], bounds[-1])
    # Log mortality runs nearly straight against log age in childhood, and against age later.
    position = years + 10 * np.log(years + 0.5)
    hazards = _smooth_hazards(bounds, position, -np.log1p(-qx))
    single_ax = np.tile(np.where(years == 0, INFANT_AX, 0.5), (len(qx), 1))
    for group, (start, end) in enumerate(zip(bounds[:-1], bounds[1:], strict=True)):
        span = slice(start - bounds[0], end - bounds[0])
        if end - start == 1:
            single_ax[:, span] = ax[:, group, None]
            continue
        usual_ages = np.arange(end - start) + single_ax[0, span]
        room = CHILD_AX_ROOM if start < 5 else ADULT_AX_ROOM
        hazards[:, span] = _tilted(hazards[:, span], position[span], usual_ages, ax[:, group], room)
        single_ax[:, span] += np.nan_to_num(ax[:, group] - _mean_age_at_death(hazards[:, span], usual_ages))[
            :, None
        ]
    return hazards, single_ax


def _smooth_hazards(bounds: Array, position: Array, totals: Array) -> Array:
    """Yearly hazards that add up to each group's total, and whose logs lie on a natural cubic spline."""
    widths, starts = np.diff(bounds), bounds[:-1] - bounds[0]
    weights = _spline_weights(np.add.reduceat(position, starts) / widths, position)
    # A group without deaths has no log. It shapes its neighbours as the table's lowest rate would.
    lowest_rate = np.where(totals > 0, totals / widths, 1).min(axis=1, keepdims=True)
    shaping_totals = np.where(totals > 0, totals, lowest_rate * widths)
    knots = np.log(shaping_totals / widths)
    for _ in range(25):
        hazards = np.exp(knots @ weights.T)
        sums = np.add.reduceat(hazards, starts, axis=1)
        knots += np.log(shaping_totals / sums)
    return hazards * np.repeat(totals / sums, widths, axis=1)


def _spline_weights(knots: Array, points: Array) -> Array:
    """The matrix that takes values at `knots` to their natural cubic spline at `points`."""

    def basis(at: Array) -> Array:
        return np.column_stack([np.abs(at[:, None] - knots) ** 3, np.ones(len(at)), at])

    straight_ends = np.column_stack([basis(knots)[:, -2:].T, np.zeros((2, 2))])
    return (basis(points) @ np.linalg.inv(np.vstack([basis(knots), straight_ends])))[:, :-2]


def _mean_age_at_death(hazards: Array, ages_at_death: Array) -> Array:
    deaths = np.exp(hazards - np.cumsum(hazards, axis=1)) * -np.expm1(-hazards)
    return deaths @ ages_at_death / deaths.sum(axis=1)


def _tilted(hazards: Array, position: Array, ages_at_death: Array, ax: Array, room: float) -> Array:
    """One group's hazards, tilted at the same total until the mean age at death is within `room` of `ax`."""
    smooth_mean = _mean_age_at_death(hazards, ages_at_death)
    rows = np.flatnonzero(np.abs(smooth_mean - ax) > room)
    if not rows.size:
        return hazards
    target = np.clip(smooth_mean, ax - room, ax + room)[rows]
    smooth, lever = hazards[rows], (position - position.mean()) / np.ptp(position)

    def tilt(by: Array) -> Array:
        shape = smooth * np.exp(by[:, None] * lever)
        return shape * (smooth.sum(axis=1) / shape.sum(axis=1))[:, None]

    bound = np.full(len(rows), 40.0)
    tilted = hazards.copy()
    tilted[rows] = tilt(
        bisect(lambda by: _mean_age_at_death(tilt(by), ages_at_death) - target, -bound, bound, 30)
    )
    return tilted


KERNELS = [
    Kernel(
        expand_to_single_years,
        (*["double[]"] * 3, "string", "double"),
        {"qx": "double[]", "ax": "double[]", "slope": "double", "status": "string"},
    )
]
