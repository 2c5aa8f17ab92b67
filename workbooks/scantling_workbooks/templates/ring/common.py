"""What the ring's sheets share."""

from scantling_workbooks.kit import units as u

TITLE = "Ring girder on a cylinder"
ROTATION = u.RADIANS.scientific
OUTLINE = "inner_radius,outer_radius,girder_height"
WALLS = ",".join(f'IF(hollow,{name},"")' for name in ("inner_wall", "outer_wall", "plate_thickness"))
