title: Preloaded bolt under an external load
exams: [ese, gate, rpsc]
difficulty: medium
level: multi-step
family: bolt-preload
givens:
  preload: {from: 10, to: 24, step: 1, unit: kN}
  external_load: {from: 6, to: 32, step: 1, unit: kN}
  member_to_bolt_stiffness: {of: [2, 2.5, 3, 4, 5]}
  stress_area: {of: [58, 84.3, 115, 157], unit: mm^2}
  yield_strength: {of: [300, 340, 400, 480, 640], unit: MPa}
solver: design.bolts.preloaded_joint
require:
  - 1.3 < factor_of_safety < 3.5
  # The opening load holds only for a bolt that is still elastic when it is reached.
  - separation_load < 0.95 * yield_strength * stress_area
  - external_load < 0.85 * separation_load or 1.1 < external_load / separation_load < 1.5
text: >
  A bolt [[bolt_stress, factor_of_safety: of tensile stress area {{ stress_area }} and yield strength {{ yield_strength }}]] is tightened
  to a preload of {{ preload }}. The clamped parts are together {{ member_to_bolt_stiffness }}
  times as stiff as the bolt. A steady external tensile load [[bolt_load, stays_closed, residual_clamp, bolt_stress, factor_of_safety: of {{ external_load }}]] then acts at the outer faces
  of the parts, along the axis of the bolt. [[bolt_stress, factor_of_safety: Neglect torsion in the bolt.]]
ask:
  separation_load:
    prompt: The external load at which the joint would just open
    unit: kN
    decimals: 1
    options_between: [0.6 * preload, 10 * separation_load]
    marks: 3
    slips:
      - value: preload
        why: That is the preload itself; only the parts' share of the external load relieves it, so a larger load is needed.
      - value: preload / bolt_share
        why: The preload was divided by the bolt's share $C$; the clamping force is relieved by the parts' share, $1 - C$.
      - value: 2 * preload
        why: The bolt and the parts share the load in the ratio of their stiffnesses, not equally.
      - value: preload / (1 - 1 / member_to_bolt_stiffness)
        why: The bolt's share is $k_b/(k_b + k_m)$, not $k_b/k_m$.
      - value: preload * member_to_bolt_stiffness
        why: The parts' share of the load is $k_m/(k_b + k_m)$, not $k_b/k_m$.
      - value: preload * (1 + bolt_share) 
        why: The preload is divided by $1 - C$, not multiplied by $1 + C$.
      - value: preload * member_share
        why: The preload is divided by the parts' share, not multiplied by it.
  stays_closed:
    prompt: The joint, under the given load,
    choices: {true: still closed, false: open}
    marks: 1
    follows: external_load < separation_load
  bolt_load:
    prompt: The total tension in the bolt under the given load
    unit: kN
    decimals: 1
    options_between: [preload - 0.01 kN, 10 * bolt_load]
    marks: 3
    follows: preload + bolt_share * external_load if stays_closed else external_load
    slips:
      - value: preload + bolt_share * external_load
        why: The load is shared only while the joint is closed; once it opens, the bolt carries all of it.
      - value: preload + external_load
        why: The external load also relieves the clamped parts, so not all of it is added to the preload.
      - value: preload + member_share * external_load
        why: While the joint is closed the bolt's share is $k_b/(k_b + k_m)$, not $k_m/(k_b + k_m)$.
      - value: bolt_share * external_load
        why: That is only the bolt's share of the load in a closed joint, with the preload left out.
      - value: preload + external_load / 2
        why: That shares the load equally between the bolt and the parts, whatever their stiffnesses.
      - value: preload + external_load / member_to_bolt_stiffness
        why: While the joint is closed the bolt's share is $k_b/(k_b + k_m)$, not $k_b/k_m$.
      - value: preload
        why: The external load stretches the bolt further, so its tension rises above the preload.
  residual_clamp:
    prompt: The clamping force, if any, left between the parts
    unit: kN
    decimals: 2
    tolerance: 0.1
    marks: 2
    follows: max(bolt_load - external_load, 0 N)
  bolt_stress:
    prompt: The tensile stress in the bolt under the given load
    unit: MPa
    decimals: 1
    marks: 1.5
    follows: bolt_load / stress_area
  factor_of_safety:
    prompt: The factor of safety against yielding, on the total stress in the bolt,
    decimals: 2
    marks: 1.5
    follows: yield_strength / bolt_stress
parts:
  - prompt: Explain how a preloaded joint shares an external load. Hence determine the load at which this joint opens, and state whether it stays closed.
    asks: [separation_load, stays_closed]
    points:
      - of:
          - {text: The bolt and the parts change length by the same amount., terms: [same | equal, length | deflection | extension]}
          - {text: They share the load in proportion to their stiffnesses., terms: [proportion | ratio, stiffness | stiffnesses]}
    answer: >
      While the joint is closed, the bolt and the parts change length by the same amount. If this is $\delta$, the bolt tension rises by $k_b\delta$
      and the clamping force falls by $k_m\delta$, where $k_b$ and $k_m$ are the stiffnesses of the bolt and the parts. The two changes together balance the
      external load, so $P = (k_b + k_m)\delta$. The load is thus shared in proportion to the stiffnesses.
  - {prompt: Calculate the tension in the bolt and the clamping force that remains., asks: [bolt_load, residual_clamp]}
  - {prompt: Find the factor of safety of the bolt against yielding under its total stress., asks: [bolt_stress, factor_of_safety]}
solution: |
  [[not long: While the joint is closed, the bolt and the parts change length equally, and so share the external
  load in proportion to their stiffnesses, $k_b$ and $k_m$.]] The bolt's share of the load $P$ is

  $$C = \frac{k_b}{k_b + k_m} = \frac{1}{1 + {{ member_to_bolt_stiffness }} } = {{ bolt_share }}$$
  ---
  The rest, $(1 - C)P$, relieves the clamping force, which starts at the preload $F_i$. The joint opens when none is left:

  $$P_0 = \frac{F_i}{1 - C} = \frac{ {{ preload|num }} }{1 - {{ bolt_share }} } = {{ separation_load }}$$
  --- stays_closed
  The load of {{ external_load }} is {% if stays_closed %}less{% else %}more{% endif %} than {{ separation_load }}, so the joint
  {% if stays_closed %}stays closed{% else %}opens{% endif %}.
  ---
  {% if stays_closed %}The bolt of a closed joint carries the preload and its share of the load:

  $$F_b = F_i + CP = {{ preload|num }} + {{ bolt_share }} \times {{ external_load|num }} = {{ bolt_load }}$$
  {% else %}The bolt of an open joint carries the whole load alone: $F_b = P = {{ bolt_load }}$.{% endif %}
  ---
  The bolt's tension balances the load and the clamping force, so
  $F_m = F_b - P = {{ bolt_load|num }} - {{ external_load|num }} = {{ residual_clamp }}$.
  ---
  The tension acts on the stress area:

  $$\sigma = \frac{F_b}{A_t} = \frac{ {{ bolt_load|si }} }{ {{ stress_area|num }} } = {{ bolt_stress }}$$
  ---
  The factor of safety is the yield strength divided by this stress: $n = S_y/\sigma = {{ yield_strength|num }}/{{ bolt_stress|num }} = {{ factor_of_safety }}$.
examples:
  - source: A published solution of an ESE problem, reworked by a separate script, which corrects a slip in it.
    givens: {preload: 12 kN, external_load: 7 kN, member_to_bolt_stiffness: 2, stress_area: 95 mm^2, yield_strength: 400 MPa}
    answers: {bolt_load: 14.333 kN, bolt_stress: 150.88 MPa, factor_of_safety: 2.6512,
      residual_clamp: 7.3333 kN, separation_load: 18 kN, stays_closed: true}
  - source: The parts relax fully when the bolt has stretched a further quarter, at 12.5 kN; past that, statics gives the bolt all the load.
    givens: {preload: 10 kN, external_load: 16 kN, member_to_bolt_stiffness: 4, stress_area: 100 mm^2, yield_strength: 400 MPa}
    answers: {separation_load: 12.5 kN, stays_closed: false, bolt_load: 16 kN, residual_clamp: 0 kN, factor_of_safety: 2.5}
