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
  average: {formula: preload / area + amplitude, unit: MPa}
  safety: (1 - preload / (area * ultimate)) / (amplitude / endurance + amplitude / ultimate)
  opening: {formula: pressure * preload / ((1 - share) * load), unit: MPa}
require: [opening > 1.5 * pressure]
text: A cover of effective diameter {{ diameter }} is held by {{ bolts }} bolts, each of stress area {{ area }} and preloaded to {{
  preload }}. The clamped parts are {{ ratio }} times as stiff as the bolts. The pressure pulsates between zero and {{ pressure }}.
  The bolts have an ultimate strength of {{ ultimate }} and a fully corrected endurance limit of {{ endurance }}.
parts:
  - prompt: Derive the share of an external load that is taken by a preloaded bolt.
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
    answer: While the joint stays closed, the bolt stretches by the same amount $\delta$ as the clamped parts recover. The bolt force
      rises by $k_b\delta$ and the clamping force falls by $k_m\delta$, so equilibrium gives $P = (k_b + k_m)\delta$. Hence the bolt
      takes the fraction $C = k_b/(k_b + k_m)$, and $F_b = F_i + CP$.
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
    slips:
      - {value: 2 * amplitude, why: That is the range of stress.}
      - {value: amplitude / share, why: The bolt takes only a share of the load.}
      - {value: amplitude * ratio, why: That uses the share taken by the clamped parts.}
  average: {prompt: The mean stress, unit: MPa}
  safety: {prompt: The factor of safety in fatigue, marks: 4}
  opening: {prompt: The pressure at which the joint opens, unit: MPa}
solution: |
  The peak external load on each bolt is

  $$P = \frac{ {{ pressure }}  \times \pi  \times \left({{ diameter }} \right)^{2}}{4 \times {{ bolts }} } = {{ load }}$$
  ---
  The bolt takes the share:

  $$C = \frac{1}{1 + {{ ratio }} } = {{ share }}$$
  ---
  The bolt force swings between $F_i$ and $F_i + CP$:

  $$\sigma_a = \frac{ {{ share }}  \times {{ load }} }{2 \times {{ area }} } = {{ amplitude }}$$
  ---
  The mean stress is

  $$\sigma_m = \frac{ {{ preload }} }{ {{ area }} } + {{ amplitude }}  = {{ average }}$$
  ---
  With the preload fixed, Goodman's line gives $n\sigma_a/S_e + (\sigma_i + n\sigma_a)/S_{ut} = 1$:

  $$n = \frac{1 - \frac{ {{ preload }} }{ {{ area }}  \times {{ ultimate }} }}{\frac{ {{ amplitude }} }{ {{ endurance }} } + \frac{ {{ amplitude }} }{ {{ ultimate }} }} = {{ safety }}$$
  ---
  The joint opens when $(1 - C)P$ equals the preload:

  $$p_0 = \frac{ {{ pressure }}  \times {{ preload }} }{\left(1 - {{ share }} \right) \times {{ load }} } = {{ opening }}$$
examples:
  - source: The joint solved as a linear system, with root-finding on the pressure.
    givens: {diameter: 350 mm, pressure: 1.5 MPa, bolts: 12, ratio: 3, preload: 30 kN, area: 157 mm^2, ultimate: 800 MPa, endurance: 130
        MPa}
    answers: {load: 12.026 kN, amplitude: 9.5752 MPa, average: 200.66 MPa, safety: 8.8894, opening: 4.989 MPa}
