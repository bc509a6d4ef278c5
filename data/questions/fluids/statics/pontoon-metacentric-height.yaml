title: Metacentric height of a pontoon
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: pontoon
givens:
  length: {of: [12, 15, 16, 18, 20], unit: m}
  breadth: {of: [5, 6, 7, 8], unit: m}
  mass: {from: 100, to: 300, step: 10, unit: t}
  centre_height: {from: 1.4, to: 2.4, step: 0.2, unit: m}
  density: 1025 kg/m^3
solver: fluids.statics.pontoon
require: [1.05 m < draught < 2.2 m, centre_height > draught]
text: >
  A box-shaped pontoon, {{ length }} long and {{ breadth }} wide, has a mass of {{ mass }} with its cargo.
  It floats upright in sea water of density {{ density }}, and its centre of gravity is
  {{ centre_height }} above its flat bottom.
ask:
  draught: {prompt: The draught of the pontoon, unit: m, decimals: 2}
  metacentric_height:
    prompt: The metacentric height for rolling about the longitudinal axis
    unit: m
    decimals: 2
    marks: 3
    within: [1.02, 3.5]
    follows: draught / 2 + breadth^2 / (12 * draught) - centre_height
    slips:
      - {value: metacentric_radius, why: 'That is $BM$, the height of M above the centre of buoyancy; the metacentric height is measured from G.'}
      - {value: metacentric_radius + centre_height - draught / 2, why: 'G lies above B, so the distance $KG - KB$ is subtracted from $BM$, not added.'}
      - {value: metacentric_radius - centre_height, why: 'That leaves out $KB$; $BM$ is measured from the centre of buoyancy, not from the bottom.'}
      - {value: metacentric_height + draught / 2, why: 'The centre of buoyancy is at half the draught, not at the waterline.'}
parts:
  - Determine the draught of the pontoon and its metacentric height in rolling.
solution: |
  The pontoon displaces its own mass of water, so its draught is

  $$d = \frac{m}{\rho Lb} = \frac{ {{ mass|si }} }{ {{ density|si }} \times {{ length|si }} \times {{ breadth|si }} } = {{ draught }}$$
  ---
  The centre of buoyancy B is $d/2$ above the bottom K. For rolling, the waterplane has $I = Lb^3/12$:

  $$BM = \frac{I}{Lbd} = \frac{b^2}{12d} = \frac{ {{ breadth|si }}^2 }{12 \times {{ draught|si }} } = {{ metacentric_radius }}$$
  ---
  The metacentre M is $BM$ above B, and the metacentric height is measured from the centre of gravity G:

  $$GM = KB + BM - KG = \frac{ {{ draught|si }} }{2} + {{ metacentric_radius|si }} - {{ centre_height|si }} = {{ metacentric_height }}$$
examples:
  - source: The righting arm at a very small heel, from the immersed section integrated with scipy.
    givens: {length: 20 m, breadth: 6 m, mass: 184.5 t, centre_height: 1.8 m}
    answers: {metacentric_height: 0.95 m}
  - source: The draught at which buoyancy equals weight, found with scipy's brentq.
    givens: {length: 20 m, breadth: 6 m, mass: 184.5 t, centre_height: 1.8 m}
    answers: {draught: 1.5 m}
