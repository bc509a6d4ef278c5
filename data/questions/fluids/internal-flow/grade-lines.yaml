title: Grade lines of a pumped pipeline
exams: [gate, ese]
difficulty: medium
level: direct
text: |
  A pump P draws water from a tank and drives it along the horizontal pipeline shown, which narrows and then discharges
  to the air. The pipes have friction; neglect minor losses.
figure: fluids.pipelines.pumped_line
pools:
  - prompt: Which one of the following shows the energy line (solid) and the hydraulic grade line (dashed) above the pipe's axis?
    figure: fluids.option_plots.grade_lines
    right:
      - variant: correct
    wrong:
      - variant: even-gap
        why: The velocity head is greater in the narrow pipe, so the lines are further apart there.
      - variant: energy-ends-on-axis
        why: At a free outlet the pressure is atmospheric, so the hydraulic grade line ends on the axis.
      - variant: no-pump-rise
        why: The pump adds head, so both lines step up there.
      - variant: flatter-when-narrow
        why: Friction is greater in the narrow pipe, so the lines are steeper there.
solution: |
  The energy line falls with friction, more steeply in the narrow pipe, and steps up at the pump. The hydraulic grade
  line lies $V^2/2g$ below it, so the gap widens in the narrow pipe. It meets the axis at the free outlet.
