"""Velocity triangles."""

from math import cos, degrees, sin

from generators.figures.kit import Drawing, number, scale


def pelton_triangles(
    jet_speed: float, bucket_speed: float, retained: float, deflection: float
) -> Drawing:
    """Draw the inlet and outlet velocity diagrams of a Pelton bucket."""
    d = Drawing()
    k = scale(110, jet_speed)
    u, relative = k * bucket_speed, k * retained * (jet_speed - bucket_speed)
    d.text((-16, 32), "Inlet", "left")
    d.arrow((0, 35), (110, 35), f"$V_1$ = {number(jet_speed)} m/s")
    d.arrow((0, 31), (u, 31), f"$u$ = {number(bucket_speed)} m/s", side="below")
    d.arrow((u, 31), (110, 31), "$V_{r1}$", side="below")
    tip = (u + relative * cos(deflection), relative * sin(deflection))
    d.text((-16, 6), "Outlet", "left")
    d.arrow((0, 0), (u, 0), "$u$", side="below")
    d.arrow((u, 0), tip, "$V_{r2}$", side="above right")
    d.arrow((0, 0), tip, "$V_2$", side="left")
    d.line((u, 0), (u + 14, 0), style="dashed")
    d.angle((u, 0), 0, degrees(deflection), deflection, radius=6)
    return d


def pump_outlet_triangle(
    tip_speed: float, flow_speed: float, whirl: float, vane_angle: float
) -> Drawing:
    """Draw the outlet velocity triangle of a centrifugal pump."""
    d = Drawing()
    k = scale(110, tip_speed)
    foot, apex = (k * whirl, 0), (k * whirl, k * flow_speed)
    d.arrow((0, 0), (110, 0))
    d.arrow((0, 0), apex, "$V_2$", side="above")
    d.arrow((110, 0), apex, "$V_{r2}$", side="above right")
    d.line(foot, apex, style="dashed")
    d.label_line(foot, apex, "$V_{f2}$", "left")
    d.angle((110, 0), (0, 0), apex, vane_angle, radius=9)
    d.hdim((0, 0), foot, f"$V_{{w2}}$ = {number(whirl)} m/s", y=-8)
    d.hdim((0, 0), (110, 0), f"$u_2$ = {number(tip_speed)} m/s", y=-15)
    return d


def pelton_triangles_in_symbols() -> Drawing:
    """Draw the inlet and outlet velocity diagrams of a Pelton bucket, for a derivation."""
    d = Drawing()
    d.text((-6, 32), "Inlet", "left")
    d.arrow((0, 34), (100, 34), "$V_{w1} = V$")
    d.arrow((0, 30), (50, 30), "$u$", side="below")
    d.arrow((50, 30), (100, 30), "$V − u$", side="below")
    tip = (10, 16)
    d.text((-6, 6), "Outlet", "left")
    d.arrow((0, 0), (50, 0), "$u$", side="below")
    d.arrow((50, 0), tip, "$k(V − u)$", side="above right")
    d.arrow((0, 0), tip, "$V_2$", side="left")
    d.line(tip, (10, 0), style="dashed")
    d.hdim((0, 0), (10, 0), "$V_{w2}$", y=-7)
    d.angle((50, 0), tip, (0, 0), "$ϕ$", radius=14)
    return d
