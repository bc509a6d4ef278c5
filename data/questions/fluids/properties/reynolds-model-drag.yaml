title: Drag in air from a model tested in water
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  scale: {of: [4, 5, 6, 8, 10], exact: true}
  speed: {from: 6, to: 14, step: 1, unit: m/s}
  model_drag: {from: 120, to: 400, step: 20, unit: N}
  air: 1.2 kg/m^3
  water: 1000 kg/m^3
  air_nu: 0.000015 m^2/s
  water_nu: 0.000001 m^2/s
let:
  model_speed: {formula: speed * scale * water_nu / air_nu, unit: m/s}
  drag: {formula: model_drag * air / water * (speed / model_speed)^2 * scale^2, unit: N}
spare: [speed, scale]
text: |
  A balloon is to be moored in a wind of {{ speed }} ($\rho = {{ air }}$, $\nu = {{ air_nu }}$). Its 1 : {{ scale }}
  model, deeply submerged in a water tunnel ($\rho = {{ water }}$, $\nu = {{ water_nu }}$) under dynamically similar
  conditions, has a drag of {{ model_drag }}.
ask:
  drag:
    prompt: The drag on the balloon
    unit: N
    decimals: 1
    slips:
      - value: model_drag
        why: The drags are equal only if the same fluid is used for both.
      - value: drag / scale^2
        why: This omits the ratio of the areas, which is the square of the scale.
      - value: drag / scale
        why: The drag varies with the area, not the length.
      - value: model_drag * air / water * scale^3
        why: That is Froude scaling, but there is no free surface.
      - value: model_drag * air / water * scale^2
        why: This takes the two velocities as equal; it is the Reynolds numbers that must be equal.
      - value: drag * scale
        why: The drag varies with the area, not the volume.
solution: |
  With no free surface, dynamic similarity needs equal Reynolds numbers $VL/\nu$ for the model (m) and the prototype (p):

  $$V_m = V_p\,\frac{L_p}{L_m}\,\frac{\nu_m}{\nu_p} = {{ speed|si }} \times {{ scale }} \times \frac{ {{ water_nu|si }} }{ {{ air_nu|si }} } = {{ model_speed }}$$
  ---
  The drag coefficients are then equal, so the drag varies as $\rho V^2L^2$:

  $$F_p = F_m\frac{\rho_p}{\rho_m}\left(\frac{V_p}{V_m}\right)^2\left(\frac{L_p}{L_m}\right)^2 = {{ model_drag|si }} \times \frac{ {{ air|si }} }{ {{ water|si }} } \times \left(\frac{ {{ speed|si }} }{ {{ model_speed|si }} }\right)^2 \times {{ scale }}^2 = {{ drag }}$$
examples:
  - source: The group F/(ρν²), which depends on the Reynolds number alone, held constant.
    givens: {scale: 4, speed: 6 m/s, model_drag: 300 N}
    answers: {drag: 81 N}
