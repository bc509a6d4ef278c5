title: Grain size needed for a yield strength
exams: [gate, ese]
difficulty: medium
level: multi-step
family: hall-petch
givens:
  base: {from: 50, to: 100, step: 10, unit: MPa}
  grain: {of: [36, 49, 64, 81, 100], unit: µm}
  known: {from: 150, to: 190, step: 10, unit: MPa}
  wanted: {from: 230, to: 300, step: 10, unit: MPa}
let:
  gain: (wanted - base) / (known - base)
  new_grain: {formula: grain / gain^2, unit: µm}
text: >
  A steel with a mean grain diameter of {{ grain }} yields at {{ known }}. With very coarse grains its yield strength tends to {{ base }}.
ask:
  new_grain:
    prompt: The mean grain diameter for a yield strength of {{ wanted }}
    unit: µm
    decimals: 2
    slips:
      - {value: grain * (known / wanted)^2, why: 'This takes the whole yield strength as varying with $d^{-1/2}$; only the part above the coarse-grain value does.'}
      - {value: grain / gain, why: 'The strengthening varies as $d^{-1/2}$, not as $1/d$.'}
      - {value: grain / sqrt(gain), why: This divides the diameter by the square root of the ratio of $\sigma_y - \sigma_0$; it must be divided by the square.}
      - {value: grain * ((known - base) / wanted)^2, why: The coarse-grain strength has been subtracted from the first yield strength only; it must be subtracted from both.}
      - {value: grain / gain^4, why: 'This takes $\sigma_y - \sigma_0$ as varying with $d^{-1/4}$ in place of $d^{-1/2}$.'}
      - {value: sqrt(new_grain / 1 µm) * 1 µm, why: 'That is the value of $\sqrt{d}$, which must still be squared.'}
solution: |
  By the Hall–Petch relation, $\sigma_y = \sigma_0 + k/\sqrt{d}$, where $d$ is the grain diameter, $k$ a constant and $\sigma_0$ the yield strength with very coarse grains. So

  $$\sqrt{\frac{d_1}{d_2} } = \frac{\sigma_{y2} - \sigma_0}{\sigma_{y1} - \sigma_0} = \frac{ {{ wanted|num }} - {{ base|num }} }{ {{ known|num }} - {{ base|num }} } = {{ gain }}$$
  ---
  Hence $d_2 = {{ grain|num }}/{{ gain }}^2 = {{ new_grain }}$.
examples:
  - source: The Hall–Petch slope from the first steel, and a root search.
    givens: {base: 70 MPa, grain: 64 µm, known: 160 MPa, wanted: 250 MPa}
    answers: {new_grain: 16 µm}
