title: Water used by an evaporative cooler
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  t1: {from: 36, to: 44, step: 1, unit: °C}
  t_w: {from: 20, to: 25, step: 1, unit: °C}
  eta: {from: 0.7, to: 0.85, step: 0.05}
  mdot: {from: 1, to: 4, step: 0.5, unit: kg/s}
  cp: 1.02 kJ/(kg·K)
  L: 2450 kJ/kg
let:
  fall: {formula: eta * (t1 - t_w), unit: delta_degC}
  water: {formula: mdot * cp * fall / L, unit: kg/h}
text: 'An adiabatic air washer with a saturation efficiency of {{ eta }} receives {{ mdot }} of dry air at a dry-bulb temperature of {{ t1 }} and a wet-bulb temperature of {{ t_w }}. [[water: The humid specific heat is {{ cp }} and the latent heat of water is {{ L }}.]]'
ask:
  fall:
    prompt: The fall in the dry-bulb temperature
    unit: delta_degC
    decimals: 2
  water:
    prompt: The rate of evaporation of water
    unit: kg/h
    decimals: 1
    follows: mdot * cp * fall / L
    slips:
      - value: mdot * cp * (1 * (t1 - t_w)) / L
        why: 'This cools the air to its wet-bulb temperature, which needs a saturation efficiency of 1.'
      - value: mdot * cp * ((1 - eta) * (t1 - t_w)) / L
        why: This multiplies the wet-bulb depression by the bypass factor $1 - \eta$ instead of by the efficiency $\eta$.
      - value: mdot * cp * (1 / eta * (t1 - t_w)) / L
        why: This divides the wet-bulb depression by the efficiency; it must be multiplied by it.
      - value: mdot * cp * (eta^2 * (t1 - t_w)) / L
        why: The efficiency was applied both to the fall in temperature and to the water evaporated; it applies only once.
forms: [mcq, nat, linked]
solution: |
  An adiabatic washer can at best cool the air to its wet-bulb temperature $t_w$. The saturation efficiency $\eta$ is the fraction of this fall that is achieved:

  $$\Delta t = \eta\,(t_1 - t_w) = {{ eta }} \times ({{ t1|num }} - {{ t_w|num }}) = {{ fall }}$$
  ---
  The sensible heat lost by the air supplies the latent heat $L$ of the water that evaporates (1 h = 3600 s):

  $$\dot m_w = \frac{\dot m\,c_p\,\Delta t}{L} = \frac{ {{ mdot|num }} \times {{ cp|num }} \times {{ fall|num }} }{ {{ L|num }} } = {{ water|to('kg/s') }} = {{ water }}$$
examples:
  - source: Integration of the approach to the wet-bulb temperature along the washer.
    givens: {t1: 37 °C, t_w: 25 °C, eta: 0.85, mdot: 1.5 kg/s}
    answers: {fall: 10.2 delta_degC, water: 22.931 kg/h}
