title: Clearances of a fit from its tolerance zones
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: fit-clearance
givens:
  size: {of: [32, 34, 35, 36, 38, 40, 42, 45, 48, 50], unit: mm, exact: true}
  hole_lower: {of: [0, 9, 25], unit: µm, exact: true}
  hole_tolerance: {of: [25, 39, 62], unit: µm, exact: true}
  hole_upper: {formula: hole_lower + hole_tolerance, unit: µm, exact: true}
  shaft_upper: {of: [-9, -25, -50], unit: µm, exact: true}
  shaft_tolerance: {of: [16, 25, 39], unit: µm, exact: true}
  shaft_lower: {formula: shaft_upper - shaft_tolerance, unit: µm, exact: true}
unprinted: [hole_tolerance, shaft_tolerance]
solver: manufacturing.metrology.clearances
require: [shaft_tolerance <= hole_tolerance, shaft_tolerance > 0.12 * greatest_clearance]
spare: [size, hole_lower, shaft_upper]  # The test is to pick the right two limits of the fit.
text: >
  The figure shows the tolerance zones of a hole and its shaft, both of basic size {{ size }}. The lower and upper deviations are
  {% if hole_lower > 0 %}+{% endif %}{{ hole_lower }} and +{{ hole_upper }} for the hole, and {{ shaft_lower }} and {{ shaft_upper }} for the shaft.
figure: manufacturing.metrology.tolerance_zones
ask:
  least_clearance: {prompt: The allowance of the fit, unit: µm, tolerance: exact, marks: 1}
  greatest_clearance:
    prompt: The maximum diametral clearance between the two parts
    unit: µm
    tolerance: exact
    marks: 1
    slips:
      - {value: least_clearance, why: 'That is the minimum clearance, of the largest shaft in the smallest hole.'}
      - {value: hole_tolerance + shaft_tolerance, why: The minimum clearance must be added to the two tolerances.}
      - {value: hole_upper - shaft_upper, why: 'The loosest fit has the smallest shaft, not the largest.'}
      - {value: hole_lower - shaft_lower, why: 'The loosest fit has the largest hole, not the smallest.'}
      - {value: 2 * greatest_clearance, why: 'The deviations are already on the diameter, so they are not doubled.'}
parts:
  - Determine the allowance and the maximum clearance of the fit.
solution: |
  The allowance is the clearance at maximum material, of the largest shaft in the smallest hole:

  $$C_{\min} = {{ hole_lower|num }} - {{ shaft_upper|num }} = {{ least_clearance }}$$
  ---
  The clearance is the size of the hole less that of the shaft. The basic size cancels, so only the
  deviations count. The clearance is a maximum with the smallest shaft in the largest hole:

  $$C_{\max} = {{ hole_upper|num }} - {{ shaft_lower|num }} = {{ greatest_clearance }}$$
examples:
  - source: From the limits of size, 40.000 to 40.039 mm for the hole and 39.950 to 39.975 mm for the shaft.
    givens: {size: 40 mm, hole_lower: 0 µm, hole_tolerance: 39 µm, hole_upper: 39 µm, shaft_upper: -25 µm,
      shaft_tolerance: 25 µm, shaft_lower: -50 µm}
    answers: {least_clearance: 25 µm, greatest_clearance: 89 µm}
