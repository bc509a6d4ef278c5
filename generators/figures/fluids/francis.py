"""The velocity triangles of an inward-flow reaction turbine."""

from generators.figures.kit import Drawing, number, scale


def triangles(
    rim_speed: float, whirl: float, flow_speed: float, outlet_rim_speed: float
) -> Drawing:
    """Draw the inlet and outlet velocity triangles of a Francis runner."""
    d = Drawing()
    k = scale(95, rim_speed, whirl)
    depth = k * flow_speed
    rim, apex, foot = (k * rim_speed, 0), (k * whirl, -depth), (k * whirl, 0)
    end = max(rim[0], foot[0]) + 14
    d.text((-8, -depth / 2), "Inlet", "left")
    d.arrow((0, 0), rim, f"$u_1$ = {number(rim_speed)} m/s", side="above")
    d.line(rim, (end, 0), style="dashed")
    d.arrow((0, 0), apex, "$V_1$", side="below")
    d.arrow(rim, apex, "$V_{r1}$", side="right" if rim_speed > whirl else "left")
    d.angle((0, 0), rim, apex, "$α$", radius=22)
    d.angle(rim, (end, 0), apex, "$θ$", radius=5)
    d.hdim((0, 0), apex, f"$V_{{w1}}$ = {number(whirl)} m/s", y=-depth - 7)
    top = -depth - 20
    tip, bottom = (k * outlet_rim_speed, top), (0, top - depth)
    d.text((-8, top - 2), "Outlet", "left")
    d.arrow((0, top), tip, f"$u_2$ = {number(outlet_rim_speed)} m/s", side="above")
    d.arrow((0, top), bottom, "$V_2 = V_f$", side="left")
    d.arrow(tip, bottom, "$V_{r2}$", side="below right")
    d.angle(tip, (0, top), bottom, "$φ$", radius=12)
    return d
