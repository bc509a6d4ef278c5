title: Reversed load on a notched bar
exams: [gate, ese]
difficulty: easy
level: multi-step
family: notch-sensitivity
givens:
  specimen: {from: 240, to: 360, step: 20, unit: MPa}
  surface:
    of: [0.7, 0.75, 0.8]
  load_factor: 0.85
  theoretical: {from: 1.8, to: 2.6, step: 0.2}
  sensitivity:
    of: [0.6, 0.7, 0.8]
  area: {from: 200, to: 500, step: 50, unit: mm^2}
let:
  notch: 1 + sensitivity * (theoretical - 1)
  corrected: {formula: specimen * surface * load_factor, unit: MPa}
  load: {formula: specimen * surface * load_factor * area / notch, unit: kN}
text: A notched bar of net area {{ area }} carries a completely reversed axial load. The endurance limit of the standard specimen is
  {{ specimen }}. The surface factor is {{ surface }}, the load factor {{ load_factor }}, and all other modifying factors are 1. The
  notch has $K_t$ = {{ theoretical }} and a notch sensitivity of {{ sensitivity }}.
ask:
  load:
    prompt: The maximum load amplitude for infinite life
    unit: kN
    slips:
      - with: {sensitivity: 1}
        why: 'That uses $K_t$ in place of $K_f$, and so ignores the notch sensitivity.'
      - {value: load * notch, why: The endurance limit was not divided by the fatigue stress concentration factor.}
      - with: {surface: 1}
        why: The surface factor is left out.
      - {value: load * notch / (1 + sensitivity * theoretical), why: 'The sensitivity multiplies $K_t - 1$, not $K_t$.'}
      - {value: load / 2, why: 'The endurance limit was halved, as if it were a range; it is already an amplitude.'}
solution: |
  With a notch sensitivity $q$, the fatigue stress concentration factor is

  $$K_f = 1 + q(K_t - 1) = 1 + {{ sensitivity }} \times ({{ theoretical }} - 1) = {{ notch }}$$
  ---
  The endurance limit $S_e'$ of the specimen is corrected for surface finish and type of load:

  $$S_e = k_{\text{surface} }\,k_{\text{load} }\,S_e' = {{ surface }} \times {{ load_factor }} \times {{ specimen|num }} = {{ corrected }}$$
  ---
  For infinite life, the stress amplitude at the notch, $K_fP/A$, must not exceed $S_e$:

  $$P = \frac{S_eA}{K_f} = \frac{ {{ corrected|num }} \times {{ area|num }} }{ {{ notch }} }\ \mathrm{N} = {{ load }}$$
examples:
  - source: Root-finding on the nominal stress plus the effective share of the excess at the notch.
    givens: {specimen: 300 MPa, surface: 0.7, load_factor: 0.85, theoretical: 1.8, sensitivity: 0.7, area: 350 mm^2}
    answers: {load: 40.048 kN}
