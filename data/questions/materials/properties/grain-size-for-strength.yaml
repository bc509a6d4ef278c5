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
      - {value: grain * (known / wanted)^2, why: Only the strength above the coarse-grain value depends on grain size.}
      - {value: grain / gain, why: 'The strengthening varies as $d^{-1/2}$, not as $1/d$.'}
      - {value: grain / sqrt(gain), why: 'The ratio must be squared, not square-rooted.'}
      - {value: grain * ((known - base) / wanted)^2, why: The coarse-grain strength must be taken from both strengths.}
      - {value: grain / gain^4, why: The ratio of the strengthening has been squared twice.}
      - {value: sqrt(new_grain / 1 µm) * 1 µm, why: 'That is the value of $\sqrt{d}$, which must still be squared.'}
solution: |
  By the Hall–Petch relation, $\sigma_y - \sigma_0$ varies as $d^{-1/2}$. It must rise by the factor $({{ wanted|num }} - {{ base|num }})/({{ known|num }} - {{ base|num }}) = {{ gain }}$.
  ---
  So $d = {{ grain|num }}/{{ gain }}^2 = {{ new_grain }}$.
examples:
  - source: The Hall–Petch slope from the first steel, and a root search.
    givens: {base: 70 MPa, grain: 64 µm, known: 160 MPa, wanted: 250 MPa}
    answers: {new_grain: 16 µm}
