"""The `Drawing` that every figure returns: a canvas with all the kit's symbols as its methods."""

from generators.figures.kit import charts, diagrams, graphs, marks, parts, sketches, solids
from generators.figures.kit.canvas import Canvas


class Drawing(Canvas):
    """A figure. Later shapes cover earlier ones; pins and dots, then labels, go over them all."""

    leader = marks.leader
    dimension = marks.dimension
    hdim = marks.hdim
    vdim = marks.vdim
    radius = marks.radius
    angle = marks.angle
    right_angle = marks.right_angle
    force = marks.force
    moment = marks.moment
    distributed = marks.distributed
    node = marks.node
    connect = marks.connect

    ground = parts.ground
    fixed = parts.fixed
    pin_support = parts.pin_support
    roller_support = parts.roller_support
    bearing = parts.bearing
    bar = parts.bar
    link = parts.link
    block = parts.block
    ball = parts.ball
    slider = parts.slider
    spring = parts.spring
    torsion_spring = parts.torsion_spring
    damper = parts.damper
    pulley = parts.pulley
    gear = parts.gear
    gear_edge = parts.gear_edge
    liquid = parts.liquid
    pipe = parts.pipe

    axes = graphs.axes
    shear_and_moment = diagrams.shear_and_moment
    mohr_circle = diagrams.mohr_circle
    vector_polygon = diagrams.vector_polygon

    sketch = sketches.sketch
    signed_diagram = sketches.signed_diagram
    profile = sketches.profile
    mohr_sketch = sketches.mohr_sketch
    stress_element = sketches.stress_element
    dome = sketches.dome
    vector_field = sketches.vector_field
    wavy_arrow = sketches.wavy_arrow

    bar_chart = charts.bar_chart
    line_chart = charts.line_chart
    pie_chart = charts.pie_chart
    legend = charts.legend
    cells = charts.cells

    cuboid = solids.cuboid
    cubes = solids.cubes
