title: Cover bolts under a pulsating pressure
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: bolt-preload
forms: [long]
givens:
  diameter:
    of: [250, 300, 350]
    unit: mm
  pressure:
    of: [1.5, 2, 2.5]
    unit: MPa
  bolts:
    of: [10, 12, 16]
    exact: true
  ratio:
    of: [3, 4]
    exact: true
  preload:
    of: [25, 30, 35]
    unit: kN
  area: 157 mm^2
  ultimate:
    of: [600, 800]
    unit: MPa
  endurance:
    of: [110, 130]
    unit: MPa
let:
  load: {formula: pressure * pi * diameter^2 / (4 * bolts), unit: kN}
  share: 1 / (1 + ratio)
  amplitude: {formula: share * load / (2 * area), unit: MPa}
  initial_stress: {formula: preload / area, unit: MPa}
  average: {formula: preload / area + amplitude, unit: MPa}
  safety: (1 - preload / (area * ultimate)) / (amplitude / endurance + amplitude / ultimate)
  opening_load: {formula: preload / (1 - share), unit: kN}
  opening: {formula: pressure * preload / ((1 - share) * load), unit: MPa}
require: [opening > 1.5 * pressure]
text: A cover of effective diameter {{ diameter }} is held by {{ bolts }} bolts, each of stress area {{ area }} and preloaded to {{
  preload }}. The clamped parts are {{ ratio }} times as stiff as the bolts. The pressure pulsates between zero and {{ pressure }}.
  The bolts have an ultimate strength of {{ ultimate }} and a fully corrected endurance limit of {{ endurance }}.
parts:
  - prompt: Derive an expression for the part of an external load that is taken by a preloaded bolt.
    points:
      - each: 2
        of:
          - text: While the joint stays closed, the bolt stretches by the same amount $\delta$ as the clamped parts recover.
            terms: [same | equal, stretches | extension | deflection | elongation]
          - text: The bolt force rises by $k_b\delta$ and the clamping force falls by $k_m\delta$, so equilibrium gives $P = (k_b +
              k_m)\delta$.
            terms: [equilibrium | balance]
          - text: Hence the bolt takes the fraction $C = k_b/(k_b + k_m)$, and $F_b = F_i + CP$.
            terms: [fraction | share]
    answer: |
      Let $k_b$ and $k_m$ be the stiffnesses of the bolt and the clamped parts. After tightening, the bolt carries a tension $F_i$ and the parts an equal compression.

      Now apply an external load $P$. While the joint stays closed, the bolt stretches by the same amount $\delta$ as the parts recover. The bolt tension and the clamping force become

      $$F_b = F_i + k_b\delta, \qquad F_m = F_i - k_m\delta$$

      For equilibrium of the cover, $P = F_b - F_m = (k_b + k_m)\delta$, so $\delta = P/(k_b + k_m)$. Substituting,

      $$F_b = F_i + CP, \qquad F_m = F_i - (1 - C)P, \qquad C = \frac{k_b}{k_b + k_m}$$

      The bolt therefore takes only the fraction $C$ of the external load.
  - prompt: Calculate the alternating and mean stresses in a bolt.
    asks: [load, amplitude, average]
  - prompt: Determine the Goodman fatigue factor of safety, with the preload held constant and the joint assumed to stay closed.
    asks: [safety]
  - prompt: Find the pressure at which the joint opens.
    asks: [opening]
ask:
  load: {prompt: The peak external load on each bolt, unit: kN}
  amplitude:
    prompt: The alternating stress
    unit: MPa
    follows: share * load / (2 * area)
    slips:
      - {value: 2 * amplitude, why: That is the range of stress.}
      - {value: amplitude / share, why: The bolt takes only a share of the load.}
      - {value: amplitude * ratio, why: That uses the share taken by the clamped parts.}
  average: {prompt: The mean stress, unit: MPa, follows: preload / area + amplitude}
  safety: {prompt: The factor of safety in fatigue, marks: 4, follows: (1 - preload / (area * ultimate)) / (amplitude / endurance + amplitude / ultimate)}
  opening: {prompt: The pressure at which the joint opens, unit: MPa, follows: pressure * preload / ((1 - share) * load)}
solution: |
  The $z$ bolts share the pressure force on the cover equally, so the peak external load on each is

  $$P = \frac{p\,\pi D^2}{4z} = \frac{ {{ pressure|num }} \times \pi \times {{ diameter|num }}^2}{4 \times {{ bolts }} }\ \mathrm{N} = {{ load }}$$
  ---
  The fraction of it taken by the bolt is

  $$C = \frac{1}{1 + k_m/k_b} = \frac{1}{1 + {{ ratio }} } = {{ share }}$$
  ---
  The bolt force varies between $F_i$ and $F_i + CP$. The alternating stress is half this range, divided by the stress area $A$:

  $$\sigma_a = \frac{CP}{2A} = \frac{ {{ share }} \times {{ load|si }} }{2 \times {{ area|num }} } = {{ amplitude }}$$
  ---
  The minimum stress is that due to the preload, $\sigma_i = F_i/A = {{ preload|si }}/{{ area|num }} = {{ initial_stress }}$. The mean stress is

  $$\sigma_m = \sigma_i + \sigma_a = {{ initial_stress|num }} + {{ amplitude|num }} = {{ average }}$$
  ---
  The factor found here holds only while the joint stays closed; opening is a separate limit, which may be reached first. If the pressure is multiplied by $n$ while the preload stays constant, the alternating stress becomes $n\sigma_a$ and the mean stress $\sigma_i + n\sigma_a$. Failure occurs when this point reaches the Goodman line:

  $$\frac{n\sigma_a}{S_e} + \frac{\sigma_i + n\sigma_a}{S_{ut} } = 1$$

  $$n = \frac{1 - \sigma_i/S_{ut} }{\sigma_a/S_e + \sigma_a/S_{ut} } = \frac{1 - {{ initial_stress|num }}/{{ ultimate|num }} }{ {{ amplitude|num }}/{{ endurance|num }} + {{ amplitude|num }}/{{ ultimate|num }} } = {{ safety }}$$
  ---
  The joint opens when the clamping force $F_i - (1 - C)P$ falls to zero. The external load on each bolt is then

  $$P_0 = \frac{F_i}{1 - C} = \frac{ {{ preload|num }} }{1 - {{ share }} } = {{ opening_load }}$$

  The load is proportional to the pressure, so

  $$p_0 = p\,\frac{P_0}{P} = {{ pressure|num }} \times \frac{ {{ opening_load|num }} }{ {{ load|num }} } = {{ opening }}$$
examples:
  - source: The joint solved as a linear system, with root-finding on the pressure.
    givens: {diameter: 350 mm, pressure: 1.5 MPa, bolts: 12, ratio: 3, preload: 30 kN, area: 157 mm^2, ultimate: 800 MPa, endurance: 130
        MPa}
    answers: {load: 12.026 kN, amplitude: 9.5752 MPa, average: 200.66 MPa, safety: 8.8894, opening: 4.989 MPa}
