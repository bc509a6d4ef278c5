title: Discharge over a spillway model
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
givens:
  scale: {of: [16, 20, 25, 30, 36, 40, 50], exact: true}
  prototype_flow: {from: 200, to: 1500, step: 50, unit: m^3/s}
  model_speed: {from: 1.5, to: 3, step: 0.25, unit: m/s}
solver: fluids.properties.froude_model
text: >
  A spillway that is to pass {{ prototype_flow }} is studied on a geometrically similar model, built to
  a scale of $1:{{ scale }}$ and run with water under dynamically similar conditions. [[prototype_speed: The velocity at
  the toe of the model is {{ model_speed }}.]] Viscous and surface-tension effects are negligible.
ask:
  prototype_speed: {prompt: The velocity at the toe of the prototype, unit: m/s}
  model_flow:
    prompt: The discharge over the model
    unit: L/s
    within: [20, 400]
    slips:
      - {value: prototype_flow / scale^2, why: 'That scales the area alone; the velocity also falls, as the square root of the scale.'}
      - {value: prototype_flow / scale^3, why: 'That is the scale of volumes; time also scales, as the square root of length.'}
      - {value: prototype_flow / scale^1.5, why: 'The power 1.5 is for the discharge per unit width, not the whole discharge.'}
      - {value: prototype_flow / scale^3.5, why: 'The power 3.5 is the scale of power, not of discharge.'}
parts:
  - Determine the velocity at the toe of the prototype and the discharge required for the model.
solution: |
  Gravity governs the flow, so model and spillway have the same Froude number $V/\sqrt{gL}$. Velocities therefore
  scale as $L^{0.5}$.
  ---
  At the toe of the prototype,

  $$V_p = V_m\sqrt{L_p/L_m} = {{ model_speed|si }} \times \sqrt{ {{ scale }} } = {{ prototype_speed }}$$
  ---
  Discharge is area times velocity, and so scales as $L^2 \times L^{0.5}$:

  $$Q_m = \frac{Q_p}{(L_p/L_m)^{2.5}} = \frac{ {{ prototype_flow|si }} }{ {{ scale }}^{2.5} } = {{ model_flow|to('m^3/s') }} = {{ model_flow }}$$
examples:
  - source: Equal Froude numbers by the fluids library, and its full-width weir formula at both sizes.
    givens: {scale: 25, prototype_flow: 500 m^3/s, model_speed: 2 m/s}
    answers: {prototype_speed: 10 m/s, model_flow: 160 L/s}
