title: Critical thickness of a wire's insulation
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: critical-radius
givens:
  diameter: {from: 3, to: 8, step: 1, unit: mm}
  conductivity: {from: 0.12, to: 0.2, step: 0.01, unit: W/(m·K)}
  film: {of: [12, 15, 16, 18, 20, 25], unit: W/(m^2·K)}
solver: heat.conduction.critical_insulation
require: [thickness > 2 mm]
text: >
  A long wire of diameter {{ diameter }} is to be insulated with a plastic of conductivity
  {{ conductivity }}. The heat transfer coefficient at the outer surface of the insulation is {{ film }},
  and does not depend on the diameter.
ask:
  thickness:
    prompt: The thickness of insulation that gives the maximum heat loss at a given wire temperature
    unit: mm
    decimals: 2
    options_between: [0, 10 * thickness]
    slips:
      - value: (critical_radius - diameter / 2) / 2
        why: The difference of the radii is already the thickness; only a difference of diameters is halved.
      - value: critical_radius + diameter / 2
        why: 'The radius of the wire is subtracted from the critical radius, not added to it.'
      - value: critical_radius
        why: That is the critical radius; the wire's radius must be taken from it.
      - value: 2 * critical_radius - diameter / 2
        why: The critical radius is $2k/h$ for a sphere, but $k/h$ for a cylinder.
      - value: critical_radius - diameter
        why: The wire's radius, not its diameter, is taken from the critical radius.
      - value: (critical_radius - diameter) / 2
        why: The ratio $k/h$ is the critical radius, not the critical diameter.
solution: |
  Thicker insulation has more conduction resistance but less surface resistance. Their sum is a minimum, and the heat loss a maximum, when the outer radius is the critical radius:

  $$r_c = \frac{k}{h} = \frac{ {{ conductivity|si }} }{ {{ film|si }} } = {{ critical_radius|to('m') }} = {{ critical_radius }}$$
  ---
  The thickness is this radius less that of the wire:

  $$t = r_c - \frac{d}{2} = {{ critical_radius|num }} - \frac{ {{ diameter|num }} }{2} = {{ thickness }}$$
examples:
  - source: The sum of R_cylinder of the ht library and the film resistance, minimised with scipy.
    givens: {diameter: 4 mm, conductivity: 0.15 W/(m·K), film: 12 W/(m^2·K)}
    answers: {thickness: 10.5 mm}
