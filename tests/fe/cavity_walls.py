"""Scantling's as-built walls set beside their solid models, and seeded random walls to try."""

import math

import cavity_model

from scantling.cavity import built
from scantling.sections import tees

PRESSURE, MODULUS = 14.7, 29e6
_STRESSES = ("flange_middle", "flange", "plate_middle", "plate_corner", "panel_stress")
_SHEARS = ("stem_shear", "corner_shear")


def bay_of(vessel, wall, station=0):
    plate, rib = wall.plate, wall.stiffener
    return cavity_model.Bay(
        vessel.height,
        float(vessel.widths[station]),
        plate.thickness,
        2 * plate.skin if wall.bare else wall.spacing,
        rib.depth,
        rib.stem_thickness,
        rib.flange_width,
        rib.flange_thickness,
        plate.cladding,
        wall.doubler,
        vessel.between,
        vessel.stay_area,
        vessel.pressure,
        vessel.modulus,
        plate.modular_ratio,
    )


def ratios(vessel, wall, fine=1):
    """Scantling's over the solid model's. A stress counts if it is at least half the wall's greatest."""
    found, solid = built.analyse(vessel, wall), cavity_model.measure(bay_of(vessel, wall), fine)
    ours = {"deflection": found.deflection, "plate_middle": found.plate_in_span, "plate_corner": found.plate_at_support}
    if not wall.bare:
        ours |= {name: getattr(found, name) for name in ("panel_stress", *_SHEARS)}
        ours |= {"flange_middle": found.flange_in_span, "flange": max(found.flange_in_span, found.flange_at_support)}
        if solid["panel_deflection"] > solid["deflection"] / 3:
            ours["panel_deflection"] = found.panel_deflection
    sizes = {name: solid[name] / (0.6 if name in _SHEARS else 1) for name in (*_STRESSES, *_SHEARS) if name in ours}
    small = {name for name, size in sizes.items() if size < max(sizes.values()) / 2}
    return {name: float(value[0]) / solid[name] for name, value in ours.items() if name not in small}


def least_factor(found):
    modes = (found.frame_buckling, found.plate_buckling, found.tripping, found.local_buckling)
    return min(float(factor.min()) for factor in modes if factor is not None)


def buckling_ratios(vessel, wall):
    """The least factor over the quarter's, and the frame's over that of the whole ring racking."""
    found, bay = built.analyse(vessel, wall), bay_of(vessel, wall)
    least, frame = least_factor(found), float(found.frame_buckling[0])
    ours = {"buckling": least / cavity_model.buckling(bay, least / 2)}
    if not vessel.between and frame < 2 * least:  # Otherwise the ring's lowest mode is a local one.
        ours["racking"] = frame / cavity_model.buckling(bay, frame / 2, whole_ring=True, thrust=False)
    return ours


def random_wall(random, kind):
    """A vessel and a wall of a kind: "tee", "flat bar", "bare" or "stayed". They fill the checked proportions."""

    def spread(low, high):
        return math.exp(random.uniform(math.log(low), math.log(high)))

    while True:
        span, thickness = spread(12, 400), spread(0.11, 1.6)
        depth, spacing = span / spread(2.5, 45), thickness * spread(6, 120)
        near = [tee for tee in tees() if abs(math.log(tee.depth / depth)) < 0.12]
        if kind == "flat bar" or not near:
            rib = built.flat_bar(depth, depth / spread(3, 70), 1.0)
        else:
            rib = built.from_tee(sorted(near, key=lambda tee: tee.weight)[int(len(near) * random.random() ** 3)])
        cladding = thickness * random.uniform(0.05, 0.5) * (random.random() < 0.3)
        plate = built.Plate(thickness, cladding, random.uniform(0.35, 1))
        doubler = rib.stem_thickness * random.uniform(0.5, 2) * (random.random() < 0.2)
        sides = [span, span * (random.uniform(0.03, 1) if random.random() < 0.8 else random.uniform(0.9, 1))]
        vessel = built.Vessel(*random.permutation(sides), PRESSURE, MODULUS)
        if kind == "stayed":
            height, area = span * random.uniform(1.5, 3.5), spacing * span * PRESSURE / random.uniform(2e3, 15e3)
            width, between = height * random.uniform(0.1, 1.3), height * random.uniform(0.15, 0.6)
            vessel = built.Vessel(height, width, PRESSURE, MODULUS, between, area, area**2)
        if spacing < max(1.02 * rib.flange_width, 4 * rib.stem_thickness) or (kind == "tee" and not near):
            continue
        if rib.flange_width and rib.stem_thickness + doubler > 0.8 * rib.flange_width:
            continue
        wall = built.Wall(plate) if kind == "bare" else built.Wall(plate, rib, spacing, doubler)
        if not built.doubts(vessel, wall, built.analyse(vessel, wall))[0]:
            return vessel, wall
